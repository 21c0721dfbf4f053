import { tmpdir, totalmem } from 'node:os';
import { describeBytes, ResourceError } from '../errors.ts';
import { type Arena, ARENA_DOUBLES, sharedBytes } from '../kernels/arena.ts';
import type { SolverOptions } from '../options.ts';
import { type Fronts, heightOf, pivotsOf, placesInParents, type Structure } from './fronts.ts';
import { type Layout, layOut, workingSize } from './layout.ts';
import { PANEL } from './panels.ts';
import { type Schedule, scheduleFronts } from './schedule.ts';
import { openScratch, type Store } from './store.ts';

/** The most right-hand sides that one sweep takes. */
export const MOST_LANES = 32;

/** All that a thread needs to factorise and to solve. Plain numbers are indices into the arena. */
export interface Plan {
  size: number;
  threads: number;
  fronts: Fronts;
  schedule: Schedule;
  layout: Layout;
  store: Store;
  /** Three lists with an integer for each row of each front. The first is its unknown. */
  rows: number;
  /** The place of a boundary row in the parent. */
  places: number;
  /** Its unknown, or a slot after the unknowns where a subtree sums for the top of the tree. */
  slots: number;
  /** The unknown of each of those `slotCount` slots. */
  slotRows: number;
  slotCount: number;
  /** For each thread, `size` integers. */
  maps: number;
  /** For each unknown: the size of the terms on its diagonal, and its pivot. */
  scales: number;
  pivots: number;
  /** The fronts' working storage, which then serves the sweeps: `sweepSize` for each thread. */
  working: number;
  sweepSize: number;
  tallest: number;
}

/** What a thread holds besides our arrays: its heap, and the packing areas of either back end. */
const THREAD_BYTES = 32 * 2 ** 20;

function assignSlots(
  { fronts, rows, original }: Structure,
  { subtrees }: Schedule,
): { slots: Int32Array; slotRows: Int32Array } {
  const slots = rows.slice();
  const slotRows: number[] = [];
  const slotOf = new Int32Array(original.length);
  for (const { first, last } of subtrees) {
    const firstSlot = original.length + slotRows.length;
    const outside = fronts.firstPivot[last + 1];
    for (let e = fronts.rowStart[first]; e < fronts.rowStart[last + 1]; e++) {
      const row = rows[e];
      if (row < outside) continue;
      if (slotOf[row] < firstSlot) slotOf[row] = original.length + slotRows.push(row) - 1;
      slots[e] = slotOf[row];
    }
  }
  return { slots, slotRows: Int32Array.from(slotRows) };
}

/** The bytes that the process may hold in all, and what to call that bound. */
export function memoryBound({ memoryLimit }: SolverOptions): { bytes: number; name: string } {
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return memoryLimit !== undefined && memoryLimit <= machine
    ? { bytes: memoryLimit, name: 'the limit is' }
    : { bytes: machine, name: 'this machine has' };
}

/** Picks the fastest home for the factor that fits. `needs` gives the arena's doubles for each. */
function chooseStore(
  needs: { resident: number; apart: number },
  factor: number,
  threads: number,
  options: SolverOptions,
): Store['kind'] {
  const held = process.memoryUsage.rss() + threads * THREAD_BYTES;
  const bound = memoryBound(options);
  const fits = (doubles: number): boolean => held + 8 * doubles <= bound.bytes;
  const addressable = needs.resident <= ARENA_DOUBLES;
  if (addressable && fits(needs.resident)) return 'arena';
  if (needs.apart > ARENA_DOUBLES) {
    const needed = describeBytes(8 * needs.apart);
    throw new ResourceError(`the job needs ${needed} of working storage; the most is 4 GiB`);
  }
  if (fits(needs.apart + factor)) return 'memory';
  if (options.memoryLimit !== undefined && fits(needs.apart)) return 'file';
  const whole = describeBytes(held + 8 * (addressable ? needs.resident : needs.apart + factor));
  const least = describeBytes(held + 8 * needs.apart);
  throw new ResourceError(
    `the job needs ${whole} of memory, or a memory limit of at least ${least} to keep its factor ` +
      `in a scratch file; ${bound.name} ${describeBytes(bound.bytes)}`,
  );
}

/** Lays the job out in the arena, leaving room for `reserve` more doubles, or says that it cannot fit. */
export function makePlan(
  structure: Structure,
  arena: Arena,
  threads: number,
  reserve: number,
  options: SolverOptions,
): Plan {
  const { fronts, rows, original } = structure;
  const size = original.length;
  const schedule = scheduleFronts(fronts);
  const { slots, slotRows } = assignSlots(structure, schedule);
  let tallest = 0;
  let largestPanel = 0;
  for (let f = 0; f < fronts.count; f++) {
    tallest = Math.max(tallest, heightOf(fronts, f));
    largestPanel = Math.max(
      largestPanel,
      heightOf(fronts, f) * Math.min(PANEL, pivotsOf(fronts, f)),
    );
  }
  const sweepSize = tallest * MOST_LANES + largestPanel;
  const sweeps = threads * sweepSize + (size + slotRows.length) * MOST_LANES;
  const working = (layout: Layout): number => Math.max(workingSize(layout, threads), sweeps);

  const [inPlace, apart] = [layOut(fronts, schedule, true), layOut(fronts, schedule, false)];
  const factor = inPlace.factorAt[fronts.count];
  const fixed = arena.doubles.length + reserve + 2 * rows.length + (3 + threads / 2) * size;
  const needs = { resident: fixed + working(inPlace) + factor, apart: fixed + working(apart) };
  const kind = chooseStore(needs, factor, threads, options);
  const layout = kind === 'arena' ? inPlace : apart;
  const openStore = (): Store => {
    if (kind === 'arena') return { kind, start: arena.allocate(factor) };
    if (kind === 'memory') return { kind, buffer: sharedBytes(8 * factor) };
    return openScratch(options.scratchFolder ?? tmpdir(), 8 * factor);
  };
  return {
    ...{ size, threads, fronts, schedule, layout, sweepSize, tallest },
    rows: arena.storeIntegers(rows),
    places: arena.storeIntegers(placesInParents(structure)),
    slots: arena.storeIntegers(slots),
    slotRows: arena.storeIntegers(slotRows),
    slotCount: slotRows.length,
    maps: arena.allocateIntegers(threads * size),
    scales: arena.allocate(size),
    pivots: arena.allocate(size),
    working: arena.allocate(working(layout)),
    store: openStore(),
  };
}
