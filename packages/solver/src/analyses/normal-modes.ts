import { Fault } from '@strake/filter';
import { multiplySymmetric, scaled } from '@strake/linalg';
import type { Constraints, SolvedCase } from '@strake/model';
import type { Analysis, Job } from '../job.ts';
import { type Balance, balance } from '../recovery/state.ts';
import { Sets } from '../sets/sets.ts';
import { groupsOf } from './groups.ts';
import { type Mode, realModes } from './modes.ts';

/** Subcases that share a METHOD take its modes in turn, and the last takes all that are left. */
function ownerOf(group: readonly SolvedCase[], modeIndex: number): SolvedCase {
  let taken = 0;
  return group.find(({ modes }) => modeIndex < (taken += modes)) ?? group[group.length - 1];
}

function reportMode(
  job: Job,
  sets: Sets,
  subcase: SolvedCase,
  number: number,
  { eigenvalue, shape, generalizedMass, residual }: Mode,
): void {
  const forces = (): Balance =>
    balance(job.stiffness(), sets, shape, scaled(eigenvalue, multiplySymmetric(job.mass(), shape)));
  const frequency = Math.sqrt(Math.abs(eigenvalue)) / (2 * Math.PI);
  job.report.add('eigenvalues', subcase, [
    number,
    eigenvalue,
    frequency,
    generalizedMass,
    eigenvalue * generalizedMass,
    residual,
  ]);
  job.report.addState(subcase, { displacements: shape, forces }, { kind: 'mode', value: number });
}

/** Lanczos finds the rigid motions of a free body by itself, so a SUPORT changes nothing. */
export const normalModes: Analysis = {
  selectors: ['METHOD'],
  run(job) {
    const { model, log } = job;
    const combined = model.cases.find(({ kind }) => kind === 'combined');
    if (combined)
      throw new Fault(
        model.problem(`subcase ${combined.id} combines others, which only statics can do`),
      );
    const setsFor = new Map<Constraints, Sets>();
    for (const group of groupsOf(
      model.cases,
      (a, b) => a.constraints === b.constraints && a.method === b.method,
    )) {
      const [{ id, constraints, method }] = group;
      if (!method)
        throw new Fault(
          model.problem(`subcase ${id} needs a METHOD, to select an EIGR or an EIGRL card`),
        );
      const sets = setsFor.get(constraints) ?? new Sets(job, constraints);
      setsFor.set(constraints, sets);
      const modes = realModes(job, sets, constraints, method);
      log.phase('recover', () =>
        modes.forEach((mode, k) => reportMode(job, sets, ownerOf(group, k), k + 1, mode)),
      );
    }
    return 'normal-modes';
  },
};
