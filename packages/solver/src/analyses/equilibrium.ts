import { Fault } from '@strake/filter';
import { dot } from '@strake/linalg';
import { type Case, pointOf, type SolvedCase } from '@strake/model';
import type { Job } from '../job.ts';
import { type Balance, combinedState, type State } from '../recovery/state.ts';
import type { Demand } from '../sets/held.ts';
import { Role, Sets } from '../sets/sets.ts';
import { groupsOf } from './groups.ts';

/** A static solution, with the load that it should balance. */
export interface Equilibrium extends State {
  forces(): Balance;
  readonly balanced: Float64Array;
}

/** Solves subcases that share their constraints. */
export type GroupSolver = (job: Job, sets: Sets, group: readonly SolvedCase[]) => Equilibrium[];

/** The share of the largest load that AUTOSPC may take without a word. */
const NEGLIGIBLE_LOSS = 1e-3;
const WORRYING_RESIDUAL = 1e-5;

export function prescribedIn({ constraints, loading }: SolvedCase): Demand['prescribed'] {
  return [
    ...[...constraints.fixed].filter(([, value]) => value !== 0),
    ...(loading?.enforced ?? []),
  ];
}

/**
 * A load along a direction without stiffness has no equilibrium, and AUTOSPC would swallow it.
 * That is a mistake where a card puts the load on that very grid. Of a spread load, such as the
 * weight of a membrane, models commonly lose a part; the user is told.
 */
function checkLostLoad(
  { model, log }: Job,
  sets: Sets,
  subcase: SolvedCase,
  { forces, balanced }: Equilibrium,
): void {
  const { spcForces } = forces();
  const largest = balanced.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const lost: number[] = [];
  sets.roles.forEach((role, freedom) => {
    if (
      role === Role.singular &&
      largest > 0 &&
      Math.abs(spcForces[freedom]) > NEGLIGIBLE_LOSS * largest
    )
      lost.push(freedom);
  });
  if (lost.length === 0) return;
  const aimedAt = new Set(
    subcase.loading?.loads.flatMap(({ load }) =>
      load.kind === 'concentrated'
        ? load.freedoms.filter((_, k) => load.values[k] !== 0).map(pointOf)
        : [],
    ),
  );
  const aimed = lost.filter((freedom) => aimedAt.has(pointOf(freedom)));
  const loads = (freedoms: number[]): string =>
    `subcase ${subcase.id} loads ${model.points.describe(freedoms)}, which nothing stiffens`;
  if (aimed.length > 0)
    throw new Fault(model.problem(`the structure is a mechanism: ${loads(aimed)}`));
  log.warn(`${loads(lost)}; AUTOSPC takes that load, as the table spc-forces shows`);
}

/** The scale of the residual includes the reactions, which are all there is to an enforced motion. */
function reportResidual(
  { report, log }: Job,
  subcase: Case,
  { displacements: u, balanced: P, forces }: Equilibrium,
): void {
  const { spcForces: q, residual: r } = forces();
  const work = dot(u, P) + dot(u, q);
  const relative = Math.sqrt(dot(r, r) / (dot(P, P) || dot(q, q) || 1));
  const epsilon = -dot(u, r) / (work || 1);
  report.add('residuals', subcase, [epsilon, relative, work / 2]);
  if (Math.abs(epsilon) > WORRYING_RESIDUAL && P.some(Boolean)) {
    log.warn(
      `subcase ${subcase.id} is solved poorly: the residual does ${epsilon.toExponential(1)} of the work`,
    );
  }
}

/** Runs every subcase of a static analysis, with one factor for those that share constraints. */
export function solveSubcases(job: Job, solveGroup: GroupSolver): void {
  const { model, report, log } = job;
  const solutions = new Map<Case, Equilibrium>();
  for (const group of groupsOf(model.cases, (a, b) => a.constraints === b.constraints)) {
    const sets = new Sets(job, group[0].constraints);
    solveGroup(job, sets, group).forEach((solution, k) => {
      if (!solution.balanced.some(Boolean) && !solution.displacements.some(Boolean))
        log.warn(`subcase ${group[k].id} has no load`);
      checkLostLoad(job, sets, group[k], solution);
      solutions.set(group[k], solution);
    });
  }
  const stateOf = (subcase: Case): State =>
    subcase.kind === 'solved'
      ? (solutions.get(subcase) as State)
      : combinedState(subcase.terms.map(({ factor, of }) => [factor, stateOf(of)]));
  log.phase('recover', () => {
    for (const subcase of model.cases) {
      const solution = solutions.get(subcase);
      if (solution) reportResidual(job, subcase, solution);
      report.addState(subcase, stateOf(subcase));
    }
  });
}
