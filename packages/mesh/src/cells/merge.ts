import { dot3, type Vec3 } from '@strake/linalg';
import { flaw, place } from '../faults.ts';
import { bodyOf, marks, type Piece, pointAt, renumbered, squaredGap } from './piece.ts';

/** The side of a bin, in tolerances. Few points lie so near a wall that two bins are searched. */
const BIN = 16;

function hash(i: number, j: number, k: number): number {
  const mixed = Math.imul(
    Math.imul(Math.imul(i, 0x9e3779b1) + (j | 0), 0x85ebca6b) + (k | 0),
    0xc2b2ae35,
  );
  return mixed ^ (mixed >>> 15);
}

/** The two faces of a crack stay apart. A point of neither could join only one of them. */
function mayMerge({ lips, points }: Piece, a: number, b: number): boolean {
  const [one, other] = [lips?.get(a), lips?.get(b)];
  if (one && other) return dot3(one, other) > 0;
  if (!one && !other) return true;
  throw flaw(`another part would close the crack at ${place(pointAt(points, a))}`);
}

/** Keeps the first of the points within `tolerance` of one another, and drops those unused. */
export function merged(piece: Piece, tolerance: number): Piece {
  const { points } = piece;
  const isUsed = marks(points, bodyOf(piece));
  const mask = 2 ** Math.ceil(Math.log2(isUsed.length + 1)) - 1;
  const heads = new Int32Array(mask + 1).fill(-1);
  const next = new Int32Array(isUsed.length);
  const bin = (at: number, shift: number): number =>
    Math.floor((points[at] / tolerance + shift) / BIN + 0.37);
  const twinOf = (node: number): number => {
    const at = 3 * node;
    for (let i = bin(at, -1), lastI = bin(at, 1); i <= lastI; i++) {
      for (let j = bin(at + 1, -1), lastJ = bin(at + 1, 1); j <= lastJ; j++) {
        for (let k = bin(at + 2, -1), lastK = bin(at + 2, 1); k <= lastK; k++) {
          for (let other = heads[hash(i, j, k) & mask]; other >= 0; other = next[other]) {
            if (squaredGap(points, node, other) <= tolerance ** 2 && mayMerge(piece, node, other))
              return other;
          }
        }
      }
    }
    return -1;
  };

  const numbers = new Uint32Array(isUsed.length);
  const kept = new Float64Array(points.length);
  let count = 0;
  for (let node = 0; node < isUsed.length; node++) {
    if (!isUsed[node]) continue;
    const twin = twinOf(node);
    numbers[node] = twin < 0 ? count : numbers[twin];
    if (twin >= 0) continue;
    for (let k = 0; k < 3; k++) kept[3 * count + k] = points[3 * node + k];
    count++;
    const slot = hash(bin(3 * node, 0), bin(3 * node + 1, 0), bin(3 * node + 2, 0)) & mask;
    next[node] = heads[slot];
    heads[slot] = node;
  }
  const lips = new Map<number, Vec3>();
  piece.lips?.forEach((side, node) => isUsed[node] && lips.set(numbers[node], side));
  return { points: kept.slice(0, 3 * count), blocks: renumbered(piece.blocks, numbers), lips };
}
