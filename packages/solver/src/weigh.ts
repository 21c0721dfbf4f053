import { capProblems, type Log, type Problem, problemsOf } from '@strake/filter';
import { entry, type Vec3, ZERO3 } from '@strake/linalg';
import type { Model } from '@strake/model';
import { assembleMass } from './assembly/matrices.ts';
import { projected, rigidBodyMotions } from './assembly/rigid-body.ts';
import { centreOfGravity } from './recovery/weight.ts';
import { WORKER_SCRIPT } from './solve.ts';
import { Crew } from './threads/crew.ts';
import { visitAll, type Visitor } from './threads/pass.ts';

export interface Weighing {
  /** In the deck's own units: WTMASS is not applied. */
  readonly mass: number;
  /** In basic axes; absent without mass. */
  readonly centre?: Vec3;
  /** How many elements were weighed. */
  readonly elements: number;
  /** The elements whose shape or section an analysis would refuse. */
  readonly problems: readonly Problem[];
}

/** Makes the matrices of every element without solving, and weighs the elements that are sound. */
export function weigh(model: Model, log: Log): Weighing {
  const trial: Visitor<void> = {
    takes: () => true,
    visit: ({ element }) => void element.stiffness?.(),
    finish: () => undefined,
  };
  const { faults } = visitAll(model, trial, () => undefined);
  const kinds = [...model.elements.kinds];
  for (const [index] of faults) kinds[index] = { ...kinds[index], formulation: undefined };
  const sound = { ...model, elements: { ...model.elements, kinds } };
  const refused = faults.map(([index, cause]) =>
    model.problem(cause, model.elements.entries[index]),
  );

  let weight: Omit<Weighing, 'problems'> = { mass: 0, elements: 0 };
  const overflows = problemsOf(() => {
    const crew = new Crew(sound, log, WORKER_SCRIPT, 1);
    const M = projected(assembleMass(sound, crew), rigidBodyMotions(model.points, ZERO3));
    const mass = Math.max(...[0, 1, 2].map((i) => entry(M, i, i))) / model.parameters.massFactor;
    weight = {
      mass,
      centre: mass > 0 ? centreOfGravity(M) : undefined,
      elements: kinds.length - faults.length,
    };
  });
  return { ...weight, problems: [...capProblems(refused), ...overflows] };
}
