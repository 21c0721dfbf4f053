import { BAROR, CBAR, digitsOf, PBAR, PBARL, problemAt, type ValueOf } from '@strake/deck';
import type { SectionOf } from '@strake/elements';
import { axesFrom, minus, outOf, type Vec3 } from '@strake/linalg';
import type { Points } from '../geometry/points.ts';
import { isotropic } from '../materials/laws.ts';
import { CardError, type Reading } from '../reading.ts';
import { barOfShape } from './beam-properties.ts';
import { type ElementContext, propertyOf } from './collector.ts';

type Bar = ValueOf<typeof CBAR>;
type Oriented = Pick<Bar, 'ga'> & Partial<Pick<Bar, 'g0' | 'x' | 'f'>>;
type Placed = Oriented & Pick<Bar, 'gb' | 'offt' | 'pa' | 'pb' | 'wa' | 'wb'>;
type Defaults = Partial<Omit<ValueOf<typeof BAROR>, 'card'>>;
type Placement = Pick<SectionOf<'bar'>, 'orientation' | 'offsets' | 'pins'>;
type Properties = Omit<SectionOf<'bar'>, keyof Placement | 'material'> & { mid: number };

/** Towards a third grid, or by components in end A's displacement axes (G) or basic ones (B). */
export function orientationOf(
  points: Points,
  card: Oriented,
  defaults: Defaults,
  system: string,
): Vec3 {
  const a = points.grid(card.ga);
  const g0 = card.g0 ?? (card.x ? undefined : defaults.g0);
  const flag = card.f ?? defaults.f;
  if (card.f === 1 && card.g0 !== undefined)
    throw new CardError('1 asks for a vector, but field 6 is a grid', 'f');
  if (g0 !== undefined) return minus(points.position(points.grid(g0)), points.position(a));
  if (card.f === 2 || (flag === 2 && !card.x))
    throw new CardError('2 asks for a grid in field 6', 'f');
  if (!card.x && !defaults.x)
    throw new CardError('it needs an orientation vector or grid, here or on a BAROR or BEAMOR');
  const [x, y, z] = [0, 1, 2].map((i) => card.x?.[i] ?? defaults.x?.[i] ?? 0);
  return system === 'B' ? [x, y, z] : outOf(points.axes(a), [x, y, z]);
}

/** Offsets are in each grid's displacement axes (G), or in axes along the line of the grids (O). */
export function placementOf(points: Points, card: Placed, defaults: Defaults): Placement {
  const systems = card.offt ?? defaults.offt ?? 'GGG';
  const orientation = orientationOf(points, card, defaults, systems[0]);
  const [a, b] = [points.grid(card.ga), points.grid(card.gb)];
  const offset = (grid: number, components: Vec3, system: string): Vec3 => {
    const axes =
      system === 'G'
        ? points.axes(grid)
        : axesFrom(minus(points.position(b), points.position(a)), orientation);
    if (!axes)
      throw new CardError('the grids and the orientation vector give no axes for the offsets');
    return outOf(axes, components);
  };
  return {
    orientation,
    offsets: [offset(a, card.wa, systems[1]), offset(b, card.wb, systems[2])],
    pins: [
      ...digitsOf(card.pa).map((digit) => digit - 1),
      ...digitsOf(card.pb).map((digit) => digit + 5),
    ],
  };
}

/** As NASTRAN defines the card, shear factors count only where I12 is zero. */
function propertiesOf({
  mid,
  a,
  i1,
  i2,
  i12,
  j,
  nsm,
  k1 = 0,
  k2 = 0,
  c,
  d,
  e,
  f,
}: ValueOf<typeof PBAR>): Properties {
  if (i12 !== 0 && i1 * i2 <= i12 * i12)
    throw new CardError('I1 × I2 must exceed its square', 'i12');
  const stressPoints = [c, d, e, f].map(([y, z = 0]) => [y, z] as const);
  return {
    mid,
    A: a,
    I1: i1,
    I2: i2,
    I12: i12,
    J: j,
    nsm,
    shearFactors: i12 === 0 ? [k1, k2] : [0, 0],
    stressPoints,
  };
}

/** A CBARAO only asks for results between the ends of a bar. */
function passOverStations(reading: Reading): void {
  const first = reading.deck.kinds.get('CBARAO');
  if (!first) return;
  reading.cardsRead.add(first.name);
  reading.log.warn(problemAt(first, 'CBARAO output is not implemented: results are at the ends'));
}

export function readBars({ reading, points, elements }: ElementContext): void {
  const defaults: Defaults = reading.sole(BAROR) ?? {};
  const properties = new Map<number, Properties>();
  reading.each(PBAR, (card) => {
    properties.set(card.pid, propertiesOf(card));
    if (card.i12 !== 0 && (card.k1 || card.k2)) {
      reading.log.warn(
        reading.deck.problem(card, 'K1 and K2 have no effect where I12 is not zero', 'i12'),
      );
    }
  });
  reading.each(PBARL, (card) => {
    const section = barOfShape(card);
    const shearFactors = section.I12 === 0 ? section.shearFactors : ([0, 0] as const);
    properties.set(card.pid, { ...section, shearFactors, mid: card.mid });
  });
  passOverStations(reading);
  reading.each(CBAR, (card) => {
    const pid = card.pid ?? defaults.pid ?? card.eid;
    if (card.pid === undefined && !properties.has(pid))
      throw new CardError(`no PBAR ${pid}`, 'pid');
    const { mid, ...section } = propertyOf(properties, pid);
    const element = elements.begin({ ...card, pid }, 'bar', 'line', [card.ga, card.gb]);
    element.is('bar', {
      ...section,
      ...placementOf(points, card, defaults),
      material: element.material(mid, isotropic),
    });
  });
}
