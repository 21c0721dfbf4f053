/** The cards of the doubly curved shell. Two of them have the names of commoner cards. */
import { card, type Entry, type ValueOf, type Variant } from '../language/card.ts';
import { INTEGER, REAL } from '../language/datum.ts';
import { sameAs } from '../language/field.ts';
import { idList, vector } from '../language/lists.ts';
import { member, real, ref } from '../language/scalars.ts';
import { distinctNodes, eid, frame, grid, material, nodes, zero } from './common.ts';

export const SHLNORM = card('SHLNORM', 'Normal and thickness of the eight-grid CQUAD4s at a grid', {
  g: grid,
  cp: frame.or(0).is('system of the vector; in a curved one it is R, θ, Z or R, θ, φ'),
  x: vector.is('the normal, whose length is the thickness'),
});

const EIGHT_GRIDS = card(
  'CQUAD4',
  'Doubly curved shell, told by its integers in field 9 and in fields 2 and 3 of the continuation',
  {
    eid,
    mid: material.or(sameAs('eid')),
    g: nodes(8).is(
      'the corners, anticlockwise about the normals; then the mid-sides from side 1-2',
    ),
    th: zero.is('angle of the material x axis from side 1-2, in degrees'),
  },
  { check: distinctNodes },
);

export const eightGrids: Variant = {
  card: EIGHT_GRIDS,
  claims: (cursor) =>
    cursor.kind(8) === INTEGER && cursor.kind(7) === INTEGER && cursor.kind(9) === INTEGER,
  owns: ({ g }) => Array.isArray(g) && g.length > 4,
};

export type EightGridShell = ValueOf<typeof EIGHT_GRIDS>;

/** Which of its two layouts a CQUAD4 has. */
export function isEightGridShell(value: Entry): value is EightGridShell {
  return value.card === 'CQUAD4' && !('pid' in value);
}

const PRESSURE_LIST = card(
  'PLOAD4',
  'Uniform pressure on a list of plates, told by a real and then two integers',
  {
    sid: member('load'),
    p: real,
    eids: idList(ref('element')),
  },
);

export const pressureList: Variant = {
  card: PRESSURE_LIST,
  claims: (cursor) =>
    cursor.kind(1) === REAL && cursor.kind(2) === INTEGER && cursor.kind(3) === INTEGER,
  owns: (object) => 'eids' in object,
};

/** Which of its two layouts a PLOAD4 has. */
export function isPressureList(value: Entry): value is ValueOf<typeof PRESSURE_LIST> {
  return value.card === 'PLOAD4' && 'eids' in value;
}
