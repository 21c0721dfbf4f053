import { type Element, FORMULATIONS, rotationInto } from '@strake/elements';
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

  constructor(
    { points, elements }: Pick<Model, 'points' | 'elements'>,
    index: number,
    name: keyof typeof FORMULATIONS,
  ) {
    const { components, element } = FORMULATIONS[name];
    const nodes = nodesOf(elements, index);
    this.index = index;
    this.nodes = nodes;
    this.components = components;
    this.element = element(
      nodes.map((grid) => points.position(grid)),
      elements.sections[index],
    );
    if (!points.grids.axes || nodes.every((grid) => points.isBasic(grid))) return;
    const axes = nodes.flatMap((grid) =>
      Array.from({ length: components / 3 }, () => points.axes(grid)),
    );
    this.toBasic = transpose(rotationInto(axes));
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
