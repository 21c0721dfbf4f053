import type { Graph, Order } from './graph.ts';

/** BANDIT's measures of a matrix with one row for each point. All count the diagonal. */
export interface Measures {
  readonly bandwidth: number;
  readonly profile: number;
  readonly max_wavefront: number;
  readonly rms_wavefront: number;
}

export const CRITERIA = {
  bandwidth: 'bandwidth',
  profile: 'profile',
  wavefront: 'max_wavefront',
  rms: 'rms_wavefront',
} as const satisfies Record<string, keyof Measures>;

export type Criterion = keyof typeof CRITERIA;

/**
 * Row i reaches back to column fᵢ, so its bandwidth is i - fᵢ + 1, and it is in the wavefront of
 * rows fᵢ to i. The profile is the sum of either.
 */
export function measure({ size, starts, neighbours }: Graph, order: Order): Measures {
  const places = new Int32Array(size);
  for (let row = 0; row < size; row++) places[order[row]] = row;
  const entering = new Int32Array(size);
  let bandwidth = 0;
  for (let node = 0; node < size; node++) {
    let first = places[node];
    for (let at = starts[node]; at < starts[node + 1]; at++)
      first = Math.min(first, places[neighbours[at]]);
    bandwidth = Math.max(bandwidth, places[node] - first + 1);
    entering[first]++;
  }
  let [front, profile, widest, squares] = [0, 0, 0, 0];
  for (let row = 0; row < size; row++, front--) {
    front += entering[row];
    profile += front;
    squares += front * front;
    widest = Math.max(widest, front);
  }
  return {
    bandwidth,
    profile,
    max_wavefront: widest,
    rms_wavefront: Math.sqrt(squares / (size || 1)),
  };
}

/** By the criterion; a tie goes to the RMS wavefront, then to the bandwidth. */
export function isBetter(a: Measures, b: Measures, criterion: Criterion): boolean {
  const key = CRITERIA[criterion];
  return (a[key] - b[key] || a.rms_wavefront - b.rms_wavefront || a.bandwidth - b.bandwidth) < 0;
}
