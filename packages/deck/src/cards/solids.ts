import { card } from '../language/card.ts';
import type { Dialect } from '../language/datum.ts';
import { either, type Field } from '../language/field.ts';
import { id, name, nameOrInteger, ref, refOrZero } from '../language/scalars.ts';
import { COSMIC, eid, material, MSC, nodes } from './common.ts';

const pid = ref('property', 'PSOLID');
const pihex = ref('property', 'PIHEX');

function onlyIn<T>(dialect: Dialect, field: Field<T>): Field<T | undefined> {
  return field
    .with({ dialect, claims: (cursor) => cursor.dialect === dialect })
    .optional()
    .is(`${dialect.toUpperCase()} only`);
}

export const CTETRA = card(
  'CTETRA',
  'Tetrahedron',
  { eid, ...either({ mid: onlyIn('cosmic', material), pid: onlyIn('msc', pid) }), g: nodes(4, 10) },
  { check: (tetra) => (tetra.mid ?? tetra.pid) === undefined && 'field 3 needs an id' },
);

export const CHEXA = card('CHEXA', 'Brick on 8 to 20 grids', { eid, pid, g: nodes(8, 20) }, MSC);
export const CPENTA = card('CPENTA', 'Wedge on 6 to 15 grids', { eid, pid, g: nodes(6, 15) }, MSC);
export const CPYRAM = card(
  'CPYRAM',
  'Pyramid on 5 to 13 grids',
  { eid, pid, g: nodes(5, 13) },
  MSC,
);

export const PSOLID = card(
  'PSOLID',
  'Property of a solid',
  {
    pid: id('property'),
    mid: material,
    cordm: refOrZero('frame', -2).or(0).is("material system; -1 for the element's"),
    in: nameOrInteger.optional().is('integration network'),
    stress: nameOrInteger.optional().is('where stresses are given'),
    isop: nameOrInteger.optional().is('integration scheme'),
    fctn: name.or('SMECH').is('SMECH for a solid, PFLUID for a fluid'),
  },
  MSC,
);

export const CWEDGE = card(
  'CWEDGE',
  'Wedge of three tetrahedra',
  { eid, mid: material, g: nodes(6) },
  COSMIC,
);
export const CHEXA1 = card(
  'CHEXA1',
  'Brick of five tetrahedra',
  { eid, mid: material, g: nodes(8) },
  COSMIC,
);
export const CHEXA2 = card(
  'CHEXA2',
  'Brick of ten overlapping tetrahedra',
  { eid, mid: material, g: nodes(8) },
  COSMIC,
);
export const CIHEX1 = card(
  'CIHEX1',
  'Linear isoparametric brick',
  { eid, pid: pihex, g: nodes(8) },
  COSMIC,
);
export const CIHEX2 = card(
  'CIHEX2',
  'Quadratic isoparametric brick',
  { eid, pid: pihex, g: nodes(20) },
  COSMIC,
);
export const CIHEX3 = card(
  'CIHEX3',
  'Cubic isoparametric brick',
  { eid, pid: pihex, g: nodes(32) },
  COSMIC,
);
