/** The crack element is carried by NASTRAN's first user-defined element. */
import { card } from '../language/card.ts';
import { id, integer, keyword, real } from '../language/scalars.ts';
import { COSMIC, distinctNodes, eid, material, nodes, property } from './common.ts';

export const ADUM1 = card(
  'ADUM1',
  'Declares that CDUM1 is the crack element',
  {
    ng: integer.is('the most grids that a CDUM1 has: 4 to 8'),
    nc: integer.or(0).is('further fields of CDUM1: none'),
    np: integer.or(3).is('fields of PDUM1 after MID: up to 3'),
    nd: integer.or(3).is('components at a grid: 3'),
  },
  COSMIC,
);

export const CDUM1 = card(
  'CDUM1',
  'Crack-tip triangle, or the quadrilateral that surrounds it',
  {
    eid,
    pid: property('PDUM1'),
    g: nodes(3, 8).is("the corners, a triangle's tip first; then the mid-sides from side 1-2"),
  },
  { ...COSMIC, check: distinctNodes },
);

export const PDUM1 = card(
  'PDUM1',
  'Property of a CDUM1',
  {
    pid: id('property'),
    mid: material,
    t: real.is('thickness'),
    gamma: real.or(0.5).is('displacement goes as r to this power; 2 makes a regular quadrilateral'),
    plane: keyword('STRAIN', 'STRESS').or('STRAIN'),
  },
  COSMIC,
);
