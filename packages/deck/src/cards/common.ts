import { BLANK, INTEGER } from '../language/datum.ts';
import { either, type Field, sameAs } from '../language/field.ts';
import { several } from '../language/lists.ts';
import { id, node, real, ref, refOrZero } from '../language/scalars.ts';

export const COSMIC = { dialect: 'cosmic' } as const;
export const MSC = { dialect: 'msc' } as const;

export const eid = id('element');
export const zero = real.or(0);
export const maybe = real.optional();
/** A grid that the card names but does not connect. */
export const grid = ref('point', 'GRID');
export const point = ref('point');
export const frame = refOrZero('frame');
export const material = ref('material');
export const nsm = zero.is('nonstructural mass');

/** An element's property, whose id is the element's unless given. */
export function property(...cards: string[]): Field<number> {
  return ref('property', ...cards).or(sameAs('eid'));
}

/** An element's corners, then mid-side grids up to `count`, of which an absent one is 0. */
export function nodes(corners: number, count = corners): Field<readonly number[]> {
  return several(count, node(), { least: corners, rest: node('elastic', 0).or(0) });
}

/** The check that no grid comes twice. */
export function distinctNodes({ g = [] }: { g?: readonly number[] }): string | undefined {
  for (let index = 1; index < g.length; index++) {
    if (g[index] > 0 && g.indexOf(g[index]) < index) return `grid ${g[index]} is named twice`;
  }
  return undefined;
}

export function distinctEnds({ ga, gb }: { ga?: number; gb?: number }): string | false {
  return ga !== undefined && ga === gb && `both ends are at grid ${ga}`;
}

/** COSMIC lets integer zeros follow the grid, where the flag in field 9 says that it is one. */
const orientingGrid = grid.with({
  claims(cursor) {
    const isEmpty = (offset: number): boolean => (cursor.datum(cursor.at + offset) ?? 0) === 0;
    const hasZeros = cursor.nextFilled(cursor.at + 1) < Math.min(cursor.at + 3, cursor.length);
    const flag = cursor.datum(cursor.at + 3);
    if (cursor.kind() !== INTEGER || isEmpty(0) || !isEmpty(1) || !isEmpty(2)) return false;
    if (hasZeros && flag !== 1 && flag !== 2) {
      cursor.fail('for a vector write reals, and for a grid leave the next two fields blank');
    }
    return !hasZeros || flag === 2;
  },
  read(cursor) {
    const value = grid.codec.read(cursor);
    cursor.kinds.fill(BLANK, cursor.at, cursor.at + 2);
    return value;
  },
});

export const orientation = either({
  g0: orientingGrid.optional().is('grid towards which the orientation vector points from end A'),
  x: several(3, maybe).optional().is('orientation vector; a blank term is the default one, or 0'),
});

export const materialAxes = either({
  theta: maybe.is('angle of the material x axis from side 1-2, in degrees'),
  mcid: frame.optional().is('system whose x axis, projected, is the material x axis'),
});

/** The fields of a MATTi card. */
export const table = refOrZero('table').or(0);
export const dependent = id('dependence').is(
  'the material; each other field is a table, or 0 for none',
);
