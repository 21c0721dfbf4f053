import { tmpdir, totalmem } from 'node:os';
import { describeBytes, ResourceError } from '../errors.ts';
import {
  type Arena,
  ARENA_DOUBLES,
  checkAddressable,
  indexOf,
  sharedBytes,
} from '../kernels/arena.ts';
import type { SolverOptions } from '../options.ts';
import { type Fronts, heightOf, pivotsOf, placesInParents, type Structure } from './fronts.ts';
import { type Layout, layOut, type PlacedStage } from './layout.ts';
import { PANEL } from './panels.ts';
import { frugalStages, singleStage } from './schedule.ts';
import { openScratch, type Store } from './store.ts';
import { planWaves, type Wave } from './waves.ts';

/** The most right-hand sides that one sweep takes. */
export const MOST_LANES = 32;

/** All that a thread needs to factorise and to solve. Plain numbers are indices into the arena. */
export interface Plan {
  size: number;
  threads: number;
  fronts: Fronts;
  layout: Layout;
  store: Store;
  /** Three lists with an integer for each row of each front. The first is its unknown. */
  rows: number;
  /** The place of a boundary row in the parent. */
  places: number;
  /** The unknown or slot that it sums into in its wave. */
  slots: number;
  /** The unknowns, and the most slots that a wave has. */
  blockRows: number;
  /** For each thread, `size` integers. */
  maps: number;
  /** For each unknown: the size of the terms on its diagonal, and its pivot. */
  scales: number;
  pivots: number;
  /** The area that the layout describes. */
  working: number;
  /** The part of it that is free after a factorisation: `sweepSize` for each thread, then a block. */
  sweeps: number;
  sweepSize: number;
  tallest: number;
}

/** What a thread holds besides our arrays: its heap, and the packing areas of either back end. */
const THREAD_BYTES = 32 * 2 ** 20;

/** The bytes that the process may hold in all, and what to call that bound. */
export function memoryBound({ memoryLimit }: SolverOptions): { bytes: number; name: string } {
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return memoryLimit !== undefined && memoryLimit <= machine
    ? { bytes: memoryLimit, name: 'the limit is' }
    : { bytes: machine, name: 'this machine has' };
}

/**
 * Picks the fastest home for the factor that fits beside the `held` bytes. `doublesFor` gives the
 * arena's size with the factor in it, or apart from it.
 */
function chooseStore(
  doublesFor: (resident: boolean) => number,
  factor: number,
  held: number,
  options: SolverOptions,
): Store['kind'] {
  const bound = memoryBound(options);
  const fits = (doubles: number): boolean => held + 8 * doubles <= bound.bytes;
  const resident = doublesFor(true);
  if (resident <= ARENA_DOUBLES && fits(resident)) return 'arena';
  const apart = doublesFor(false);
  checkAddressable(apart);
  if (fits(apart + factor)) return 'memory';
  if (options.memoryLimit !== undefined && fits(apart)) return 'file';
  const whole = describeBytes(held + 8 * (resident <= ARENA_DOUBLES ? resident : apart + factor));
  const least = describeBytes(held + 8 * Math.min(apart, resident));
  throw new ResourceError(
    `the job needs ${whole} of memory, or a memory limit of at least ${least} with its factor ` +
      `in a scratch file; ${bound.name} ${describeBytes(bound.bytes)}`,
  );
}

function largestSizes(fronts: Fronts): { tallest: number; largestPanel: number } {
  let tallest = 0;
  let largestPanel = 0;
  for (let f = 0; f < fronts.count; f++) {
    const height = heightOf(fronts, f);
    tallest = Math.max(tallest, height);
    largestPanel = Math.max(largestPanel, height * Math.min(PANEL, pivotsOf(fronts, f)));
  }
  return { tallest, largestPanel };
}

/** What the process holds already outside the arena, in bytes, and will add to it, in doubles. */
export interface Budget {
  held: number;
  reserve: number;
}

/** Lays the job out in the arena, or says that it cannot fit. */
export function makePlan(
  structure: Structure,
  arena: Arena,
  threads: number,
  budget: Budget,
  options: SolverOptions,
): { plan: Plan; stages: PlacedStage[]; waves: Wave[] } {
  const { fronts, rows, original } = structure;
  const size = original.length;
  const whole = singleStage(fronts);
  const { waves, slots } = planWaves(structure, whole, arena);
  const blockRows = size + waves.reduce((most, wave) => Math.max(most, wave.slotCount), 0);
  const { tallest, largestPanel } = largestSizes(fronts);
  const sweepSize = tallest * MOST_LANES + largestPanel;
  const allSweeps = threads * sweepSize + blockRows * MOST_LANES;

  const inPlace = layOut(fronts, [whole], threads, true);
  const { factorSize } = inPlace.layout;
  let apart: typeof inPlace | undefined;
  const placed = (resident: boolean): typeof inPlace =>
    resident ? inPlace : (apart ??= layOut(fronts, frugalStages(fronts, threads), threads, false));
  const workingFor = (resident: boolean): number =>
    Math.max(placed(resident).layout.workingSize, (resident ? factorSize : 0) + allSweeps);
  const fixed = arena.used + budget.reserve + rows.length / 2 + (3 + threads / 2) * size;
  const held = budget.held + 4 * rows.length + threads * THREAD_BYTES;
  const kind = chooseStore((resident) => fixed + workingFor(resident), factorSize, held, options);

  const resident = kind === 'arena';
  const lists = {
    rows: indexOf(rows),
    places: placesInParents(structure, arena),
    maps: arena.allocateIntegers(threads * size),
    scales: arena.allocate(size),
    pivots: arena.allocate(size),
  };
  const working = arena.allocate(workingFor(resident));
  const openStore = (): Store => {
    if (resident) return { kind, start: working };
    if (kind === 'memory') return { kind, buffer: sharedBytes(8 * factorSize) };
    return openScratch(options.scratchFolder ?? tmpdir(), 8 * factorSize);
  };
  const plan = {
    ...{ size, threads, fronts, slots, blockRows, working, sweepSize, tallest, ...lists },
    layout: placed(resident).layout,

    sweeps: working + (resident ? factorSize : 0),
    store: openStore(),
  };
  return { plan, stages: placed(resident).stages, waves };
}
