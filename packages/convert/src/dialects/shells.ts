/** CQUAD4, CTRIA3 and their properties, which both dialects have, with different defaults. */
import {
  type CardObject,
  CQUAD4,
  CQUADR,
  CTRIA3,
  CTRIAR,
  PCOMP,
  PCOMP1,
  PCOMP2,
  PCOMPG,
  PSHELL,
} from '@strake/deck';
import { listedPlies } from '@strake/model';
import { refuseIf } from '../remarks.ts';
import { massless } from './plates.ts';
import { type Conversion, type Entries, lacking, rule, without } from './rule.ts';

const LAMINATES = [PCOMP, PCOMP1, PCOMP2, PCOMPG];
const STRAIN_THEORIES: unknown[] = ['STRAIN', 'STRN'];
const EIGHT_GRIDS = 'with eight grids and SHLNORM cards it is a shell that MSC does not have';

function pshellOf({ pid, eid }: CardObject, { catalogue }: Conversion): CardObject | undefined {
  return catalogue.all('property', pid ?? eid).find(({ card }) => card === 'PSHELL');
}

/** Every blank is filled, since the dialects fill them differently. */
function pliesOf(card: CardObject, { deck }: Conversion): { mid: number; t: number }[] {
  const given = (card.plies ?? []) as { sout?: string }[];
  const plies = listedPlies(card as never, deck.dialect === 'cosmic');
  return plies.map(({ mid, t, theta }, k) => ({ mid, t, theta, sout: given[k]?.sout }));
}

function laminateToMsc(card: CardObject, conversion: Conversion): CardObject {
  const { catalogue, crosses, warn } = conversion;
  if (!crosses && ['PCOMP', 'PCOMPG'].includes(card.card)) return card;
  const { pid, z0, nsm, sb, ge, lam } = card;
  const isStrain = STRAIN_THEORIES.includes(card.ft);
  const plies = pliesOf(card, conversion).map((ply) => {
    if (!isStrain || !crosses) return ply;
    const isMat8 = catalogue.needed('material', ply.mid).card === 'MAT8';
    refuseIf(!isMat8, 'only a MAT8 holds limits of strain in MSC');
    return { ...ply, mid: catalogue.materialWith(ply.mid, { strn: 1 }) };
  });
  if (card.ft === 'STRESS')
    warn('Strake takes the failure theory STRESS, but MSC NASTRAN does not');
  const [first] = pliesOf(card, conversion);
  const tref = card.tref ?? catalogue.all('material', first.mid)[0]?.tref;
  const ft = isStrain ? 'STRN' : card.ft;
  const heading = { card: 'PCOMP', pid, z0, nsm, sb, ft, tref, ge };
  if (lam === 'SYMMEM') return { ...heading, lam: 'MEM', plies: [...plies, ...plies.toReversed()] };
  return { ...heading, lam: lam === 'ALL' ? undefined : lam, plies };
}

/** COSMIC takes TREF from the plies' materials, and limits as strains just under STRAIN. */
function laminateToCosmic(card: CardObject, conversion: Conversion): CardObject {
  const { catalogue, crosses, note } = conversion;
  if (!crosses && card.card !== 'PCOMPG') return card;
  refuseIf(/^(BEND|SMEAR|SMCORE)$/.test(String(card.lam)), `COSMIC has no LAM = ${card.lam}`);
  const isStrain = STRAIN_THEORIES.includes(card.ft);
  const plies = pliesOf(card, conversion).map((ply) => {
    const holdsStrains = catalogue.needed('material', ply.mid).strn === 1;
    refuseIf(
      card.ft && holdsStrains !== isStrain,
      'in COSMIC, limits are strains just under STRAIN',
    );
    return { ...ply, mid: catalogue.materialWith(ply.mid, { tref: Number(card.tref ?? 0) }) };
  });
  if (card.card === 'PCOMPG') note('becomes a PCOMP: its plies are numbered from 1');
  const heading = without(lacking(card, 'ge'), 'tref');
  return { ...heading, card: 'PCOMP', ft: isStrain ? 'STRAIN' : card.ft, plies };
}

export const SHELLS_TO_MSC: Entries = [
  ...rule([CQUAD4, CTRIA3], (card, conversion) => {
    const corners = card.g?.length ?? 0;
    refuseIf(corners > 4, EIGHT_GRIDS);
    if (corners === 4 && conversion.crosses)
      conversion.warn('its stresses are now along the bisector of its diagonals, not side 1-2');
    const { mtheta, mcsid, zo } = pshellOf(card, conversion) ?? { card: 'PSHELL' };
    const hasAxis = (card.theta ?? card.mcid) !== undefined;
    return { ...card, ...(!hasAxis && { theta: mtheta, mcid: mcsid }), zoffs: card.zoffs ?? zo };
  }),
  ...rule(PSHELL, (card, conversion) => {
    if ((card.stheta ?? card.scsid) !== undefined)
      conversion.warn("MSC has no SCSID: stresses are in element axes; see 'solve --stress-axes'");
    const { mid1, mid2 = 0 } = card;
    const bare = without(card, 'mtheta', 'mcsid', 'stheta', 'scsid', 'zo');
    const isWeightless = conversion.crosses && !mid1 && mid2 > 0;
    return isWeightless ? { ...bare, mid2: massless(mid2, conversion) } : bare;
  }),
  ...rule(LAMINATES, laminateToMsc),
];

export const SHELLS_TO_COSMIC: Entries = [
  ...rule([CQUAD4, CTRIA3, CQUADR, CTRIAR], (card, conversion) => {
    const corners = card.g?.length ?? 0;
    if (corners > 4) return card;
    const name = corners === 3 ? 'CTRIA3' : 'CQUAD4';
    if (name !== card.card) conversion.warn(`becomes a ${name}, which Strake solves alike`);
    else if (corners === 4 && conversion.crosses)
      conversion.warn('its stresses are now along side 1-2, not the bisector of its diagonals');
    const shell = { ...without(card, 'tflag'), card: name };
    if (!card.tflag || !card.t) return shell;
    const t = Number(pshellOf(card, conversion)?.t);
    refuseIf(!t, 'COSMIC has no TFLAG, and no PSHELL gives the thickness to multiply by');
    return { ...shell, t: card.t.map((ratio) => (ratio || 1) * t) };
  }),
  ...rule(PSHELL, (card, { catalogue, crosses, note }) => {
    const { mid1, mid2 = 0, t = 0, nsm = 0 } = card;
    refuseIf(mid2 < 0, 'COSMIC has no plane strain');
    const rho = crosses && !mid1 && mid2 ? Number(catalogue.needed('material', mid2).rho ?? 0) : 0;
    if (rho === 0) return card;
    refuseIf(t === 0, 'without MID1 COSMIC counts no density, and there is no T to make it NSM');
    note('without MID1 COSMIC counts no density, so its mass at thickness T is now in NSM');
    return { ...card, nsm: nsm + rho * t };
  }),
  ...rule(LAMINATES, laminateToCosmic),
];
