import { ConvergenceError } from '../errors.ts';
import type { Root } from './lanczos.ts';
import type { Count } from './pencil.ts';

export interface Wanted {
  lower?: number;
  upper?: number;
  /** The most roots to give: the lowest, or those nearest to `nearest`. */
  count?: number;
  nearest?: number;
}

/** The stretch between two neighbouring Sturm counts, and how many of its roots are not yet found. */
export interface Gap {
  low: Count;
  high: Count;
  missing: number;
}

/** The answer so far. It is the true answer if no root is missing between `from` and `to`. */
export interface Window {
  roots: Root[];
  from: number;
  to: number;
  /** How many more roots would be taken. */
  room: number;
}

/** The record of the roots found and the counts made, and what they prove. */
export class Spectrum {
  /** Ascending. */
  readonly roots: Root[] = [];
  /** The wanted roots are those nearest to this. */
  readonly anchor: number;
  readonly lower: number;
  /** It comes down once there are known to be no finite roots above. */
  upper: number;
  /** The negative pivots that no shift removes: negative stiffness where there is no mass. */
  baseline = 0;
  private readonly count: number;
  private readonly counts: Count[] = [];

  constructor({ lower = -Infinity, upper = Infinity, count = Infinity, nearest }: Wanted) {
    this.lower = lower;
    this.upper = upper;
    this.count = count;
    const isCentred = nearest !== undefined && count < Infinity;
    this.anchor = isCentred ? Math.max(lower, Math.min(nearest, upper)) : lower;
  }

  get highestCount(): Count {
    return this.counts[this.counts.length - 1];
  }

  addRoots(roots: Root[]): void {
    this.roots.push(...roots);
    this.roots.sort((a, b) => a.value - b.value);
  }

  addCount(count: Count): void {
    this.counts.push(count);
    this.counts.sort((a, b) => a.shift - b.shift);
  }

  window(): Window {
    const { anchor, lower, upper, count } = this;
    const inBounds = this.roots.filter(({ value, margin }) => {
      // A root that is all round-off is zero, and one that is on a bound is inside it.
      const nominal = Math.abs(value) <= margin ? 0 : value;
      const slack = 1e-10 * Math.abs(nominal);
      return nominal + slack >= lower && nominal - slack <= upper;
    });
    let [first, end] = [0, inBounds.length];
    while (end - first > count) {
      if (anchor - inBounds[first].value > inBounds[end - 1].value - anchor) first++;
      else end--;
    }
    const roots = inBounds.slice(first, end);
    const room = count - roots.length;
    if (roots.length === 0) return { roots, from: lower, to: upper, room };
    const [least, most] = [roots[0].value, roots[roots.length - 1].value];
    const from = room > 0 ? lower : Math.max(lower, 2 * anchor - most);
    const to = room > 0 ? upper : Math.min(upper, 2 * anchor - least);
    return { roots, from: Math.min(from, least), to: Math.max(to, most), room };
  }

  /** The gaps that reach into the window, ascending. */
  gaps({ from, to }: Window): Gap[] {
    const { roots } = this;
    const isClear = ({ shift }: Count): boolean =>
      roots.every(({ value, margin }) => Math.abs(value - shift) > margin);
    const ends = [
      { shift: -Infinity, below: this.baseline },
      ...this.counts.filter(isClear),
      { shift: Infinity, below: Infinity },
    ];
    const gaps = ends.slice(1).map((high, i) => {
      const low = ends[i];
      const missing = high.below - low.below - this.foundBetween(low.shift, high.shift);
      return { low, high, missing };
    });
    const reaching = gaps.filter(({ low, high }) => high.shift > from && low.shift <= to);
    const excess = reaching.find(({ missing }) => missing < 0);
    if (excess) {
      const range = `${excess.low.shift} and ${excess.high.shift}`;
      throw new ConvergenceError(`the roots between ${range} disagree with their Sturm count`);
    }
    return reaching;
  }

  /** The first value beyond `edge`, on the side of `sign`, that is well clear of every root found. */
  clearOfRoots(edge: number, sign: number): number {
    for (const { value, margin } of sign > 0 ? this.roots : this.roots.toReversed()) {
      if (Math.abs(value - edge) <= 3 * margin) edge = value + sign * 4 * margin;
    }
    return edge;
  }

  foundBetween(low: number, high: number): number {
    return this.roots.filter(({ value }) => value > low && value < high).length;
  }
}
