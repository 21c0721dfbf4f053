import { addScaled, vector } from '@strake/linalg';
import type { SpanLoad } from '../element.ts';

/** Adds a load of this size and this first moment about a section: its force F gives a x̂ × F. */
function addLoad(forces: Float64Array, { direction }: SpanLoad, size: number, lever: number): void {
  addScaled(forces, size, direction);
  forces[4] -= lever * direction[2];
  forces[5] += lever * direction[1];
}

/**
 * N, Vy, Vz, T, My and Mz on the section at the fraction t of a cantilever that is held at end A:
 * the resultant of the loads from there to end B.
 */
export function loadBeyond(L: number, loads: readonly SpanLoad[], t: number): Float64Array {
  const forces = vector(6);
  for (const load of loads) {
    const { from, to, sizes } = load;
    if (to < t) continue;
    if (from === to) {
      addLoad(forces, load, sizes[0], sizes[0] * (to - t) * L);
      continue;
    }
    const start = Math.max(from, t);
    const [p, q] = [sizes[0] + ((sizes[1] - sizes[0]) * (start - from)) / (to - from), sizes[1]];
    const [gap, width] = [(start - t) * L, (to - start) * L];
    const size = ((p + q) * width) / 2;
    addLoad(forces, load, size, size * gap + ((p + 2 * q) * width * width) / 6);
  }
  return forces;
}

/** The concentrated loads that stand on the very ends, six components an end. */
export function loadOnEnds(loads: readonly SpanLoad[]): Float64Array {
  const forces = vector(12);
  for (const { from, to, sizes, direction } of loads) {
    if (from === to && (to === 0 || to === 1))
      addScaled(forces.subarray(6 * to), sizes[0], direction);
  }
  return forces;
}

/** The places between which the forces on the sections are smooth. */
export function breaksOf(loads: readonly SpanLoad[]): number[] {
  return loads.flatMap(({ from, to }) => [from, to]);
}
