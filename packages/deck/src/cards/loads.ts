import { card } from '../language/card.ts';
import type { Cursor } from '../language/cursor.ts';
import { BLANK, INTEGER, REAL, WORD } from '../language/datum.ts';
import { either, unused } from '../language/field.ts';
import { groups, idList, several, vector, zeros } from '../language/lists.ts';
import { id, integer, keyword, linked, member, real, ref } from '../language/scalars.ts';
import { frame, grid, maybe, point, zero } from './common.ts';
import { pressureList } from './curved-shell.ts';

const sid = member('load');
const cid = frame.or(0);
const element = ref('element');
const gridOrZero = linked({ space: 'point', role: 'refers', cards: ['GRID'] }, 0);
const n = vector.is('scaled by the magnitude, not normalised');
const along = { g1: grid.is('from'), g2: grid.is('towards') };
const across = { ...along, g3: grid.is('second vector: from'), g4: grid.is('towards') };
const mb = integer.or(0).is('-1 when CID is in the main bulk data of a superelement model');

export const FORCE = card('FORCE', 'Force by its components', { sid, g: grid, cid, f: zero, n });
export const FORCE1 = card('FORCE1', 'Force along two grids', { sid, g: grid, f: zero, ...along });
export const FORCE2 = card('FORCE2', 'Force along a cross product', {
  sid,
  g: grid,
  f: zero,
  ...across,
});
export const MOMENT = card('MOMENT', 'Moment by its components', { sid, g: grid, cid, m: zero, n });
export const MOMENT1 = card('MOMENT1', 'Moment about two grids', {
  sid,
  g: grid,
  m: zero,
  ...along,
});
export const MOMENT2 = card('MOMENT2', 'Moment about a cross product', {
  sid,
  g: grid,
  m: zero,
  ...across,
});

export const SLOAD = card('SLOAD', 'Loads on scalar points', {
  sid,
  points: groups({ s: point, f: zero }, { most: 3 }),
});
export const GRAV = card('GRAV', 'Gravity', { sid, cid, a: zero.is('acceleration'), n, mb });

export const RFORCE = card('RFORCE', 'Centrifugal load', {
  sid,
  g: gridOrZero.or(0).is('on the axis; 0 for the basic origin'),
  cid,
  a: zero.is('revolutions per unit of time'),
  r: vector.is('the axis, scaled by A'),
  method: integer.optional().is('1 for lumped masses, 2 for coupled ones'),
  racc: zero.is('revolutions per unit of time squared'),
  mb,
  idrf: integer.optional().is('set of the elements that spin'),
});

export const LOAD = card('LOAD', 'Sum of load sets: S Σ Sᵢ Lᵢ', {
  sid: id('load'),
  s: real,
  terms: groups({ s: real, l: ref('load') }),
});

export const DEFORM = card('DEFORM', 'Misfits in the length of line elements', {
  sid: member('deformation'),
  elements: groups({ eid: element, d: zero.is('extension') }, { most: 3 }),
});

export const PLOAD = card('PLOAD', 'Pressure on three or four grids', {
  sid,
  p: zero,
  g: several(4, grid, { least: 3, rest: gridOrZero.or(0) }).is('a fourth of 0 means a triangle'),
});

export const PLOAD1 = card('PLOAD1', 'Load on the span of a bar or a beam', {
  sid,
  eid: element,
  type: keyword('FX', 'FY', 'FZ', 'FXE', 'FYE', 'FZE', 'MX', 'MY', 'MZ', 'MXE', 'MYE', 'MZE').is(
    "force or moment, in basic axes or, with E, the element's",
  ),
  scale: keyword('LE', 'FR', 'LEPR', 'FRPR').is(
    'X is a length or a fraction; with PR, P is per projected length',
  ),
  x1: zero.is('from end A'),
  p1: zero,
  x2: maybe.is('blank or X1 for a concentrated load'),
  p2: zero,
});

export const PLOAD2 = card('PLOAD2', 'Uniform pressure on plates', {
  sid,
  p: zero,
  eids: idList(element),
});

/** COSMIC also takes SID, P, EID, with THRU and the last element straight after. */
function elementFirst(cursor: Cursor): void {
  const { kinds, values } = cursor;
  if (cursor.kind(1) !== REAL || cursor.kind(2) !== INTEGER) return;
  [kinds[1], kinds[2], values[1], values[2]] = [INTEGER, REAL, values[2], values[1]];
  if (cursor.datum(3) !== 'THRU' || cursor.nextFilled(5) < Math.min(cursor.length, 8)) return;
  const last = cursor.kind(4);
  kinds.set([BLANK, BLANK, BLANK, WORD, last], 3);
  values.copyWithin(6, 3, 5);
  cursor.length = Math.max(cursor.length, 8);
}

const cornerPressure = maybe.is('on a surface, P1 when blank');
const lastElement = element.with({
  kind: '"THRU", then id',
  width: 2,
  claims: (cursor) => cursor.takeWord('THRU'),
  read: (cursor) => integer.read(cursor),
  write(value, draft) {
    draft.put('THRU');
    element.write(value, draft);
  },
});

export const PLOAD4 = card(
  'PLOAD4',
  'Pressure on plates, or on a face of a solid',
  {
    sid,
    eid: element,
    p1: maybe.is('at the first corner: per area, or for a LINE load per length'),
    p2: cornerPressure,
    p3: cornerPressure,
    p4: cornerPressure,
    ...either({
      eid2: lastElement.optional().is('last plate of a range'),
      g: several(2, gridOrZero.or(0)).optional().is("G1 and G3 (or G4), which pick a solid's face"),
    }),
    cid,
    n: vector.optional().is('direction; the normal when blank'),
    sorl: keyword('SURF', 'LINE').or('SURF'),
    ldir: keyword('X', 'Y', 'Z', 'TANG', 'NORM').or('NORM').is('direction of a LINE load'),
  },
  { rearrange: elementFirst, variant: pressureList },
);

const field = member('temperature');
const moreElements = idList(element).or([]).is('further elements');

export const TEMP = card('TEMP', 'Temperatures of points', {
  sid: field,
  points: groups({ g: point, t: zero }, { most: 3 }),
});
export const TEMPD = card(
  'TEMPD',
  'Temperature of the points that have no TEMP',
  { sid: id('temperature'), t: zero },
  { perCard: 4 },
);

export const TEMPRB = card('TEMPRB', 'Temperatures of rods and bars', {
  sid: field,
  eid: element,
  ta: zero.is('mean at end A'),
  tb: zero.is('mean at end B'),
  tp1a: zero.is('gradient along y at end A'),
  tp1b: zero.is('gradient along y at end B'),
  tp2a: zero.is('gradient along z at end A'),
  tp2b: zero.is('gradient along z at end B'),
  tsa: several(4, maybe).optional().is('at stress points C, D, E, F of end A'),
  tsb: several(4, maybe).optional().is('the same at end B'),
  eids: moreElements,
});

export const TEMPP1 = card('TEMPP1', 'Temperatures of plates', {
  sid: field,
  eid: element,
  tbar: zero.is('mean'),
  tprime: zero.is('gradient through the thickness'),
  t1: maybe.is('at fibre Z1'),
  t2: maybe.is('at fibre Z2'),
  ...unused(2),
  eids: moreElements,
});

export const TEMPP2 = card('TEMPP2', 'Temperatures of plates, by their thermal moments', {
  sid: field,
  eid: element,
  tbar: zero.is('mean'),
  m: zeros(3).is('MX, MY, MXY: -∫ GαT z dz in element axes'),
  t1: maybe.is('at fibre Z1'),
  t2: maybe.is('at fibre Z2'),
  eids: moreElements,
});

export const TEMPP3 = card('TEMPP3', 'Temperatures of plates, by their profile', {
  sid: field,
  eid: element,
  profile: several(22, maybe).is('Z0, T0, Z1, T1, … from the lower face to the upper'),
  eids: moreElements,
});
