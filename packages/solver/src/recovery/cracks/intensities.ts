/** The table of stress intensity factors. */
import { fractureModulus, intensityOnFace } from '@strake/elements';
import type { Log } from '@strake/filter';
import { addScaled, into, length, vector } from '@strake/linalg';
import { type Case, type Model, SLOTS } from '@strake/model';
import { axisCells } from '../axes.ts';
import { HELD, type State } from '../state.ts';
import { type Tables, TableSet } from '../tables.ts';
import { integrate, type Setting } from './domain.ts';
import { basicAt, crackLoads } from './loads.ts';
import { type Crack, crackAt, SLIGHT, type Tip } from './tips.ts';

/** The part of K that the modelled faces give. */
function fromDisplacements(
  { model, state }: Setting,
  tip: Tip,
  { faces, axes, place }: Crack,
): Float64Array {
  return faces.reduce((K, [{ grids }, side]) => {
    const end = grids[0] === tip.grid ? grids[1] : grids[0];
    const motions = [tip.grid, grids[2], end].map((grid) =>
      into(axes, basicAt(model, state.displacements, grid)),
    );
    return addScaled(
      K,
      side / 2,
      intensityOnFace(tip.section.material, length(place(end)), motions),
    );
  }, vector(2));
}

/** The absent half doubles one mode, and cancels the other. */
function completed({ symmetry }: Crack, [opening, sliding]: Float64Array): number[] {
  if (symmetry === 'whole') return [opening, sliding];
  return symmetry === 'symmetric' ? [2 * opening, 0] : [0, 2 * sliding];
}

function settingOf(model: Model, subcase: Case, state: State): Setting {
  const { constrained, reactions, balanced } = state.forces();
  const largest = (forces: Float64Array): number =>
    forces.reduce((most, force) => Math.max(most, Math.abs(force)), 0);
  return {
    model,
    state,
    loads: crackLoads(model, subcase),
    noise: 1e-8 * Math.max(largest(reactions), largest(balanced)),
    isHeld: (grid, direction) =>
      into(model.points.axes(grid), direction).every(
        (share, i) => constrained[SLOTS * grid + i] & HELD || Math.abs(share) <= SLIGHT,
      ),
  };
}

/** The integral follows temperature from grid to grid, so it would miss a jump between elements. */
function hasTemperatureJump(
  { model: { elements }, state: { strains } }: Setting,
  { rings }: Tip,
): boolean {
  const seen = new Map<number, number>();
  return rings.flat().some((element) =>
    strains?.[element]?.rise.some((rise, k) => {
      const grid = elements.nodes[elements.starts[element] + k];
      if (!seen.has(grid)) seen.set(grid, rise);
      return Math.abs(rise - (seen.get(grid) as number)) > 1e-9 * Math.abs(rise);
    }),
  );
}

export function recoverIntensities(
  model: Model,
  tips: readonly Tip[],
  subcase: Case,
  state: State,
  log: Log,
): Tables {
  const [setting, tables] = [settingOf(model, subcase, state), new TableSet()];
  for (const tip of tips) {
    const id = model.points.ids[tip.grid];
    const warn = (message: string): void =>
      log.warn(`subcase ${subcase.id}, crack tip at GRID ${id}: ${message}`);
    const crack = crackAt(model, tip, setting.isHeld);
    if (typeof crack === 'string') {
      warn(`no stress intensity is given, since ${crack}`);
      continue;
    }
    const integral = hasTemperatureJump(setting, tip) ? undefined : integrate(setting, tip, crack);
    if (!integral)
      warn(
        'K is given only from displacements, which is less exact: the integral needs a ring of the same sheet round the singular elements, and no edge, support, point force, inertia or jump in temperature within it',
      );
    const [k1, k2] = integral ? completed(crack, integral.K) : [];
    const release = integral && (k1 * k1 + k2 * k2) / fractureModulus(tip.section.material);
    const direct = completed(crack, fromDisplacements(setting, tip, crack));
    if ((k1 ?? direct[0]) < -1e-3 * Math.abs(k2 ?? direct[1]) && state.load)
      warn('K_I is negative, so the faces pass through one another');
    tables.add('stress-intensities', id, [
      crack.symmetry,
      k1,
      k2,
      release,
      integral?.rings,
      ...direct,
      ...axisCells(crack.axes),
    ]);
  }
  return tables.finish();
}
