import { card } from '../language/card.ts';
import { either, type Field, unused } from '../language/field.ts';
import { several } from '../language/lists.ts';
import { id, integer, real, refOrZero } from '../language/scalars.ts';
import {
  COSMIC,
  distinctNodes,
  eid,
  frame,
  material,
  materialAxes,
  maybe,
  MSC,
  nodes,
  nsm,
  property,
  zero,
} from './common.ts';
import { eightGrids } from './curved-shell.ts';

const distinct = { check: distinctNodes };
const legacy = { ...COSMIC, ...distinct };
const modern = { ...MSC, ...distinct };
const th = zero.is('angle of the material x axis from side 1-2, in degrees');

type Connection = { eid: Field<number>; pid: Field<number>; g: Field<readonly number[]> };

function connection(properties: string, corners: number, count = corners): Connection {
  return { eid, pid: property(...properties.split(' ')), g: nodes(corners, count) };
}

function plate(propertyCard: string, count: number): Connection & { th: Field<number> } {
  return { ...connection(propertyCard, count), th };
}

const sheet = { pid: id('property'), mid: material, t: real.is('thickness'), nsm };
const sheets = { ...COSMIC, perCard: 2 } as const;

/** Only a real: an integer here begins COSMIC's second property. */
const stiffener = zero.is('effectiveness of the panel in extension');

export const CSHEAR = card('CSHEAR', 'Shear panel', connection('PSHEAR', 4), distinct);
export const PSHEAR = card(
  'PSHEAR',
  'Property of a shear panel',
  { ...sheet, ...either({ f1: stiffener }), ...either({ f2: stiffener }) },
  { perCard: 2 },
);
export const CTWIST = card('CTWIST', 'Twist panel', connection('PTWIST', 4), legacy);

export const CTRMEM = card(
  'CTRMEM',
  'Constant-strain triangular membrane',
  plate('PTRMEM', 3),
  legacy,
);
export const PTRMEM = card('PTRMEM', 'Property of a CTRMEM', sheet, sheets);
export const CQDMEM = card(
  'CQDMEM',
  'Membrane of four overlapping triangles',
  plate('PQDMEM', 4),
  legacy,
);
export const PQDMEM = card('PQDMEM', 'Property of a CQDMEM', sheet, sheets);
export const CQDMEM1 = card('CQDMEM1', 'Isoparametric membrane', plate('PQDMEM1', 4), legacy);
export const PQDMEM1 = card('PQDMEM1', 'Property of a CQDMEM1', sheet, sheets);
export const CQDMEM2 = card(
  'CQDMEM2',
  'Membrane of four triangles about a centre',
  plate('PQDMEM2', 4),
  legacy,
);
export const PQDMEM2 = card('PQDMEM2', 'Property of a CQDMEM2', sheet, sheets);

export const CTRIA1 = card('CTRIA1', 'Triangular sandwich shell', plate('PTRIA1', 3), legacy);
export const CTRIA2 = card('CTRIA2', 'Triangular homogeneous shell', plate('PTRIA2', 3), legacy);
export const CQUAD1 = card('CQUAD1', 'Quadrilateral sandwich shell', plate('PQUAD1', 4), legacy);
export const CQUAD2 = card('CQUAD2', 'Quadrilateral homogeneous shell', plate('PQUAD2', 4), legacy);
export const CTRBSC = card('CTRBSC', 'Basic bending triangle', plate('PTRBSC', 3), legacy);
export const CTRPLT = card('CTRPLT', 'Triangular bending plate', plate('PTRPLT', 3), legacy);
export const CQDPLT = card('CQDPLT', 'Quadrilateral bending plate', plate('PQDPLT', 4), legacy);
export const CTRIM6 = card(
  'CTRIM6',
  'Linear-strain triangular membrane',
  plate('PTRIM6', 6),
  legacy,
);
export const CTRPLT1 = card(
  'CTRPLT1',
  'Bending triangle on six grids',
  plate('PTRPLT1', 6),
  legacy,
);
export const CTRSHL = card(
  'CTRSHL',
  'Shallow shell triangle on six grids',
  plate('PTRSHL', 6),
  legacy,
);

const SHELL_PROPERTIES = 'PSHELL PCOMP PCOMPG PCOMP1 PCOMP2';
const zoffs = maybe.is('offset of the reference plane from the grids');
const tflag = integer.or(0).is("1 when the thicknesses are fractions of the property's");

function thicknesses(count: number): Field<readonly (number | undefined)[] | undefined> {
  return several(count, maybe).optional().is("at the corners; a blank one is the property's");
}

const quadrilateral = {
  ...connection(SHELL_PROPERTIES, 4),
  ...materialAxes,
  zoffs,
  ...unused(1),
  tflag,
  t: thicknesses(4),
};
const triangle = {
  ...connection(SHELL_PROPERTIES, 3),
  ...materialAxes,
  zoffs,
  ...unused(2),
  tflag,
  t: thicknesses(3),
};

export const CQUAD4 = card('CQUAD4', 'Quadrilateral shell', quadrilateral, {
  ...distinct,
  variant: eightGrids,
});
export const CTRIA3 = card('CTRIA3', 'Triangular shell', triangle, distinct);
export const CQUADR = card(
  'CQUADR',
  'Quadrilateral shell with drilling stiffness',
  quadrilateral,
  modern,
);
export const CTRIAR = card('CTRIAR', 'Triangular shell with drilling stiffness', triangle, modern);

export const CQUAD8 = card(
  'CQUAD8',
  'Curved quadrilateral shell',
  { ...connection(SHELL_PROPERTIES, 4, 8), t: thicknesses(4), ...materialAxes, zoffs, tflag },
  modern,
);

export const CTRIA6 = card(
  'CTRIA6',
  'Curved triangular shell',
  { ...connection(SHELL_PROPERTIES, 3, 6), ...materialAxes, zoffs, t: thicknesses(3), tflag },
  modern,
);

const layer = refOrZero('material').optional();

export const PSHELL = card('PSHELL', 'Property of a shell', {
  pid: id('property'),
  mid1: layer.is('membrane material'),
  t: maybe.is('thickness'),
  mid2: refOrZero('material', -1).optional().is('bending material; -1 for plane strain'),
  bending: real.or(1).is('12I/T³'),
  mid3: layer.is('transverse shear material'),
  shear: real.or(0.833333).is('TS/T'),
  nsm,
  z1: maybe.is('first stress fibre; -T/2 when blank'),
  z2: maybe.is('second stress fibre; T/2 when blank'),
  mid4: layer.is('material coupling membrane and bending'),
  ...either({
    mtheta: maybe.is('COSMIC: default material angle'),
    mcsid: frame.optional().is('COSMIC: default material system'),
  }),
  ...either({
    stheta: maybe.is('COSMIC: angle of the stress axes'),
    scsid: frame.optional().is('COSMIC: system of the stress axes'),
  }),
  zo: maybe.is('COSMIC: default offset'),
});
