import { PCOMP, PCOMP1, PCOMP2, PCOMPG, type ValueOf } from '@strake/deck';
import { ElementError, laminatedWall, type Layup, type Ply, type Wall } from '@strake/elements';
import { radians } from '../geometry/frame.ts';
import { inPlaneStress, type Materials } from '../materials/laws.ts';
import { inPlyShear, strengthsFor } from '../materials/plies.ts';
import { CardError } from '../reading.ts';

export const LAMINATES = [PCOMP, PCOMPG, PCOMP1, PCOMP2];
export type LaminateCard = ValueOf<(typeof LAMINATES)[number]>;

export interface ListedPly {
  readonly mid: number;
  readonly t: number;
  readonly theta: number;
  readonly gplyid?: number;
}

/** The plies as the card lists them, with their blanks filled. */
export function listedPlies(card: LaminateCard, isCosmic: boolean): ListedPly[] {
  const given: readonly Partial<ListedPly>[] =
    card.card === 'PCOMP1' ? card.thetas.map((theta) => ({ theta, t: card.tply })) : card.plies;
  const keepsAngle = isCosmic || card.card === 'PCOMP2';
  const plies: ListedPly[] = [];
  for (const { gplyid, ...own } of given) {
    const previous = plies.at(-1);
    const mid = own.mid ?? previous?.mid ?? ('mid' in card ? card.mid : undefined);
    const t = own.t ?? previous?.t;
    if (mid === undefined) throw new CardError('its first ply has no material');
    if (t === undefined || t <= 0)
      throw new CardError(`ply ${plies.length + 1} needs a positive thickness`);
    if (gplyid !== undefined && plies.some((ply) => ply.gplyid === gplyid))
      throw new CardError(`global ply ${gplyid} is named twice`);
    plies.push({ mid, t, gplyid, theta: own.theta ?? ((keepsAngle && previous?.theta) || 0) });
  }
  if (card.lam === 'SMCORE' && plies.length < 2)
    throw new CardError('it needs faces and a core', 'lam');
  if (card.sb !== undefined && card.sb < 0) throw new CardError('it may not be negative', 'sb');
  return plies;
}

/** SMCORE's last ply is the core, and half of each of the others lies on either side of it. */
function layersOf(lam: LaminateCard['lam'], plies: readonly Ply[]): Layup['layers'] {
  if (lam === 'SMEAR') return [plies];
  if (lam !== 'SMCORE') return plies.map((ply) => [ply]);
  const face = plies.slice(0, -1).map((ply) => ({ ...ply, thickness: ply.thickness / 2 }));
  return [face, plies.slice(-1), face];
}

const ONLY: Partial<Record<LaminateCard['lam'], Layup['only']>> = {
  MEM: 'membrane',
  SYMMEM: 'membrane',
  BEND: 'bending',
  SMEAR: 'thin',
};

export function laminateWall(card: LaminateCard, material: Materials, isCosmic: boolean): Wall {
  const { lam, z0, nsm, sb, ft } = card;
  const theory = ft === 'STRN' ? 'STRAIN' : ft;
  const listed = listedPlies(card, isCosmic);
  const all = lam === 'SYM' || lam === 'SYMMEM' ? [...listed, ...listed.toReversed()] : listed;
  const plies = all.map(({ mid, t, theta, gplyid }, k): Ply => ({
    number: k + 1,
    globalId: gplyid,
    material: material(mid, inPlaneStress),
    shear: material(mid, inPlyShear),
    strengths: theory && material(mid, strengthsFor(theory, isCosmic)),
    thickness: t,
    angle: radians(theta),
  }));
  try {
    const layers = layersOf(lam, plies);
    return laminatedWall({
      layers,
      bottom: z0,
      nsm,
      only: ONLY[lam],
      theory,
      bond: sb || undefined,
    });
  } catch (error) {
    throw error instanceof ElementError ? new CardError(error.message) : error;
  }
}
