import { lastWhere } from '@strake/deck';
import { range } from '@strake/linalg';
import type { Divisions } from '../description/values.ts';
import { checkSize, flaw } from '../faults.ts';

/** 0, then the running sums, as fractions of the whole. */
export function fractions(lengths: readonly number[]): number[] {
  const sums = [0];
  for (const length of lengths) sums.push(sums[sums.length - 1] + length);
  return sums.map((sum) => sum / sums[lengths.length]);
}

function graded(divisions: Divisions): readonly number[] {
  if (typeof divisions === 'number') return range(divisions + 1).map((k) => k / divisions);
  if ('at' in divisions) return divisions.at;
  const { count, ratio, symmetric } = divisions;
  const rank = (k: number): number => (symmetric ? Math.min(k, count - 1 - k) : k);
  const top = symmetric ? (count - 1) >> 1 : count - 1;
  return fractions(range(count).map((k) => ratio ** (top && rank(k) / top)));
}

/** The fractions of a length at which its elements meet, from 0 to 1. */
export function stationsOf(divisions: Divisions, refine: number): number[] {
  const coarse = graded(divisions);
  const count = (coarse.length - 1) * refine;
  checkSize(count);
  return range(count + 1).map((k) => {
    const [index, part] = [Math.floor(k / refine), (k % refine) / refine];
    return part === 0 ? coarse[index] : coarse[index] + part * (coarse[index + 1] - coarse[index]);
  });
}

/** The interval of rising knots that holds t, and how far along it t lies. */
export function interval(knots: readonly number[], t: number): [index: number, part: number] {
  const index = Math.max(
    0,
    lastWhere(knots.length - 1, (k) => knots[k] <= t),
  );
  return [index, (t - knots[index]) / (knots[index + 1] - knots[index])];
}

/** The broken line through the pairs (xs, ys). */
export function ramp(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  return (x) => {
    const [k, part] = interval(xs, x);
    return (1 - part) * ys[k] + part * ys[k + 1];
  };
}

/** Stretches [0, 1] so that the nearest station falls on each knot, and no element cuts a corner. */
export function snapping(
  stations: readonly number[],
  knots: readonly number[],
): (t: number) => number {
  const spare = stations.length - knots.length;
  if (spare < 0) {
    throw flaw(
      `${stations.length - 1} divisions are too few for a grid at each of ${knots.length} corners or sections`,
    );
  }
  let previous = -1;
  const chosen = knots.map((knot, k) => {
    const [index, part] = interval(stations, knot);
    previous = Math.min(Math.max(index + Math.round(part), previous + 1), spare + k);
    return stations[previous];
  });
  return ramp(chosen, knots);
}
