import { card } from '../language/card.ts';
import { unused } from '../language/field.ts';
import { after, groups, idList } from '../language/lists.ts';
import { component, components, node, real } from '../language/scalars.ts';
import { COSMIC, distinctEnds, eid, maybe, MSC } from './common.ts';

const leader = node('independent');
const follower = node('dependent');
const some = components.or(0);
const thermal = { alpha: maybe.is('thermal expansion'), tref: maybe.is('reference temperature') };
const leaders = groups({ g: leader, c: components }, { inset: true });
const followers = groups({ g: follower, c: components }, { inset: true });

/** After a list, the first real is ALPHA wherever it stands. */
function alphaFirst({ alpha, tref }: { alpha?: number; tref?: number }): string | false {
  return typeof tref === 'number' && typeof alpha !== 'number' && 'TREF needs an ALPHA before it';
}

export const CRIGD1 = card(
  'CRIGD1',
  'Grids that follow one grid in all components',
  { eid, ig: leader.is('independent grid'), g: idList(follower) },
  COSMIC,
);

export const CRIGD2 = card(
  'CRIGD2',
  'Components that follow one grid',
  { eid, ig: leader.is('independent grid'), dependent: groups({ g: follower, c: components }) },
  COSMIC,
);

export const CRIGD3 = card(
  'CRIGD3',
  'Components that follow six components of several grids',
  { eid, independent: leaders, dependent: after('MSET', followers) },
  COSMIC,
);

export const CRIGDR = card(
  'CRIGDR',
  'Rigid rod',
  {
    eid,
    g: leader.is('independent grid'),
    g1: follower,
    c1: component.is('dependent translation'),
  },
  { ...COSMIC, perCard: 2 },
);

const body = { eid, independent: leaders, dependent: after('UM', followers), ...thermal };
export const RBE1 = card('RBE1', 'Rigid body led by six components', body, {
  ...MSC,
  check: alphaFirst,
});
export const CRBE1 = card('CRBE1', "COSMIC's RBE1", body, { ...COSMIC, check: alphaFirst });

const spider = {
  eid,
  gn: leader.is('independent grid'),
  cm: components.is('dependent components'),
  gm: idList(follower).is('dependent grids'),
  ...thermal,
};
export const RBE2 = card('RBE2', 'Rigid body led by one grid', spider, {
  ...MSC,
  check: alphaFirst,
});
export const CRBE2 = card('CRBE2', "COSMIC's RBE2", spider, { ...COSMIC, check: alphaFirst });

const average = {
  eid,
  ...unused(1),
  refgrid: follower,
  refc: components,
  weights: groups({ wt: real, c: components, g: idList(leader) }),
  um: after('UM', followers).optional().is('dependent components, in place of REFC'),
  alpha: after('ALPHA', thermal.alpha),
  tref: thermal.tref,
};
export const RBE3 = card('RBE3', 'Grid that follows a weighted mean', average, {
  ...MSC,
  check: alphaFirst,
});
export const CRBE3 = card('CRBE3', "COSMIC's RBE3", average, { ...COSMIC, check: alphaFirst });

/** For connectivity, end A counts as the independent one. */
const ends = { ga: leader, gb: follower };
const independent = some.is('independent components');
const dependent = some.is('dependent components');

const bar = {
  eid,
  ...ends,
  cna: independent,
  cnb: independent,
  cma: dependent,
  cmb: dependent,
  ...thermal,
};
export const RBAR = card('RBAR', 'Rigid bar', bar, { ...MSC, check: distinctEnds });
export const CRBAR = card('CRBAR', "COSMIC's RBAR", bar, { ...COSMIC, check: distinctEnds });

const rod = { eid, ...ends, cma: dependent, cmb: dependent, ...thermal };
export const RROD = card('RROD', 'Rigid rod', rod, { ...MSC, check: distinctEnds });
export const CRROD = card('CRROD', "COSMIC's RROD", rod, { ...COSMIC, check: distinctEnds });

const triangle = {
  eid,
  ...ends,
  gc: follower,
  cna: independent,
  cnb: independent,
  cnc: independent,
  ...unused(1),
  cma: dependent,
  cmb: dependent,
  cmc: dependent,
  ...thermal,
};
export const RTRPLT = card('RTRPLT', 'Rigid triangle', triangle, MSC);
export const CRTRPLT = card('CRTRPLT', "COSMIC's RTRPLT", triangle, COSMIC);

const spline = {
  eid,
  dl: real.or(0.1).is('D/L: diameter of the tube over its length'),
  g1: leader,
  points: groups({ g: follower, c: dependent }),
};
export const RSPLINE = card('RSPLINE', 'Grids that follow an elastic curve', spline, MSC);
export const CRSPLINE = card('CRSPLINE', "COSMIC's RSPLINE", spline, COSMIC);
