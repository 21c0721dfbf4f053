import { card } from '../language/card.ts';
import { either, unused } from '../language/field.ts';
import { idList, several, vector, zeros } from '../language/lists.ts';
import {
  components,
  id,
  integer,
  keyword,
  node,
  real,
  ref,
  refOrZero,
} from '../language/scalars.ts';
import {
  COSMIC,
  distinctEnds,
  distinctNodes,
  eid,
  frame,
  grid,
  material,
  maybe,
  MSC,
  nodes,
  nsm,
  orientation,
  property,
  zero,
} from './common.ts';

const pid = id('property');
const paired = { perCard: 2, check: distinctNodes } as const;
const rodSection = {
  mid: material,
  a: zero.is('area'),
  j: zero.is('torsion constant'),
  c: zero.is('radius for the torsional stress'),
  nsm,
};

export const CROD = card(
  'CROD',
  'Rod carrying tension and torsion',
  { eid, pid: property('PROD'), g: nodes(2) },
  paired,
);
export const CONROD = card(
  'CONROD',
  'Rod with its own section',
  { eid, g: nodes(2), ...rodSection },
  { check: distinctNodes },
);
export const PROD = card('PROD', 'Section of a rod', { pid, ...rodSection });

export const CTUBE = card(
  'CTUBE',
  'Tube carrying tension and torsion',
  { eid, pid: property('PTUBE'), g: nodes(2) },
  paired,
);
export const PTUBE = card('PTUBE', 'Section of a tube', {
  pid,
  mid: material,
  od: real.is('outer diameter'),
  t: maybe.is('wall thickness; blank or 0 for a solid rod'),
  nsm,
  od2: maybe.is('outer diameter at the second grid, for heat transfer only'),
});

export const CVISC = card(
  'CVISC',
  'Viscous damper between two grids',
  { eid, pid: property('PVISC'), g: nodes(2) },
  paired,
);
export const PVISC = card(
  'PVISC',
  'Coefficients of a viscous damper',
  { pid, ce: zero.is('in extension'), cr: zero.is('in rotation') },
  { perCard: 2 },
);

const ends = { ga: node(), gb: node() };
const offt = keyword('GGG', 'BGG', 'GGO', 'BGO', 'GOG', 'BOG', 'GOO', 'BOO')
  .optional()
  .is('systems of the orientation vector and of the two offsets');
const barFlag = either({ f: integer.optional().is('COSMIC: 1 for a vector, 2 for a grid'), offt });
const pinsAndOffsets = {
  pa: components.or(0).is('components released at end A'),
  pb: components.or(0).is('components released at end B'),
  wa: vector.is('offset of end A'),
  wb: vector.is('offset of end B'),
};
const barProperty = ref('property', 'PBAR', 'PBARL')
  .optional()
  .is("blank for BAROR's, or else EID");

export const CBAR = card(
  'CBAR',
  'Prismatic beam',
  { eid, pid: barProperty, ...ends, ...orientation, ...barFlag, ...pinsAndOffsets },
  { check: distinctEnds },
);

export const BAROR = card('BAROR', 'Defaults for the blank fields of every CBAR', {
  ...unused(1),
  pid: ref('property', 'PBAR', 'PBARL').optional(),
  ...unused(2),
  ...orientation,
  ...barFlag,
});

const stressPoint = zeros(2).is('stress point (y, z)');

export const PBAR = card('PBAR', 'Section of a bar', {
  pid,
  mid: material,
  a: zero.is('area'),
  i1: zero.is('second moment for bending in plane 1'),
  i2: zero.is('second moment for bending in plane 2'),
  j: zero.is('torsion constant'),
  nsm,
  ...unused(1),
  c: stressPoint,
  d: stressPoint,
  e: stressPoint,
  f: stressPoint,
  k1: maybe.is('shear area factor in plane 1; blank or 0 for no shear flexibility'),
  k2: maybe.is('the same in plane 2'),
  i12: zero.is('product of inertia'),
});

const warping = refOrZero('point').optional().is('scalar point for warping');

export const CBEAM = card(
  'CBEAM',
  'Tapered beam',
  {
    eid,
    pid: ref('property', 'PBEAM', 'PBEAML').optional(),
    ...ends,
    ...orientation,
    ...either({ bit: maybe.is('built-in twist'), offt }),
    ...pinsAndOffsets,
    sa: warping,
    sb: warping,
  },
  { ...MSC, check: distinctEnds },
);

export const BEAMOR = card(
  'BEAMOR',
  'Defaults for the blank fields of every CBEAM',
  {
    ...unused(1),
    pid: ref('property', 'PBEAM', 'PBEAML').optional(),
    ...unused(2),
    ...orientation,
    offt,
  },
  MSC,
);

export const CBEND = card(
  'CBEND',
  'Curved beam',
  { eid, pid: property('PBEND'), ...ends, ...orientation, geom: integer },
  MSC,
);

export const CELBOW = card(
  'CELBOW',
  'Curved pipe',
  { eid, pid: property('PELBOW'), ...ends, ...orientation, f: integer.optional() },
  COSMIC,
);

const groundable = { ga: node(), gb: node('elastic', 0).or(0).is('0 for the ground') };
const cid = frame.optional().is("system of the element's axes");

export const CBUSH = card(
  'CBUSH',
  'Spring and damper in six components',
  {
    eid,
    pid: property('PBUSH'),
    ...groundable,
    ...orientation,
    cid,
    s: real.or(0.5).is('place of the spring between the grids'),
    ocid: refOrZero('frame', -1).or(-1).is('system of the offset; -1 uses S'),
    si: vector.is('offset of the spring'),
  },
  MSC,
);

export const CBUSH1D = card(
  'CBUSH1D',
  'Axial spring and damper',
  { eid, pid: property('PBUSH1D'), ...groundable, cid },
  MSC,
);
export const CGAP = card(
  'CGAP',
  'Gap',
  { eid, pid: property('PGAP'), ...ends, ...orientation, cid },
  MSC,
);

export const PLOTEL = card(
  'PLOTEL',
  'Line that is only drawn',
  { eid, g: several(2, grid) },
  { perCard: 2 },
);

export const CNGRNT = card(
  'CNGRNT',
  'Elements that are congruent: a hint for speed',
  { prid: ref('element'), secid: idList(ref('element')) },
  COSMIC,
);
