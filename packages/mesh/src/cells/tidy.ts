/** Makes a mapped or swept piece sound: no repeated grids, no folds, positive volumes. */
import { cross, dot3, minus, range, type Vec3 } from '@strake/linalg';
import { flaw, place } from '../faults.ts';
import { type Form, formWith, orderOf } from './forms.ts';
import { merged } from './merge.ts';
import { type Block, filtered, flipped, type Piece, pointAt, reach } from './piece.ts';

/** Points are one when they differ by this fraction of the greatest coordinate. */
export const ROUND_OFF = 1e-11;

const distinct = (nodes: readonly number[]): number[] => [...new Set(nodes)];

/** The corners of a collapsed solid: a base, then what stands on each of its corners. */
function standing(form: Form, cell: Uint32Array, target: Form): number[] {
  const faces = form.faces.map((face) => distinct(face.map((k) => cell[k])));
  const base = faces.find(({ length }) => length === target.faces[0].length)?.toReversed() ?? [];
  const edges = form.edges.flatMap(([a, b]) => [
    [cell[a], cell[b]],
    [cell[b], cell[a]],
  ]);
  const above = base.map(
    (corner) => edges.find(([a, b]) => a === corner && !base.includes(b))?.[1],
  );
  return distinct([...base, ...above.filter((corner) => corner !== undefined)]);
}

/** What is left of a cell some of whose corners are one, such as a triangle of a quadrilateral. */
function remnant(form: Form, cell: Uint32Array): { form: Form; nodes: number[] } | undefined {
  const left = distinct([...cell.subarray(0, form.corners)]);
  const dimension = Math.min(form.dimension, left.length - 1);
  const target = formWith(dimension, left.length, orderOf(form));
  if (!target) return undefined;
  const corners = dimension === 3 ? standing(form, cell, target) : left;
  const edges = target.edges.map(([a, b]) =>
    form.edges.findIndex((edge) =>
      [corners[a], corners[b]].every((node) => edge.some((k) => cell[k] === node)),
    ),
  );
  if (edges.includes(-1)) return undefined;
  const middles = target.midsides.map((_, k) => cell[form.corners + edges[k]]);
  return { form: target, nodes: [...corners, ...middles] };
}

function hasRepeat({ form, nodes }: Block, start: number): boolean {
  for (let a = start + 1; a < start + form.corners; a++) {
    for (let b = start; b < a; b++) if (nodes[a] === nodes[b]) return true;
  }
  return false;
}

function collapsed(points: Float64Array, block: Block): Block[] {
  const { form, nodes, isBody } = block;
  const remnants = new Map<Form, number[]>();
  const whole = filtered(block, (start) => {
    if (!hasRepeat(block, start)) return true;
    const left = remnant(form, nodes.subarray(start, start + form.size));
    if (!left || (isBody && left.form.dimension < form.dimension)) {
      const remedy =
        form.kind === 'brick' ? '; where only a corner is on the axis, use triangles' : '';
      throw flaw(`the element at ${place(pointAt(points, nodes[start]))} collapses${remedy}`);
    }
    const list = remnants.get(left.form) ?? [];
    list.push(...left.nodes);
    remnants.set(left.form, list);
    return false;
  });
  const others = [...remnants].map(([kind, list]) => ({
    ...block,
    form: kind,
    nodes: Uint32Array.from(list),
  }));
  return [whole, ...others].filter((cells) => cells.nodes.length > 0);
}

/** Each corner of a solid with three neighbours, whose edges make a right-handed set. */
function tripods({ faces, edges, corners }: Form): number[][] {
  return range(corners).flatMap((corner) => {
    const face = faces.find((one) => one.includes(corner)) as number[];
    const [before, after] = [-1, 1].map(
      (step) => face.at((face.indexOf(corner) + step) % face.length) as number,
    );
    const others = edges
      .filter((edge) => edge.includes(corner))
      .flat()
      .filter((k) => ![corner, before, after].includes(k));
    return others.length === 1 ? [[corner, before, after, others[0]]] : [];
  });
}

/** A solid's Jacobian has one sign at all the corners of a piece. Returns it. */
function handedness(points: Float64Array, { form, nodes }: Block, known: number): number {
  for (const [corner, a, b, c] of tripods(form)) {
    for (let start = 0; start < nodes.length; start += form.size) {
      const origin = pointAt(points, nodes[start + corner]);
      const arm = (k: number): Vec3 => minus(pointAt(points, nodes[start + k]), origin);
      const [normal, third] = [cross(arm(a), arm(b)), arm(c)];
      const volume = dot3(normal, third);
      known ||= Math.sign(volume);
      if (!(known * volume > 1e-9 * Math.sqrt(dot3(normal, normal) * dot3(third, third)))) {
        throw flaw(`the mesh is flat or folds over itself at ${place(origin)}`);
      }
    }
  }
  return known;
}

/** At each corner, the normal must agree with the cross product of the diagonals. */
function checkConvex(points: Float64Array, { form, nodes }: Block): void {
  const n = form.corners;
  for (let start = 0; start < nodes.length; start += form.size) {
    const arm = (a: number, b: number): Vec3 =>
      minus(pointAt(points, nodes[start + (b % n)]), pointAt(points, nodes[start + (a % n)]));
    const normal = cross(arm(0, 2), arm(1, 3));
    for (let k = 0; k < n; k++) {
      if (dot3(normal, cross(arm(k, k + 1), arm(k, k + n - 1))) > 1e-9 * dot3(normal, normal))
        continue;
      throw flaw(
        `the mesh is flat or folds over itself at ${place(pointAt(points, nodes[start + k]))}`,
      );
    }
  }
}

export function tidied(rough: Piece): Piece {
  const piece = merged(rough, ROUND_OFF * reach(rough.points) || 1);
  const blocks = piece.blocks.flatMap((block) => collapsed(piece.points, block));
  let sign = 0;
  for (const block of blocks.filter(({ isBody }) => isBody)) {
    if (block.form.dimension === 2) checkConvex(piece.points, block);
    if (block.form.dimension === 3) sign = handedness(piece.points, block, sign);
  }
  const isInverted = ({ form }: Block): boolean => sign < 0 && form.dimension === 3;
  return { ...piece, blocks: blocks.map((block) => (isInverted(block) ? flipped(block) : block)) };
}
