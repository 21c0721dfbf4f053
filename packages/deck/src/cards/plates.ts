/** The properties of the legacy plates. */
import { card } from '../language/card.ts';
import { several } from '../language/lists.ts';
import { id, real, refOrZero } from '../language/scalars.ts';
import { COSMIC, material, maybe, nsm, zero } from './common.ts';

const pid = id('property');
const layer = refOrZero('material').optional();
const inertia = 'bending inertia per width';
const fibres = { z1: zero.is('first stress fibre'), z2: zero.is('second stress fibre') };

const homogeneous = { pid, mid: material, t: real.is('thickness'), nsm };
const twoPerCard = { ...COSMIC, perCard: 2 } as const;

export const PTRIA2 = card('PTRIA2', 'Property of a CTRIA2', homogeneous, twoPerCard);
export const PQUAD2 = card('PQUAD2', 'Property of a CQUAD2', homogeneous, twoPerCard);
export const PTWIST = card('PTWIST', 'Property of a twist panel', homogeneous, twoPerCard);

const sandwich = {
  pid,
  mid1: layer.is('membrane material'),
  t1: zero.is('membrane thickness'),
  mid2: layer.is('bending material'),
  i: zero.is(inertia),
  mid3: layer.is('transverse shear material'),
  t3: zero.is('transverse shear thickness; 0 is rigid'),
  nsm,
  ...fibres,
};

export const PTRIA1 = card('PTRIA1', 'Property of a CTRIA1', sandwich, COSMIC);
export const PQUAD1 = card('PQUAD1', 'Property of a CQUAD1', sandwich, COSMIC);

const bending = {
  pid,
  mid1: material.is('bending material'),
  i: real.is(inertia),
  mid2: layer.is('transverse shear material'),
  t: zero.is('transverse shear thickness; 0 is rigid'),
  nsm,
  ...fibres,
};

export const PTRBSC = card('PTRBSC', 'Property of a CTRBSC', bending, COSMIC);
export const PTRPLT = card('PTRPLT', 'Property of a CTRPLT', bending, COSMIC);
export const PQDPLT = card('PQDPLT', 'Property of a CQDPLT', bending, COSMIC);

const atCorners = several(3, zero).optional();
const AT_CORNERS = 'at G1, G3 and G5; a blank or 0 is that at G1';
const t = atCorners.is(`membrane thickness ${AT_CORNERS}`);
const ts = atCorners.is(`transverse shear thickness ${AT_CORNERS}`);
const i = atCorners.is(`${inertia} ${AT_CORNERS}`);
const z = several(6, maybe).optional().is('two stress fibres at each corner; the faces when blank');

export const PTRIM6 = card(
  'PTRIM6',
  'Property of a CTRIM6',
  { pid, mid: material, t, nsm },
  COSMIC,
);
export const PTRPLT1 = card(
  'PTRPLT1',
  'Property of a CTRPLT1',
  { pid, mid1: bending.mid1, i, mid2: bending.mid2, ts, nsm, z },
  COSMIC,
);
export const PTRSHL = card(
  'PTRSHL',
  'Property of a CTRSHL',
  { pid, mid1: sandwich.mid1, t, mid2: sandwich.mid2, i, mid3: sandwich.mid3, ts, nsm, z },
  COSMIC,
);
