import { card } from '../language/card.ts';
import { unused } from '../language/field.ts';
import { after, groups, terms, vector, zeros } from '../language/lists.ts';
import { component, id, linked, node, refOrZero } from '../language/scalars.ts';
import { eid, frame, property, zero } from './common.ts';

const pid = id('property');
const existing = linked({ space: 'point', role: 'refers', couples: 'elastic' }, 0);
/** Naming a scalar point on a scalar element creates it. */
const scalarPoint = linked({ space: 'point', role: 'joins', couples: 'elastic' }, 0)
  .or(0)
  .is('0 for the ground');
/** A point without a component after it may be such a scalar point. */
const terminal = scalarPoint.with({
  read: (cursor) => (cursor.datum(cursor.at + 1) ? existing : scalarPoint).codec.read(cursor),
});

const terminals = { g1: terminal, c1: component.or(0), g2: terminal, c2: component.or(0) };
const scalars = { s1: scalarPoint, s2: scalarPoint };
const spring = { ge: zero.is('structural damping'), s: zero.is('stress per unit of force') };
const two = { perCard: 2 } as const;
const four = { perCard: 4 } as const;

export const CELAS1 = card('CELAS1', 'Spring', { eid, pid: property('PELAS'), ...terminals });
export const CELAS2 = card('CELAS2', 'Spring with its own stiffness', {
  eid,
  k: zero,
  ...terminals,
  ...spring,
});
export const CELAS3 = card(
  'CELAS3',
  'Spring on scalar points',
  { eid, pid: property('PELAS'), ...scalars },
  two,
);
export const CELAS4 = card(
  'CELAS4',
  'Spring on scalar points, with its own stiffness',
  { eid, k: zero, ...scalars },
  two,
);
export const PELAS = card('PELAS', 'Property of a spring', { pid, k: zero, ...spring }, two);

export const CMASS1 = card('CMASS1', 'Scalar mass', { eid, pid: property('PMASS'), ...terminals });
export const CMASS2 = card('CMASS2', 'Scalar mass with its own value', {
  eid,
  m: zero,
  ...terminals,
});
export const CMASS3 = card(
  'CMASS3',
  'Mass on scalar points',
  { eid, pid: property('PMASS'), ...scalars },
  two,
);
export const CMASS4 = card(
  'CMASS4',
  'Mass on scalar points, with its own value',
  { eid, m: zero, ...scalars },
  two,
);
export const PMASS = card('PMASS', 'Property of a scalar mass', { pid, m: zero }, four);

export const CDAMP1 = card('CDAMP1', 'Damper', { eid, pid: property('PDAMP'), ...terminals });
export const CDAMP2 = card('CDAMP2', 'Damper with its own coefficient', {
  eid,
  b: zero,
  ...terminals,
});
export const CDAMP3 = card(
  'CDAMP3',
  'Damper on scalar points',
  { eid, pid: property('PDAMP'), ...scalars },
  two,
);
export const CDAMP4 = card(
  'CDAMP4',
  'Damper on scalar points, with its own coefficient',
  { eid, b: zero, ...scalars },
  two,
);
export const PDAMP = card('PDAMP', 'Property of a damper', { pid, b: zero }, four);

export const CONM1 = card('CONM1', 'Mass matrix at a grid', {
  eid,
  g: node(),
  cid: frame.or(0),
  m: zeros(21).is('lower triangle by rows: M11, M21, M22, M31 and so on'),
});

export const CONM2 = card('CONM2', 'Rigid mass at a grid', {
  eid,
  g: node(),
  cid: refOrZero('frame', -1).or(0).is('system of X and I; -1 makes X a position in basic axes'),
  m: zero,
  x: vector.is('offset of the centre of gravity'),
  ...unused(1),
  i: zeros(6).is('I11, I21, I22, I31, I32, I33 about the centre of gravity'),
});

type Freedoms = { ui?: readonly unknown[]; ud?: readonly unknown[] };

const freedoms = groups({
  g: linked({ space: 'point', role: 'refers', couples: 'elastic' }),
  c: component.or(0),
});
const triangle = terms(({ ui = [] }: Freedoms) => (ui.length * (ui.length + 1)) / 2).optional();
const rectangle = terms(({ ui = [], ud = [] }: Freedoms) => ui.length * ud.length).optional();

export const GENEL = card(
  'GENEL',
  'Element given by its stiffness or flexibility matrix',
  {
    eid,
    ...unused(1),
    ui: freedoms.is('the freedoms of the matrix'),
    ud: after('UD', freedoms, 1).or([]).is('the freedoms that support it'),
    k: after('K', triangle).is('stiffness: lower triangle by columns'),
    z: after('Z', triangle).is('flexibility: lower triangle by columns'),
    s: after('S', rectangle).is('rigid motion of UI for each UD, by rows'),
  },
  { check: ({ k, z }) => !k === !z && 'it needs either K or Z' },
);
