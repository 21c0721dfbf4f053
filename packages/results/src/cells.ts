import type { Log } from '@strake/filter';
import { gridLookup } from './lookup.ts';
import type { Mesh } from './mesh.ts';
import { type CellShape, reordered, TOPOLOGIES, type Topology } from './topology.ts';
import { listed } from './words.ts';

/** The elements as geometry. Every solid is numbered so that its volume is positive. */
export interface Cells {
  readonly shapes: readonly CellShape[];
  /** The place in the mesh of each cell's element. */
  readonly elements: readonly number[];
  /** Cell i joins `points[starts[i]]` up to `points[starts[i + 1]]`: places of grids, not ids. */
  readonly starts: readonly number[];
  readonly points: readonly number[];
}

const QUADRILATERAL_WITH_CENTRE = 9;

const MIRRORED = new Map(
  Object.values(TOPOLOGIES).map((shape) => [shape, shape.mirror && reordered(shape, shape.mirror)]),
);

/** 6V = Σ a · (b × c) over the triangles of the faces, measured from the first corner. */
export function isInsideOut(
  { faces }: Topology,
  points: readonly number[],
  xyz: Float64Array,
): boolean {
  const origin = 3 * points[0];
  const at = (corner: number, k: number): number => xyz[3 * points[corner] + k] - xyz[origin + k];
  let volume = 0;
  for (const face of faces) {
    for (let i = 2; i < face.length; i++) {
      const [a, b, c] = [face[0], face[i - 1], face[i]];
      volume +=
        at(a, 0) * (at(b, 1) * at(c, 2) - at(b, 2) * at(c, 1)) +
        at(a, 1) * (at(b, 2) * at(c, 0) - at(b, 0) * at(c, 2)) +
        at(a, 2) * (at(b, 0) * at(c, 1) - at(b, 1) * at(c, 0));
    }
  }
  return volume < 0;
}

/** A cell that lacks some of its mid-side grids keeps its corners alone. */
function wholeCell(shape: CellShape, joined: number[], xyz: Float64Array): number[] | undefined {
  const topology = TOPOLOGIES[shape];
  const { corners, edges } = topology;
  const isQuadratic =
    joined.length === corners + edges.length ||
    (shape === 'quadrilateral' && joined.length === QUADRILATERAL_WITH_CENTRE);
  const points = isQuadratic && !joined.includes(-1) ? joined : joined.slice(0, corners);
  if (points.length < corners || points.includes(-1)) return undefined;
  const mirrored = MIRRORED.get(topology);
  if (!mirrored || !isInsideOut(topology, points, xyz)) return points;
  return points.map((_, i) => points[mirrored[i]]);
}

/** An element whose shape is unknown, or that ends at ground or a scalar point, marks its grids. */
function cellsOfElement(
  shape: string,
  joined: number[],
  xyz: Float64Array,
): [CellShape, number[]][] {
  if (Object.hasOwn(TOPOLOGIES, shape)) {
    const points = wholeCell(shape as CellShape, joined, xyz);
    if (points) return [[shape as CellShape, points]];
  }
  const placed = joined.filter((point) => point >= 0);
  if (shape === 'star' && joined[0] >= 0 && placed.length > 1) {
    return placed.slice(1).map((point) => ['line', [joined[0], point]]);
  }
  return placed.map((point) => ['point', [point]]);
}

export function cellsOf(mesh: Mesh, log: Log): Cells {
  const placeOf = gridLookup(mesh);
  const { ids, cards, shapes, starts, grids } = mesh.elements;
  const cells = {
    shapes: [] as CellShape[],
    elements: [] as number[],
    starts: [0],
    points: [] as number[],
  };
  const placeless: string[] = [];
  for (let element = 0; element < ids.length; element++) {
    const joined: number[] = [];
    for (let i = starts[element]; i < starts[element + 1]; i++) joined.push(placeOf(grids[i]));
    const made = cellsOfElement(shapes[element], joined, mesh.grids.positions);
    if (made.length === 0) placeless.push(`${cards[element]} ${ids[element]}`);
    for (const [shape, points] of made) {
      cells.shapes.push(shape);
      cells.elements.push(element);
      cells.starts.push(cells.points.push(...points));
    }
  }
  if (placeless.length > 0) log.note(`left out, as they join no grid: ${listed(placeless)}`);
  for (const shape of new Set(shapes)) {
    if (Object.hasOwn(TOPOLOGIES, shape) || shape === 'star' || shape === 'points') continue;
    log.warn(`elements of the unknown shape '${shape}' are shown as their grids`);
  }
  return cells;
}
