import { TABLEM1, TABLEM2, TABLEM3, TABLEM4, type ValueOf } from '@strake/deck';
import { CardError, found, memoized, type Reading } from '../reading.ts';

type Point = readonly [x: number, y: number];
type Curve = (x: number) => number;
type TableCard = ValueOf<typeof TABLEM1 | typeof TABLEM2 | typeof TABLEM3 | typeof TABLEM4>;

/** A property at a temperature, given its value z on the material card. */
export type MaterialTable = (temperature: number, z: number) => number;

const clamp = (x: number, least: number, most: number): number =>
  Math.min(Math.max(x, least), most);

/** Straight between the points and beyond them, unless `flat`. At a jump, the mean. */
function polyline(given: readonly Point[], flat: boolean): Curve {
  const points = given[0][0] > given[given.length - 1][0] ? given.toReversed() : given;
  const last = points.length - 1;
  if (points.some(([x], i) => i > 0 && x < points[i - 1][0])) {
    throw new CardError('its x values must rise, or fall, throughout');
  }
  if (last === 0) return () => points[0][1];
  if (points[0][0] === points[1][0] || points[last][0] === points[last - 1][0]) {
    throw new CardError('it may not start or end with a jump');
  }
  return (wanted) => {
    const x = flat ? clamp(wanted, points[0][0], points[last][0]) : wanted;
    const i = clamp(
      points.findLastIndex(([at]) => at < x),
      0,
      last - 1,
    );
    const [[x0, y0], [x1, y1]] = [points[i], points[i + 1]];
    if (x === x1 && points[i + 2]?.[0] === x) return (y1 + points[i + 2][1]) / 2;
    return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
  };
}

function directTable({ points, flat, xaxis, yaxis }: ValueOf<typeof TABLEM1>): Curve {
  const along = (axis: string, value: number): number => {
    if (axis === 'LOG' && value <= 0) throw new CardError(`${value} is not on a logarithmic axis`);
    return axis === 'LOG' ? Math.log(value) : value;
  };
  const curve = polyline(
    points.map(([x, y]) => [along(xaxis, x), along(yaxis, y)]),
    flat === 1,
  );
  return (x) => (yaxis === 'LOG' ? Math.exp(curve(along(xaxis, x))) : curve(along(xaxis, x)));
}

function tableOf(card: TableCard): MaterialTable {
  if (card.card === 'TABLEM1') return directTable(card);
  const span = card.card === 'TABLEM2' ? 1 : card.x2;
  if (span === 0) throw new CardError('it may not be zero', 'x2');
  if (card.card === 'TABLEM4') {
    if (card.x3 >= card.x4) throw new CardError('it must exceed X3', 'x4');
    return (temperature, z) => {
      const x = (clamp(temperature, card.x3, card.x4) - card.x1) / span;
      return z * card.a.reduceRight((total, coefficient) => total * x + coefficient, 0);
    };
  }
  const curve = polyline(card.points, card.flat === 1);
  return (temperature, z) => z * curve((temperature - card.x1) / span);
}

export function readMaterialTables(reading: Reading): (id: number) => MaterialTable {
  const cards = reading.byId([TABLEM1, TABLEM2, TABLEM3, TABLEM4], ({ tid }) => tid);
  return memoized((id) => {
    const card = found(cards.get(id), 'material table', id);
    return reading.on(card, () => tableOf(card));
  });
}
