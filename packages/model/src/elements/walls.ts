import { PSHELL, type ValueOf } from '@strake/deck';
import { type Elastic, plainWall, type Wall } from '@strake/elements';
import { inverse, scale } from '@strake/linalg';
import {
  inPlaneStrain,
  inPlaneStress,
  inTransverseShear,
  type Materials,
} from '../materials/laws.ts';
import { CardError, type Reading } from '../reading.ts';
import { type LaminateCard, LAMINATES, laminateWall, listedPlies } from './laminates.ts';

type Pshell = ValueOf<typeof PSHELL>;

/** A PSHELL or a laminate. */
export interface ShellProperty extends Partial<
  Pick<Pshell, 'mtheta' | 'mcsid' | 'stheta' | 'scsid' | 'zo'>
> {
  readonly entry: number;
  /** Absent where the elements must give theirs. */
  readonly t?: number;
  /** The material that is the element's own. */
  readonly mid: number;
  /** The stress-free temperature, where it is not that material's. */
  readonly tref?: number;
  wall(thickness: number, material: Materials): Wall;
}

const PLANE_STRAIN = -1;

/** NASTRAN counts z downwards in the coupling, so B = −T²G₄. */
function pshellWall(card: Pshell, t: number, material: Materials, isCosmic: boolean): Wall {
  const { mid1, mid2 = 0, mid3, mid4, z1, z2 } = card;
  const sheet = (mid = 0): Elastic | undefined =>
    mid > 0 ? material(mid, inPlaneStress) : undefined;
  const membrane = mid1 && mid2 === PLANE_STRAIN ? material(mid1, inPlaneStrain) : sheet(mid1);
  const [bending, coupling] = [sheet(mid2), sheet(mid4)];
  const shear = bending && mid3 ? material(mid3, inTransverseShear) : undefined;
  if (coupling && membrane && !inverse(membrane.D))
    throw new CardError('a membrane that is coupled to bending needs all of its moduli', 'mid1');
  return plainWall({
    thickness: t,
    membrane,
    bending,
    inertia: (card.bending * t ** 3) / 12,
    coupling: coupling && { D: scale(-t * t, coupling.D), alpha: coupling.alpha },
    shear: shear && scale(card.shear * t, shear),
    // Without MID1, MSC takes the density of MID2, and COSMIC takes none.
    density: (membrane ?? (isCosmic ? undefined : bending))?.rho ?? 0,
    nsm: card.nsm,
    fibres: [z1, z2],
  });
}

function pshellProperty({ deck, log }: Reading, card: Pshell): ShellProperty {
  const { mid1, t, mid2 = 0, bending, mid3, shear, mid4 } = card;
  const bends = mid2 > 0;
  if (!mid1 && !bends) throw new CardError('it needs MID1 or MID2');
  if (t !== undefined && t <= 0) throw new CardError('it must be positive', 't');
  if (bends && bending <= 0) throw new CardError('it must be positive', 'bending');
  if (bends && mid3 && shear <= 0) throw new CardError('it must be positive', 'shear');
  if (mid4 && !(mid1 && bends)) throw new CardError('it needs both MID1 and MID2', 'mid4');
  if (mid2 === PLANE_STRAIN)
    log.note(
      deck.problem(
        card,
        'in plane strain, the stress along the normal has no column, but is counted in von Mises',
        'mid2',
      ),
    );
  return {
    ...card,
    mid: mid1 || mid2,
    wall: (thickness, material) => pshellWall(card, thickness, material, deck.dialect === 'cosmic'),
  };
}

/** Of what a laminate's materials lack, or disagree on. */
function warnOfPlies(
  { deck, log }: Reading,
  card: LaminateCard,
  { laminate }: Wall,
  references: readonly number[],
): void {
  const warn = (cause: string, field?: string): void => log.warn(deck.problem(card, cause, field));
  const unjudged = card.ft && laminate?.plies.find(({ strengths }) => !strengths);
  if (unjudged)
    warn(
      `no failure index for plies whose material lacks a limit in tension or shear, such as ply ${unjudged.number}`,
      'ft',
    );
  if (new Set(references).size > 1)
    warn(
      `its materials differ in TREF; all plies are free of stress at the first one's, ${references[0]}`,
    );
  if (card.lam === 'SMCORE')
    warn("the plies are both faces together, as in MSC NASTRAN; NX's are one face", 'lam');
}

function laminateProperty(reading: Reading, card: LaminateCard): ShellProperty {
  const isCosmic = reading.deck.dialect === 'cosmic';
  const plies = listedPlies(card, isCosmic);
  const copies = card.lam.startsWith('SYM') ? 2 : 1;
  const tref = 'ge' in card ? (card.tref ?? (isCosmic ? undefined : 0)) : undefined;
  let isChecked = false;
  return {
    entry: card.entry,
    t: copies * plies.reduce((total, { t }) => total + t, 0),
    mid: plies[0].mid,
    tref,
    wall(_, material) {
      const wall = laminateWall(card, material, isCosmic);
      const references = plies.map(({ mid }) => tref ?? material(mid, (own) => own.tref));
      if (!isChecked) warnOfPlies(reading, card, wall, references);
      isChecked = true;
      return wall;
    },
  };
}

export function readShellProperties(reading: Reading): Map<number, ShellProperty> {
  const properties = new Map<number, ShellProperty>();
  reading.each(PSHELL, (card) => properties.set(card.pid, pshellProperty(reading, card)));
  for (const declaration of LAMINATES)
    reading.each(declaration, (card) => properties.set(card.pid, laminateProperty(reading, card)));
  return properties;
}
