import { ConvergenceError } from '../errors.ts';
import type { Goal, Lanczos } from './lanczos.ts';
import type { Count, Pencil } from './pencil.ts';
import type { Gap, Spectrum, Window } from './spectrum.ts';

/** One run can find about this many roots. */
const ONE_RUN = 50;
/** Finding so few unwanted roots is quicker than a factorisation to shut them out. */
const FEW = 8;
const MOST_IDLE_SHIFTS = 80;
/** How far outside an edge of the window, beside its size, a count is made to close it. */
const CLEARANCE = 1e-5;

/** Chooses shifts and Lanczos runs until the Sturm counts show that no wanted root is missing. */
export class Search {
  private readonly pencil: Pencil;
  private readonly lanczos: Lanczos;
  private readonly spectrum: Spectrum;
  /** The count at the shift now factorised, while a run there may still find something. */
  private ready?: Count;
  private estimates: number[] = [];
  /** The shifts at which closing counts were asked for; they may have had to move. */
  private readonly closed = new Set<number>();
  /** Shifts since a root was last found. */
  private idle = 0;

  constructor(pencil: Pencil, lanczos: Lanczos, spectrum: Spectrum) {
    this.pencil = pencil;
    this.lanczos = lanczos;
    this.spectrum = spectrum;
  }

  complete(): { window: Window; gaps: Gap[] } {
    const { spectrum } = this;
    this.start();
    while (this.idle < MOST_IDLE_SHIFTS) {
      const window = spectrum.window();
      const gaps = spectrum.gaps(window);
      const open = gaps.filter(({ missing }) => missing > 0);
      if (open.length === 0) return { window, gaps };
      const gap = open.reduce((a, b) => (this.distanceTo(b) < this.distanceTo(a) ? b : a));
      const goal = this.goalFor(gap, open, window);
      if (goal) this.run(goal, window, open);
      else if (!this.close(gap, window)) this.shiftInto(gap, window);
    }
    throw new ConvergenceError(
      `Lanczos found ${spectrum.window().roots.length} of the roots, but the Sturm counts show more`,
    );
  }

  private start(): void {
    const { spectrum, pencil } = this;
    const { anchor, upper } = spectrum;
    if (upper < Infinity && spectrum.window().room > ONE_RUN) this.closeAt(upper, 1);
    if (anchor >= pencil.huge) this.findCeiling();
    else if (anchor > 0) this.closeAt(anchor, -1);
    else if (this.shiftToZero().below > 0 && spectrum.lower === -Infinity) {
      spectrum.baseline = this.record(pencil.factorBeyondAll(-1)).below;
      this.ready = undefined;
    }
  }

  private distanceTo({ low, high }: Gap): number {
    const { anchor } = this.spectrum;
    return anchor === -Infinity ? low.shift : Math.max(low.shift - anchor, anchor - high.shift, 0);
  }

  /** The sides on which a gap holds many roots that may lie outside the window. */
  private looseSides(
    { low, high, missing }: Gap,
    { from, to }: Window,
  ): { below: boolean; above: boolean } {
    const isLoose = (end: number, edge: number, sign: number): boolean => {
      const closing = this.closingShift(edge, sign);
      const isCrowded = missing > FEW || !Number.isFinite(end);
      return isCrowded && sign * (end - closing) > 0 && !this.closed.has(closing);
    };
    return { below: isLoose(low.shift, from, -1), above: isLoose(high.shift, to, 1) };
  }

  /** What a run at the present shift should find, if one is worth making. */
  private goalFor(gap: Gap, open: Gap[], window: Window): Goal | undefined {
    const { ready } = this;
    if (!ready) return undefined;
    const isWorthy = (candidate: Gap): boolean => {
      const { below, above } = this.looseSides(candidate, window);
      return (
        (candidate.low === ready || candidate.high === ready) &&
        (window.room > 0 || !(below || above))
      );
    };
    const beside = open.filter(isWorthy);
    // Far from the wanted end of a crowded gap, it is quicker to divide the gap again.
    const isFarEnd = ready === (gap.high.shift <= this.spectrum.anchor ? gap.low : gap.high);
    if (!beside.includes(gap)) return undefined;
    if (isFarEnd && gap.missing > ONE_RUN && this.idle % 4 > 0) return undefined;
    const missing = beside.reduce((sum, each) => sum + each.missing, 0);
    const unfound = this.pencil.massive - this.spectrum.roots.length;
    const count = Math.min(missing, window.room || Infinity, unfound);
    const [low, high] = [beside[0].low.shift, beside[beside.length - 1].high.shift];
    return count > 0 ? { shift: ready.shift, low, high, count } : undefined;
  }

  private run(goal: Goal, window: Window, open: Gap[]): void {
    const { spectrum, pencil } = this;
    const { roots, estimates, full } = this.lanczos.run(goal);
    spectrum.addRoots(roots);
    this.estimates = estimates;
    if (roots.length > 0) this.idle = 0;
    if (roots.length === 0 || full) this.ready = undefined;
    if (spectrum.roots.length === pencil.massive) {
      const highest = spectrum.roots[pencil.massive - 1].value;
      spectrum.upper = Math.min(spectrum.upper, Math.max(highest, spectrum.lower, 0));
    }
    const found = spectrum.window().roots.length;
    const missing = Math.min(
      window.room,
      open.reduce((sum, gap) => sum + gap.missing, 0),
    );
    const { log } = pencil.system;
    log.progress(Math.min(1, found / Math.min(window.roots.length + missing || 1, pencil.massive)));
    log.detail(`shift ${goal.shift.toExponential(4)}: ${roots.length} roots found`);
  }

  /** Makes a count just outside the window, if the gap reaches well beyond it. */
  private close(gap: Gap, window: Window): boolean {
    const { below, above } = this.looseSides(gap, window);
    if (above) this.closeAt(window.to, 1);
    else if (below) this.closeAt(window.from, -1);
    return above || below;
  }

  private closingShift(edge: number, sign: number): number {
    const step = sign * (CLEARANCE * Math.abs(edge) || this.pencil.tiny);
    return this.spectrum.clearOfRoots(edge + step, sign);
  }

  private closeAt(edge: number, sign: number): Count {
    const shift = this.closingShift(edge, sign);
    this.closed.add(shift);
    return this.record(this.pencil.factorNear(shift, 10 * (shift - edge)));
  }

  private shiftInto(gap: Gap, window: Window): void {
    const { pencil, spectrum } = this;
    const [low, high] = [gap.low.shift, gap.high.shift];
    const inside = this.estimates.filter((value) => value > low && value < high);
    if (low === -Infinity) {
      if (high > 0) this.shiftToZero();
      else this.closeAt(100 * high - pencil.tiny, -1);
    } else if (inside.length > 0 && this.idle < 4) {
      // Amid the next roots, and off the estimate, which may be exact.
      inside.sort((a, b) => (high <= spectrum.anchor ? b - a : a - b));
      const wanted = Math.min(gap.missing, window.room || Infinity, ONE_RUN);
      const target = inside[Math.min(inside.length >> 1, Math.floor(wanted / 3))];
      const step = 0.02 * (target - low < high - target ? low - target : high - target);
      const isAtZero = low < -pencil.tiny && high > 0 && Math.abs(target) < Math.abs(step);
      if (isAtZero) this.shiftToZero();
      else this.record(pencil.factorNear(target + step, step / 10));
    } else if (high === Infinity) this.findCeiling();
    else {
      // The middle, on a scale that is logarithmic on either side of zero.
      const scaled = (value: number): number => Math.asinh(value / pencil.tiny);
      const middle = pencil.tiny * Math.sinh((scaled(low) + scaled(high)) / 2);
      this.record(pencil.factorNear(middle, (low - middle) / 1000));
    }
  }

  /** A second visit means that the first count was within the round-off of a rigid-body root. */
  private shiftToZero(): Count {
    if (this.closed.has(0)) return this.closeAt(0, -1);
    this.closed.add(0);
    return this.record(this.pencil.factorAtZero());
  }

  private findCeiling(): void {
    const { spectrum } = this;
    const ceiling = this.record(this.pencil.factorBeyondAll(1));
    spectrum.upper = Math.min(spectrum.upper, (1 - CLEARANCE / 2) * ceiling.shift);
    this.ready = undefined;
  }

  private record(count: Count): Count {
    this.spectrum.addCount(count);
    this.idle++;
    this.pencil.system.log.detail(
      `shift ${count.shift.toExponential(4)}: ${count.below} roots below`,
    );
    return (this.ready = count);
  }
}
