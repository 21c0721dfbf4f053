import type { PBARL, PBEAM, PBEAML, ValueOf } from '@strake/deck';
import { type SectionOf, type Shape, type ShapeProperties, SHAPES } from '@strake/elements';
import { CardError, unsupported } from '../reading.ts';

export type BeamProperties = Pick<SectionOf<'beam'>, 'stations' | 'ends' | 'shearFactors'> & {
  readonly mid: number;
};
type Station = BeamProperties['stations'][number];
type End = BeamProperties['ends'][number];
type Data = readonly (number | string | null)[];
type Values = readonly (number | undefined)[];
type Shaped = ValueOf<typeof PBARL | typeof PBEAML>;
type Given = { readonly at: number; readonly values: Values };

const LINE = 8;
const OUTPUT_OPTIONS: readonly unknown[] = ['YES', 'YESA', 'NO'];

export function realsOf(data: Data, from: number, count: number): Values {
  return Array.from({ length: count }, (_, k) => {
    const item = data.at(from + k) ?? undefined;
    if (typeof item === 'string') throw new CardError(`${item} stands where a real belongs`);
    return item;
  });
}

/** Blanks at end B are as at end A, and blanks between them lie on the line from A to B. */
function filled(
  first: readonly number[],
  given: readonly Given[],
): { at: number; values: number[] }[] {
  const rest = given.length > 0 ? given.toSorted((p, q) => p.at - q.at) : [{ at: 1, values: [] }];
  const last = rest[rest.length - 1];
  if (last.at !== 1 || rest.some(({ at }, k) => at <= (k === 0 ? 0 : rest[k - 1].at)))
    throw new CardError('its stations must be distinct, above 0, and end at X/XB = 1');
  return [{ at: 0, values: first }, ...rest].map(({ at, values }) => ({
    at,
    values: first.map((a, k) => values[k] ?? a + ((last.values[k] ?? a) - a) * at),
  }));
}

function stationOf({
  at,
  values: [A, I1, I2, I12, J, nsm],
}: {
  at: number;
  values: number[];
}): Station {
  if (A <= 0 || I1 <= 0 || I1 * I2 <= I12 * I12 || J < 0)
    throw new CardError('A, I1, I2 and I1 × I2 − I12² must be positive, and J not negative');
  return { at, A, I1, I2, I12, J, nsm };
}

export function beamProperties(card: ValueOf<typeof PBEAM>): BeamProperties {
  const data = card.data ?? [];
  let next = 0;
  const line = (): Values => realsOf(data, (next += LINE) - LINE, LINE);
  const pointsA = typeof data[0] === 'string' ? [] : line();
  let pointsB = pointsA;
  const given: Given[] = [];
  while (OUTPUT_OPTIONS.includes(data[next])) {
    const option = data[next];
    const [at = 1, ...values] = realsOf(data, next + 1, LINE - 1);
    given.push({ at, values });
    next += LINE;
    const points = option === 'YES' && typeof data[next] !== 'string' ? line() : [];
    if (at === 1 && points.some((value) => value !== undefined)) pointsB = points;
  }
  // CW ends this line. It acts only through a CBEAM's warping freedoms, which are refused.
  const [k1 = 1, k2 = 1, s1, s2, nsiA = 0, nsiB = nsiA] = line();
  const [m1a = 0, m2a = 0, m1b = m1a, m2b = m2a, n1a = 0, n2a = 0, n1b = n1a, n2b = n2a] = line();
  if (next < data.length) throw new CardError('it has more lines than a PBEAM holds');
  if (s1 || s2) throw unsupported('shear relief (S1, S2)');
  const pairs = (list: Values): End['stressPoints'] =>
    [0, 2, 4, 6].map((k) => [list[k] ?? 0, list[k + 1] ?? 0]);
  return {
    mid: card.mid,
    stations: filled([card.a, card.i1, card.i2, card.i12, card.j, card.nsm], given).map(stationOf),
    shearFactors: [k1, k2],
    ends: [
      { neutralAxis: [n1a, n2a], nsmCentre: [m1a, m2a], nsi: nsiA, stressPoints: pairs(pointsA) },
      { neutralAxis: [n1b, n2b], nsmCentre: [m1b, m2b], nsi: nsiB, stressPoints: pairs(pointsB) },
    ],
  };
}

function shapeOf({ group, type }: Shaped): Shape {
  if (group !== 'MSCBML0') throw unsupported(`the library ${group}`, 'group');
  const shape = SHAPES[type];
  if (!shape) throw unsupported(`the shape ${type}`, 'type');
  return shape;
}

/** From a shape's dimensions, and then NSM. */
function sized(card: Shaped, values: Values): ShapeProperties & { nsm: number } {
  const shape = shapeOf(card);
  const dimensions = values.slice(0, -1).map((value) => value ?? NaN);
  dimensions.forEach((size, k) => {
    if (!Number.isNaN(size)) return;
    const source = shape.defaults?.[k + 1];
    if (source === undefined) throw new CardError(`a ${card.type} needs DIM${k + 1}`);
    dimensions[k] = dimensions[source - 1];
  });
  const fault = shape.fault(dimensions);
  if (fault) throw new CardError(`${dimensions.join(', ')} make no ${card.type}: ${fault}`);
  return { ...shape.properties(dimensions), nsm: values.at(-1) ?? 0 };
}

export function barOfShape(card: ValueOf<typeof PBARL>): ShapeProperties & { nsm: number } {
  const count = shapeOf(card).dimensions + 1;
  if (card.data.length > count) throw new CardError(`it has more values than a ${card.type} takes`);
  return sized(card, realsOf(card.data, 0, count));
}

export function beamOfShape(card: ValueOf<typeof PBEAML>): BeamProperties {
  const { data, mid } = card;
  const count = shapeOf(card).dimensions + 1;
  const given: Given[] = [];
  for (let next = count; next < data.length; next += count + 2) {
    if (data[next] !== null && !OUTPUT_OPTIONS.includes(data[next]))
      throw new CardError(`SO must be YES or NO, not ${data[next]}`);
    const [at = 1, ...values] = realsOf(data, next + 1, count + 1);
    given.push({ at, values });
  }
  const first = realsOf(data, 0, count).map((value, k) => value ?? (k === count - 1 ? 0 : NaN));
  const stations = filled(first, given).map(({ at, values }) => ({ at, ...sized(card, values) }));
  const [a, b] = [stations[0], stations[stations.length - 1]];
  const end = ({ shearCentre: [y, z], stressPoints }: ShapeProperties): End => ({
    neutralAxis: [-y, -z],
    nsmCentre: [-y, -z],
    nsi: 0,
    stressPoints: stressPoints.map(([py, pz]) => [py - y, pz - z]),
  });
  const factor = (plane: number): number => (a.shearFactors[plane] + b.shearFactors[plane]) / 2;
  return { mid, stations, ends: [end(a), end(b)], shearFactors: [factor(0), factor(1)] };
}
