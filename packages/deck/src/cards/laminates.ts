import { card } from '../language/card.ts';
import { BLANK } from '../language/datum.ts';
import { Field, unused } from '../language/field.ts';
import { groups, writingItems } from '../language/lists.ts';
import { id, integer, keyword, real } from '../language/scalars.ts';
import { COSMIC, material, maybe, MSC, nsm, zero } from './common.ts';

const heading = {
  pid: id('property'),
  z0: maybe.is('from the reference plane to the lower face; -T/2 when blank'),
  nsm,
  sb: maybe.is('shear strength of the bond'),
  ft: keyword('HILL', 'HOFF', 'TSAI', 'STRESS', 'STRAIN', 'STRN').optional().is('failure theory'),
};
const lam = keyword('ALL', 'SYM', 'MEM', 'SYMMEM', 'BEND', 'SMEAR', 'SMCORE')
  .or('ALL')
  .is('how the plies make the laminate');
const general = {
  ...heading,
  tref: maybe.is(
    "reference temperature; when blank, 0 in MSC's dialect and the plies' in COSMIC's",
  ),
  ge: zero.is('structural damping'),
  lam,
};

const t = maybe.is("thickness; the previous ply's when blank");
const theta = maybe.is(
  "angle from the element's material axis; when blank, 0 in MSC's dialect and the previous ply's in COSMIC's",
);
const ply = {
  mid: material.optional().is("the previous ply's when blank"),
  t,
  theta,
  sout: keyword('YES', 'NO').optional().is('without effect: every ply is reported'),
};

export const PCOMP = card('PCOMP', 'Laminate, from the bottom ply up', {
  ...general,
  plies: groups(ply),
});

export const PCOMPG = card(
  'PCOMPG',
  'Laminate whose plies have global numbers',
  { ...general, plies: groups({ gplyid: integer, ...ply, ...unused(3) }) },
  MSC,
);

/** Each field is a ply, so a blank between two angles could be a ply or a gap. */
const angles = new Field<readonly number[]>({
  kind: 'reals',
  read(cursor) {
    const list: number[] = [];
    while (cursor.nextFilled() < cursor.length) {
      if (cursor.kind() === BLANK) cursor.fail('a ply has no angle');
      list.push(zero.read(cursor) as number);
    }
    return list.length > 0 ? list : undefined;
  },
  write: writingItems(Infinity, (list, draft) =>
    list.forEach((one) => real.codec.write(one, draft)),
  ),
});

export const PCOMP1 = card(
  'PCOMP1',
  'Laminate of one material and one ply thickness',
  { ...heading, mid: material, tply: real.is('thickness of each ply'), lam, thetas: angles },
  COSMIC,
);

export const PCOMP2 = card(
  'PCOMP2',
  'Laminate of one material',
  { ...heading, mid: material, ...unused(1), lam, plies: groups({ t, theta }) },
  COSMIC,
);
