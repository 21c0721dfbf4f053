/** What the pivots of a finished factorisation say about its matrix. */
import { randomStream } from '../random.ts';
import { spareBlock, sweepForward } from './substitution.ts';
import type { System } from './system.ts';

const PROBES = 8;
const MOST_ROUNDS = 8;
/** About twenty roundings. The pivots of true null vectors come out at one rounding or less. */
export const NOISE = 4e-15;

/**
 * The unknowns whose pivots are only round-off.
 *
 * Pivot j is xᵀA x for the vector x that has xⱼ = 1, is zero on later unknowns, and is relaxed on
 * earlier ones. Rounding disturbs it by about ε Σ Aᵢᵢ xᵢ², which in a large model is far more than
 * ε Aⱼⱼ, so no bound on Aⱼⱼ / pivot can tell a null vector from a merely soft one. But Σ Aᵢᵢ xᵢ² / pivot
 * is the mean of yⱼ², where L y = √diag(A) g and g has random signs: one sweep measures every pivot.
 */
export function vanishedPivots(system: System): number[] {
  const { plan, arena, pivots, scales } = system;
  const block = spareBlock(plan);
  const y = arena.view(block, plan.size * PROBES);
  const random = randomStream(1);
  for (let i = 0; i < plan.size; i++) {
    const root = Math.sqrt(Math.abs(scales[i]));
    const signs = (random() * (1 << PROBES)) | 0;
    for (let k = 0; k < PROBES; k++) y[i * PROBES + k] = root * (2 * ((signs >> k) & 1) - 1);
  }
  sweepForward(system, block, PROBES);
  const vanished: number[] = [];
  for (let i = 0; i < plan.size; i++) {
    let sum = 0;
    for (let k = 0; k < PROBES; k++) sum += y[i * PROBES + k] * y[i * PROBES + k];
    // A held unknown was divided by its scale, and not by its pivot.
    if (scales[i] < 0) sum *= -scales[i] / pivots[i];
    if (pivots[i] === 0 || !(NOISE * sum < PROBES)) vanished.push(i);
  }
  return vanished;
}

export function negativePivots({ pivots }: System): number[] {
  const negative: number[] = [];
  for (let i = 0; i < pivots.length; i++) if (pivots[i] < 0) negative.push(i);
  return negative;
}

/** The largest pivot beside its scale: at most 1 if A is definite, else the factor of accuracy lost. */
export function pivotGrowth({ pivots, scales }: System): number {
  let growth = 0;
  for (let i = 0; i < pivots.length; i++)
    growth = Math.max(growth, Math.abs(pivots[i]) / scales[i]);
  return growth;
}

export function worstPivot({ pivots, scales, original }: System): {
  unknown: number;
  ratio: number;
} {
  let worst = { unknown: 0, ratio: 0 };
  for (let i = 0; i < pivots.length; i++) {
    const ratio = scales[i] / Math.abs(pivots[i]);
    if (ratio > worst.ratio) worst = { unknown: original[i], ratio };
  }
  return worst;
}

/**
 * Every unknown with a vanished pivot, after a factorisation with these weights. Round-off in one
 * such pivot can hide a later one or make one up, so the matrix is factorised again with them held,
 * until the list stands.
 */
export function allVanishedPivots(system: System, weights: number[]): number[] {
  let vanished = vanishedPivots(system);
  for (let round = 0; round < MOST_ROUNDS && vanished.length > 0; round++) {
    const { pivots, scales } = system;
    const wasHeld = (i: number): boolean => pivots[i] === 0 || scales[i] < 0;
    if (vanished.every(wasHeld) && vanished.length === pivots.filter((_, i) => wasHeld(i)).length)
      break;
    system.factor(weights, vanished);
    const again = vanishedPivots(system);
    if (again.length === 0) break;
    vanished = again;
  }
  return vanished;
}
