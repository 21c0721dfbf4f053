import { card } from '../language/card.ts';
import { unused } from '../language/field.ts';
import { groups } from '../language/lists.ts';
import { id, integer, member, real, ref } from '../language/scalars.ts';
import { COSMIC, eid, frame, grid, material, maybe, nodes, zero } from './common.ts';

const cid = frame.or(0).is('material system');
const ngauss = integer.or(2).is('Gauss points each way: 2 or 3');
const th = zero.is('angle of the material x axis from side 1-2, in degrees');

export const PIHEX = card(
  'PIHEX',
  'Property of an isoparametric brick',
  {
    pid: id('property'),
    mid: material,
    cid,
    nip: integer
      .optional()
      .is('Gauss points each way: 2, 3 or 4; when blank, 2 for a CIHEX1 and otherwise 3'),
    ar: maybe.is('limit on the longest edge over the shortest; 5, 10 or 15 when blank'),
    alfa: real.or(45).is("limit on the angle between a face's two triangles"),
    beta: real.or(45).is('limit on the kink at a grid along an edge'),
  },
  COSMIC,
);

export const PLOAD3 = card(
  'PLOAD3',
  'Pressure on faces of isoparametric bricks, positive outwards',
  {
    sid: member('load'),
    p: zero,
    faces: groups(
      { eid: ref('element'), g1: grid, g2: grid.is('diagonally opposite G1') },
      { most: 2 },
    ),
  },
  COSMIC,
);

export const APPISO = card(
  'APPISO',
  'Kind of thermostructural analysis',
  {
    code: integer.is('1 is structural; 0 is transient and 2 steady heat transfer'),
  },
  COSMIC,
);

const sheet = { pid: id('property'), mid: material, t: real.is('thickness') };
export const PIS2D4 = card('PIS2D4', 'Property of a CIS2D4', sheet, COSMIC);
export const PIS2D8 = card('PIS2D8', 'Property of a CIS2D8', sheet, COSMIC);
export const CIS2D4 = card(
  'CIS2D4',
  'Linear isoparametric membrane',
  { eid, pid: ref('property', 'PIS2D4'), g: nodes(4), ...unused(1), th },
  COSMIC,
);
export const CIS2D8 = card(
  'CIS2D8',
  'Quadratic isoparametric membrane',
  { eid, pid: ref('property', 'PIS2D8'), g: nodes(8), ngauss, th },
  COSMIC,
);
export const CIS3D8 = card(
  'CIS3D8',
  'Linear isoparametric brick, with no property card',
  { eid, g: nodes(8), cid, ...unused(1), mid: material },
  COSMIC,
);
export const CIS3D20 = card(
  'CIS3D20',
  'Quadratic isoparametric brick, with no property card',
  { eid, g: nodes(20), cid, ngauss, mid: material },
  COSMIC,
);
export const SURF4 = card(
  'SURF4',
  'Surface on four grids that takes a PLOAD2',
  { eid, g: nodes(4) },
  COSMIC,
);
export const SURF8 = card(
  'SURF8',
  'Surface on eight grids that takes a PLOAD2',
  { eid, g: nodes(8), ngauss },
  COSMIC,
);
