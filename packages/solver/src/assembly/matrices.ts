import { FORMULATIONS } from '@strake/elements';
import { Fault } from '@strake/filter';
import type { Matrix, SymmetricMatrix } from '@strake/linalg';
import { type DirectElement, type Model, pointOf, SLOTS } from '@strake/model';
import { BlockMatrix } from './pattern.ts';
import { forEachElement, type Placed } from './placed.ts';

/** One of the matrices of a model. */
interface Source {
  /** Whether the matrix of this element joins its grids to one another. */
  couples(index: number): boolean;
  ofElement(placed: Placed): Matrix | undefined;
  ofDirect(element: DirectElement): Matrix | undefined;
}

function emptyMatrix({ points, elements, directElements }: Model, source: Source): BlockMatrix {
  const widths = new Uint8Array(points.ids.length);
  const [starts, members]: number[][] = [[0], []];
  elements.kinds.forEach(({ formulation }, i) => {
    if (!formulation) return;
    const couples = source.couples(i);
    for (let k = elements.starts[i]; k < elements.starts[i + 1]; k++) {
      const grid = elements.nodes[k];
      widths[grid] = Math.max(widths[grid], FORMULATIONS[formulation].components);
      if (couples) members.push(grid);
    }
    starts.push(members.length);
  });
  for (const { freedoms } of directElements.filter(source.ofDirect)) {
    for (const freedom of freedoms) {
      widths[pointOf(freedom)] = Math.max(widths[pointOf(freedom)], (freedom % SLOTS) + 1);
      members.push(pointOf(freedom));
    }
    starts.push(members.length);
  }
  return new BlockMatrix(widths, {
    starts: new Int32Array(starts),
    members: new Int32Array(members),
  });
}

function refuseOverflow(model: Model, { size, columnStart, values }: SymmetricMatrix): void {
  const overflowed: number[] = [];
  for (let j = 0; j < size; j++) {
    if (columnStart[j] < columnStart[j + 1] && !Number.isFinite(values[columnStart[j]]))
      overflowed.push(j);
  }
  if (overflowed.length === 0) return;
  throw new Fault(model.problem(`numbers overflow at ${model.points.describe(overflowed)}`));
}

function assemble(model: Model, source: Source): SymmetricMatrix {
  const blocks = emptyMatrix(model, source);
  forEachElement(model, (placed) => {
    const matrix = source.ofElement(placed);
    if (matrix) blocks.addElement(placed.nodes, placed.components, placed.turned(matrix).data);
  });
  for (const element of model.directElements) {
    const matrix = source.ofDirect(element);
    if (matrix) blocks.addDirect(element.freedoms, matrix.data);
  }
  refuseOverflow(model, blocks.matrix);
  return blocks.matrix;
}

/** K_gg, on all freedoms in their displacement axes. */
export function assembleStiffness(model: Model): SymmetricMatrix {
  return assemble(model, {
    couples: () => true,
    ofElement: ({ element }) => element.stiffness?.(),
    ofDirect: ({ stiffness }) => stiffness,
  });
}

/** M_gg, with WTMASS applied. */
export function assembleMass(model: Model): SymmetricMatrix {
  const { massKind, massFactor } = model.parameters;
  const kindOf = (index: number): ReturnType<typeof massKind> =>
    massKind(model.elements.kinds[index].card);
  const M = assemble(model, {
    couples: (index) => kindOf(index) === 'coupled',
    ofElement: ({ element, index }) => element.mass(kindOf(index)),
    ofDirect: ({ mass }) => mass,
  });
  for (let p = 0; p < M.values.length; p++) M.values[p] *= massFactor;
  return M;
}
