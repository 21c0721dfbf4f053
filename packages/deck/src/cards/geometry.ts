import { card } from '../language/card.ts';
import { either, unused } from '../language/field.ts';
import { groups, idList, vector } from '../language/lists.ts';
import {
  components,
  id,
  integer,
  member,
  name,
  refOrZero,
  sequenceNumber,
} from '../language/scalars.ts';
import { frame, grid, maybe, point } from './common.ts';

const cp = frame.optional().is('system of the position');
const freedoms = {
  cd: refOrZero('frame', -1).optional().is('system of the displacements; -1 for a fluid point'),
  ps: components.optional().is('permanently fixed components'),
  seid: integer.optional().is('superelement'),
};

export const GRID = card('GRID', 'Grid point', { id: id('point'), cp, x: vector, ...freedoms });

export const GRDSET = card('GRDSET', 'Defaults for the blank fields of every GRID', {
  ...unused(1),
  cp,
  ...unused(3),
  ...freedoms,
});

export const SPOINT = card('SPOINT', 'Scalar points', { ids: idList(member('point')) });

export const SEQGP = card(
  'SEQGP',
  'Sequence numbers of points',
  { points: groups({ id: point, seqid: sequenceNumber }, { most: 4 }) },
  { dotted: true },
);

const byGrids = {
  cid: id('frame'),
  g1: grid.is('origin'),
  g2: grid.is('on the z axis'),
  g3: grid.is('in the xz plane'),
};

export const CORD1R = card('CORD1R', 'Rectangular system on three grids', byGrids, { perCard: 2 });
export const CORD1C = card('CORD1C', 'Cylindrical system on three grids', byGrids, { perCard: 2 });
export const CORD1S = card('CORD1S', 'Spherical system on three grids', byGrids, { perCard: 2 });

const byPoints = {
  cid: id('frame'),
  rid: frame.or(0).is('system of the three points'),
  a: vector.is('origin'),
  b: vector.is('on the z axis'),
  c: vector.is('in the xz plane'),
};

export const CORD2R = card('CORD2R', 'Rectangular system on three points', byPoints);
export const CORD2C = card('CORD2C', 'Cylindrical system on three points', byPoints);
export const CORD2S = card('CORD2S', 'Spherical system on three points', byPoints);

export const PARAM = card('PARAM', 'Parameter', {
  n: name,
  ...either({ integer: integer.optional(), real: maybe, word: name.optional() }),
  imaginary: maybe,
});
