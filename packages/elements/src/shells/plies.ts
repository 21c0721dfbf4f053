import { apply, dot } from '@strake/linalg';
import type { PlyResponse } from '../response.ts';
import { failureIndex } from './failure.ts';
import type { Laminate } from './laminate.ts';
import { turnedTensor, type WallState } from './resultants.ts';
import type { Wall } from './section.ts';

/** The state of each ply. The strain that counts towards failure is the part that causes stress. */
export function plyResponses(
  wall: Wall,
  { plies, theory, bond }: Laminate,
  state: WallState,
): PlyResponse[] {
  const { strain: middle, curvature, shearForces, taper, N, free } = state;
  const rise = free && wall.membrane ? dot(free.rise, N) : 0;
  const gradient = (wall.bending && free?.gradients?.[0]) || 0;
  return plies.map(({ number, globalId, material, angle, strengths, ...laid }): PlyResponse => {
    const z = taper * laid.z;
    const inLaminate = [0, 1, 2].map((i) => middle[i] + z * curvature[i]);
    const strain = turnedTensor(inLaminate, Math.cos(angle), Math.sin(angle), 2);
    const heat = rise + gradient * (z - taper * wall.middle);
    const elastic = strain.map((total, i) => total - heat * material.alpha[i]);
    const stress = apply(material.D, elastic);
    const interlaminar = apply(laid.interlaminar, shearForces).map((tau) => tau / taper);
    return {
      number,
      globalId,
      z,
      strain,
      stress,
      interlaminar,
      theory,
      failureIndex:
        theory &&
        strengths &&
        failureIndex(theory, theory === 'STRAIN' ? elastic : stress, strengths),
      bondIndex: bond && Math.max(...interlaminar.map(Math.abs)) / bond,
    };
  });
}
