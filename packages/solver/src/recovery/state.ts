import type { FreeStrain } from '@strake/elements';
import { addScaled, multiplySymmetric, type SymmetricMatrix } from '@strake/linalg';
import { combinedStrain, type FreeStrains } from '@strake/model';
import { Role, type Sets } from '../sets/sets.ts';

/** A solution on all freedoms, in their displacement axes. */
export interface State {
  readonly displacements: Float64Array;
  readonly load?: Float64Array;
  readonly spcForces: Float64Array;
  readonly mpcForces: Float64Array;
  /** 1 at each freedom that is held, and 2 at each that takes part in an MPC. */
  readonly constrained: Uint8Array;
  readonly strains?: FreeStrains;
}

export const HELD = 1;
export const TIED = 2;

export interface Balance extends Pick<State, 'spcForces' | 'mpcForces' | 'constrained'> {
  /** Tᵀ(K u − P) at the freedoms that were solved for, and zero elsewhere. */
  readonly residual: Float64Array;
}

/** Splits K u − P into the forces of the constraints and what is left over. */
export function balance(
  K: SymmetricMatrix,
  sets: Sets,
  u: Float64Array,
  P: Float64Array,
  supports: readonly number[] = [],
): Balance {
  const constrained = sets.roles.map((role) =>
    role === Role.fixed || role === Role.singular ? HELD : 0,
  );
  for (const freedom of supports) constrained[freedom] = HELD;
  for (const freedom of sets.tied) constrained[freedom] |= TIED;
  const unbalanced = addScaled(multiplySymmetric(K, u), -1, P);
  const passedOn = sets.passOn(unbalanced);
  return {
    spcForces: passedOn.map((force, freedom) => (constrained[freedom] & HELD ? force : 0)),
    residual: passedOn.map((force, freedom) => (constrained[freedom] & HELD ? 0 : force)),
    mpcForces: addScaled(unbalanced.slice(), -1, passedOn),
    constrained,
  };
}

type Terms = readonly (readonly [factor: number, state: State])[];

function combinedStrains(terms: Terms): FreeStrains | undefined {
  return terms
    .find(([, { strains }]) => strains)?.[1]
    .strains?.map((_, element) => {
      const parts = terms.flatMap(([factor, { strains }]): [number, FreeStrain][] => {
        const strain = strains?.[element];
        return strain ? [[factor, strain]] : [];
      });
      return parts.length > 0 ? combinedStrain(parts) : undefined;
    });
}

/** Σ cᵢ · stateᵢ */
export function combinedState(terms: Terms): State {
  const { length } = terms[0][1].displacements;
  const total = (part: (state: State) => Float64Array | undefined): Float64Array =>
    terms.reduce<Float64Array>(
      (sum, [factor, state]) => addScaled(sum, factor, part(state) ?? []),
      new Float64Array(length),
    );
  return {
    displacements: total(({ displacements }) => displacements),
    load: total(({ load }) => load),
    spcForces: total(({ spcForces }) => spcForces),
    mpcForces: total(({ mpcForces }) => mpcForces),
    constrained: new Uint8Array(length).map((_, i) =>
      terms.reduce((flags, [, { constrained }]) => flags | constrained[i], 0),
    ),
    strains: combinedStrains(terms),
  };
}
