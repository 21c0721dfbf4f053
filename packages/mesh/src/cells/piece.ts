import { type Vec3, vec3At } from '@strake/linalg';
import { type Facet, facetOn, type Form } from './forms.ts';

/** Cells of one form, each as the numbers of its points. */
export interface Cells {
  readonly form: Form;
  readonly nodes: Uint32Array;
}

export interface Block extends Cells {
  readonly names: readonly string[];
  /** The cells of the body become elements; the others are its named faces, edges and points. */
  readonly isBody: boolean;
}

/** A mesh in the making. */
export interface Piece {
  /** x, y and z of each point. Not every point need be used. */
  readonly points: Float64Array;
  readonly blocks: readonly Block[];
  /** For each point on a face of a crack, the direction in which its material lies. */
  readonly lips?: ReadonlyMap<number, Vec3>;
}

export const countOf = ({ form, nodes }: Cells): number => nodes.length / form.size;
export const totalOf = (list: readonly Cells[]): number =>
  list.reduce((sum, cells) => sum + countOf(cells), 0);
export const bodyOf = ({ blocks }: Piece): Block[] => blocks.filter(({ isBody }) => isBody);
export const pointAt = (points: Float64Array, node: number): Vec3 => vec3At(points, 3 * node);

export function* cellsIn({ form, nodes }: Cells): Generator<number[]> {
  for (let start = 0; start < nodes.length; start += form.size) {
    const cell = new Array<number>(form.size);
    for (let k = 0; k < form.size; k++) cell[k] = nodes[start + k];
    yield cell;
  }
}

/** The same facet of every cell. */
export function facetCells(cells: Cells, { form, places }: Facet): Cells {
  const [count, { size }] = [countOf(cells), cells.form];
  const nodes = new Uint32Array(count * form.size);
  for (let cell = 0, at = 0; cell < count; cell++) {
    for (const place of places) nodes[at++] = cells.nodes[cell * size + place];
  }
  return { form, nodes };
}

export function flipped(block: Block): Block {
  return { ...block, ...facetCells(block, facetOn(block.form, block.form, block.form.flipped)) };
}

/** The cells that pass a test, which is told where in `nodes` each starts. */
export function filtered<C extends Cells>(cells: C, keeps: (start: number) => boolean): C {
  const { size } = cells.form;
  const nodes = new Uint32Array(cells.nodes.length);
  let at = 0;
  for (let start = 0; start < nodes.length; start += size) {
    if (keeps(start)) for (let k = 0; k < size; k++) nodes[at++] = cells.nodes[start + k];
  }
  return { ...cells, nodes: at === nodes.length ? nodes : nodes.slice(0, at) };
}

export function mapped(piece: Piece, map: (point: Vec3) => Vec3): Piece {
  const points = new Float64Array(piece.points.length);
  for (let at = 0; at < points.length; at += 3) {
    const image = map(vec3At(piece.points, at));
    for (let k = 0; k < 3; k++) points[at + k] = image[k];
  }
  return { ...piece, points };
}

export function renumbered(blocks: readonly Block[], numbers: Uint32Array): Block[] {
  return blocks.map((block) => ({ ...block, nodes: block.nodes.map((node) => numbers[node]) }));
}

/** The pieces side by side, with their points and their blocks in order. */
export function joined(pieces: readonly Piece[]): Piece {
  if (pieces.length === 1) return pieces[0];
  const points = new Float64Array(pieces.reduce((sum, piece) => sum + piece.points.length, 0));
  const lips = new Map<number, Vec3>();
  let next = 0;
  const blocks = pieces.flatMap((piece) => {
    const first = next;
    next += piece.points.length / 3;
    points.set(piece.points, 3 * first);
    piece.lips?.forEach((side, node) => lips.set(first + node, side));
    return piece.blocks.map((block) => ({
      ...block,
      nodes: block.nodes.map((node) => first + node),
    }));
  });
  return { points, blocks, lips };
}

/** 1 for each point that the cells use. */
export function marks(points: Float64Array, list: readonly Cells[]): Uint8Array {
  const isUsed = new Uint8Array(points.length / 3);
  for (const { nodes } of list) for (const node of nodes) isUsed[node] = 1;
  return isUsed;
}

/** The greatest coordinate in size, which sets the scale of round-off. */
export function reach(points: Float64Array): number {
  return points.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
}

export function squaredGap(points: Float64Array, a: number, b: number): number {
  let sum = 0;
  for (let k = 0; k < 3; k++) sum += (points[3 * a + k] - points[3 * b + k]) ** 2;
  return sum;
}

export function shortestEdge(piece: Piece): number {
  let least = Infinity;
  for (const { form, nodes } of bodyOf(piece)) {
    for (const [a, b] of form.edges) {
      for (let start = 0; start < nodes.length; start += form.size) {
        least = Math.min(least, squaredGap(piece.points, nodes[start + a], nodes[start + b]));
      }
    }
  }
  return Math.sqrt(least);
}
