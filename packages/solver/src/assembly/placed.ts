import { type Element, ElementError, FORMULATIONS, rotationInto } from '@strake/elements';
import { Fault, type Problem } from '@strake/filter';
import {
  addScaled,
  apply,
  applyTransposed,
  congruent,
  type Matrix,
  transpose,
  vector,
} from '@strake/linalg';
import { type Model, nodesOf, SLOTS } from '@strake/model';

/** An element in its model: it turns between basic axes and the grids' displacement axes. */
export class Placed {
  readonly index: number;
  readonly nodes: readonly number[];
  readonly components: number;
  readonly element: Element;
  /** From displacement axes to basic ones; absent where they are the same. */
  private readonly toBasic: Matrix | undefined;

  constructor({ points, elements }: Model, index: number, name: keyof typeof FORMULATIONS) {
    const { components, element } = FORMULATIONS[name];
    const nodes = nodesOf(elements, index);
    this.index = index;
    this.nodes = nodes;
    this.components = components;
    this.element = element(
      nodes.map((grid) => points.position(grid)),
      elements.sections[index],
    );
    const axesOf = (grid: number): ReturnType<typeof points.axes>[] =>
      new Array(components / 3).fill(points.axes(grid));
    this.toBasic = nodes.every((grid) => points.isBasic(grid))
      ? undefined
      : transpose(rotationInto(nodes.flatMap(axesOf)));
  }

  /** A matrix of the element, in displacement axes. */
  turned(matrix: Matrix): Matrix {
    return this.toBasic ? congruent(this.toBasic, matrix) : matrix;
  }

  /** The element's part of a vector on all freedoms, in basic axes. */
  gather(all: Float64Array): Float64Array {
    const { nodes, components } = this;
    const own = vector(nodes.length * components);
    for (let a = 0; a < nodes.length; a++) {
      for (let i = 0; i < components; i++) own[a * components + i] = all[SLOTS * nodes[a] + i];
    }
    return this.toBasic ? apply(this.toBasic, own) : own;
  }

  /** Adds a vector of the element to one on all freedoms. */
  scatter(own: Float64Array, all: Float64Array): void {
    const { nodes, components } = this;
    const turned = this.toBasic ? applyTransposed(this.toBasic, own) : own;
    nodes.forEach((grid, a) =>
      addScaled(
        all.subarray(SLOTS * grid),
        1,
        turned.subarray(a * components, (a + 1) * components),
      ),
    );
  }
}

const MOST_PROBLEMS = 100;

/** Visits each chosen element that has a formulation. Those with a bad shape are all named. */
export function forEachElement(
  model: Model,
  visit: (placed: Placed) => void,
  isChosen?: (index: number) => boolean,
): void {
  const { kinds, entries } = model.elements;
  const problems: Problem[] = [];
  for (let i = 0; i < kinds.length && problems.length < MOST_PROBLEMS; i++) {
    const { formulation } = kinds[i];
    try {
      if (formulation && (isChosen?.(i) ?? true)) visit(new Placed(model, i, formulation));
    } catch (error) {
      if (!(error instanceof ElementError)) throw error;
      problems.push(model.problem(error.message, entries[i]));
    }
  }
  if (problems.length === MOST_PROBLEMS)
    problems.push(model.problem('further elements were not checked'));
  if (problems.length > 0) throw new Fault(problems);
}
