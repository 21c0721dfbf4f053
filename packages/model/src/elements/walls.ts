import type { PSHELL, ValueOf } from '@strake/deck';
import { plainWall, type Wall } from '@strake/elements';
import { scale } from '@strake/linalg';
import { inPlaneStrain, inPlaneStress, inTransverseShear, type Law } from '../materials/laws.ts';
import { CardError } from '../reading.ts';

export type Pshell = ValueOf<typeof PSHELL>;

/** A material by id, as the element at hand finds it. */
export type Materials = <T>(id: number, law: Law<T>) => T;

const PLANE_STRAIN = -1;

export function checkPshell({ mid1, t, mid2 = 0, bending, mid3, shear, mid4 }: Pshell): void {
  const bends = mid2 > 0;
  if (!mid1 && !bends) throw new CardError('it needs MID1 or MID2');
  if (t !== undefined && t <= 0) throw new CardError('it must be positive', 't');
  if (bends && bending <= 0) throw new CardError('it must be positive', 'bending');
  if (bends && mid3 && shear <= 0) throw new CardError('it must be positive', 'shear');
  if (mid4 && !(mid1 && bends)) throw new CardError('it needs both MID1 and MID2', 'mid4');
}

/** NASTRAN counts z downwards in the coupling, so B = −T²G₄. Without MID1, MID2 gives the density. */
export function pshellWall(card: Pshell, t: number, material: Materials): Wall {
  const { mid1, mid2 = 0, mid3, mid4, z1, z2 } = card;
  const membrane = mid1
    ? material(mid1, mid2 === PLANE_STRAIN ? inPlaneStrain : inPlaneStress)
    : undefined;
  const bending = mid2 > 0 ? material(mid2, inPlaneStress) : undefined;
  const shear = bending && mid3 ? material(mid3, inTransverseShear) : undefined;
  return plainWall({
    thickness: t,
    membrane,
    bending,
    inertia: (card.bending * t ** 3) / 12,
    coupling: mid4 ? scale(-t * t, material(mid4, inPlaneStress).D) : undefined,
    shear: shear && scale(card.shear * t, shear),
    density: (membrane ?? bending)?.rho ?? 0,
    nsm: card.nsm,
    fibres: [z1, z2],
  });
}
