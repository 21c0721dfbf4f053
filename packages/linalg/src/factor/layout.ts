import { sharedBytes } from '../kernels/arena.ts';
import { type Fronts, heightOf, pivotsOf } from './fronts.ts';
import { trapezoidSize } from './panels.ts';
import type { Schedule } from './schedule.ts';

/**
 * Where every front will be, settled before any arithmetic, in doubles. The working storage is a
 * common area followed by a private area for each thread. A negative place p means −1 − p in the
 * private area of whichever thread takes the subtree.
 */
export interface Layout {
  /** The start of each front's columns within the factor, and then the factor's size. */
  factorAt: Float64Array;
  /** Where the columns are made, when the factor is kept outside the arena. */
  columnsAt: Float64Array;
  updateAt: Float64Array;
  commonSize: number;
  privateFrom: number;
  privateSize: number;
}

/** Hands out ranges of an imagined area, each in the first gap that holds it. */
class FirstFit {
  peak = 0;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** No gap lies before this range. */
  private packed = 0;

  take(size: number): number {
    const { starts, ends } = this;
    if (size === 0) return Infinity;
    const endBefore = (i: number): number => (i > 0 ? ends[i - 1] : 0);
    while (starts[this.packed] === endBefore(this.packed)) this.packed++;
    let i = this.packed;
    while (i < starts.length && starts[i] - endBefore(i) < size) i++;
    const start = endBefore(i);
    starts.splice(i, 0, start);
    ends.splice(i, 0, start + size);
    this.peak = Math.max(this.peak, start + size);
    return start;
  }

  give(start: number): void {
    if (start === Infinity) return;
    const i = this.starts.lastIndexOf(start);
    this.starts.splice(i, 1);
    this.ends.splice(i, 1);
    this.packed = Math.min(this.packed, i);
  }
}

/** With `resident`, the columns of L are made where they stay, and need no working storage. */
export function layOut(fronts: Fronts, { subtrees, top }: Schedule, resident: boolean): Layout {
  const { count, parent, firstChild, nextSibling } = fronts;
  const table = (): Float64Array => new Float64Array(sharedBytes(8 * (count + 1)));
  const [factorAt, columnsAt, updateAt] = [table(), table(), table()];
  for (let f = 0; f < count; f++) {
    factorAt[f + 1] = factorAt[f] + trapezoidSize(heightOf(fronts, f), pivotsOf(fronts, f));
  }

  const common = new FirstFit();
  const visit = (f: number, area: FirstFit, updateArea: FirstFit): void => {
    const boundary = heightOf(fronts, f) - pivotsOf(fronts, f);
    const placeIn = (owner: FirstFit, start: number): number =>
      owner === common ? start : -1 - start;
    updateAt[f] = placeIn(updateArea, updateArea.take(trapezoidSize(boundary, boundary)));
    const columns = area.take(resident ? 0 : factorAt[f + 1] - factorAt[f]);
    columnsAt[f] = placeIn(area, columns);
    area.give(columns);
    for (let c = firstChild[f]; c >= 0; c = nextSibling[c]) area.give(placeIn(area, updateAt[c]));
  };

  let privateSize = 0;
  for (const { first, last } of subtrees.toSorted((a, b) => a.first - b.first)) {
    const own = new FirstFit();
    for (let f = first; f <= last; f++) visit(f, own, parent[f] > last ? common : own);
    privateSize = Math.max(privateSize, own.peak);
  }
  const privateFrom = common.peak;
  for (const f of top) visit(f, common, common);
  return { factorAt, columnsAt, updateAt, commonSize: common.peak, privateFrom, privateSize };
}

/** The private areas are done with before the top of the tree starts, so it reuses them. */
export function workingSize(layout: Layout, threads: number): number {
  return Math.max(layout.commonSize, layout.privateFrom + threads * layout.privateSize);
}
