import { sharedBytes } from '../kernels/arena.ts';
import { type Fronts, heightOf, pivotsOf } from './fronts.ts';
import { trapezoidSize } from './panels.ts';
import type { Stage } from './schedule.ts';

/**
 * Where every front will be in the working area, in doubles, settled before any arithmetic. A
 * negative place p means −1 − p in the private part of whichever thread takes the subtree.
 */
export interface Layout {
  /** The start of each front's columns within the factor. */
  factorAt: Float64Array;
  factorSize: number;
  /** Where the columns are made. For a resident factor, it is where they stay. */
  columnsAt: Float64Array;
  updateAt: Float64Array;

  workingSize: number;
}

/** A stage, with the start of its threads' private parts and the size of each. */
export interface PlacedStage extends Stage {
  privateParts: { from: number; size: number };
}

/** Gaps further back than this are not searched, or a front with countless children would crawl. */
const SEARCHED_RANGES = 200;

/** Hands out ranges of an imagined area, each in the first gap that holds it. */
class FirstFit {
  peak = 0;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  take(size: number, lowest = 0): number {
    const { starts, ends } = this;
    if (size === 0) return Infinity;
    let i = Math.max(0, starts.length - SEARCHED_RANGES);
    let start = Math.max(lowest, i > 0 ? ends[i - 1] : 0);
    for (; i < starts.length && starts[i] - start < size; i++) start = Math.max(lowest, ends[i]);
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
  }
}

/**
 * A resident factor fills the working area from its start, the subtrees' columns first. Updates
 * borrow the part that it will not reach until they are used up, so they add little to its size.
 */
export function layOut(
  fronts: Fronts,
  stages: Stage[],
  threads: number,
  resident: boolean,
): { layout: Layout; stages: PlacedStage[] } {
  const { count, parent, firstChild, nextSibling } = fronts;
  const table = (): Float64Array => new Float64Array(sharedBytes(8 * count));
  const [factorAt, columnsAt, updateAt] = [table(), table(), table()];
  const sizeOf = (f: number): number => trapezoidSize(heightOf(fronts, f), pivotsOf(fronts, f));
  const inOrder = ({ subtrees }: Stage): Stage['subtrees'] =>
    subtrees.toSorted((a, b) => a.first - b.first);

  let factorSize = 0;
  const append = (f: number): void => {
    factorAt[f] = factorSize;
    factorSize += sizeOf(f);
  };
  const topFrom = stages.map((stage) => {
    for (const { first, last } of inOrder(stage)) for (let f = first; f <= last; f++) append(f);
    const end = factorSize;
    stage.top.forEach(append);
    return end;
  });

  const common = new FirstFit();
  /** Turns a start in an area into a place, and back. */
  const placeIn = (area: FirstFit, start: number): number => (area === common ? start : -1 - start);
  const visit = (f: number, area: FirstFit, updateArea: FirstFit): void => {
    const boundary = heightOf(fronts, f) - pivotsOf(fronts, f);
    const borrows = resident && updateArea === common && boundary > 0;
    const lowest = borrows ? factorAt[parent[f]] + sizeOf(parent[f]) : 0;
    updateAt[f] = placeIn(updateArea, updateArea.take(trapezoidSize(boundary, boundary), lowest));
    columnsAt[f] = resident ? factorAt[f] : placeIn(area, area.take(sizeOf(f)));
    if (!resident) area.give(placeIn(area, columnsAt[f]));
    const spent: number[] = [];
    for (let c = firstChild[f]; c >= 0; c = nextSibling[c]) spent.push(placeIn(area, updateAt[c]));
    for (const start of spent.reverse()) area.give(start);
  };

  const placed = stages.map((stage, s) => {
    let size = 0;
    for (const { first, last } of inOrder(stage)) {
      const own = new FirstFit();
      for (let f = first; f <= last; f++) visit(f, own, parent[f] > last ? common : own);
      size = Math.max(size, own.peak);
    }
    const from = common.take(threads * size, resident ? topFrom[s] : 0);
    common.give(from);
    for (const f of stage.top) visit(f, common, common);
    return { ...stage, privateParts: { from, size } };
  });
  const workingSize = Math.max(common.peak, resident ? factorSize : 0);
  return { layout: { factorAt, factorSize, columnsAt, updateAt, workingSize }, stages: placed };
}
