/** The generators whose models are scalar points. Terminal 0 is the ground. */
import type { CardObject } from '../language/card.ts';
import { type Call, limit, limitPoints, MILLION, option, span } from './data.ts';

const LARGEST_ORDER = 2000;

const spring = (eid: number, k: number, s1: number, s2 = 0): CardObject => ({
  card: 'CELAS4',
  eid,
  k,
  s1,
  s2,
});
const mass = (eid: number, m: number, s1: number, s2 = 0): CardObject => ({
  card: 'CMASS4',
  eid,
  m,
  s1,
  s2,
});

/**
 * A square net of n × n cells. Option 1 holds its edges by SPC set 1000 + n, the left one at u.
 * Options 2 and 3 ground them and add masses, which 3 couples to their neighbours by the fraction f.
 */
export function* laplaceNetwork(call: Call): Generator<CardObject> {
  const kind = option('b', call.b, 3) || 1;
  const data = call.read({ n: 'count', k: 'real', 'u or m': 'real', f: 'real' });
  const { n, k, 'u or m': value, f } = data;
  limitPoints((n + 1) ** 2);
  const id = (i: number, j: number): number => 1 + i + (n + 1) * j;
  const isInner = (i: number, j: number): boolean => i > 0 && j > 0 && i < n && j < n;
  const terminal = (i: number, j: number): number => (kind === 1 || isInner(i, j) ? id(i, j) : 0);

  /** From each cell's corner (i + di, j) to its corner (i + ei, j + ej), unless both are on edges. */
  function* links(
    make: typeof spring,
    millions: number,
    size: number,
    [di, ei, ej]: number[],
  ): Generator<CardObject> {
    for (const j of span(0, n - 1)) {
      for (const i of span(0, n - 1)) {
        if (isInner(i + di, j) || isInner(i + ei, j + ej))
          yield make(
            id(i, j) + millions * MILLION,
            size,
            terminal(i + di, j),
            terminal(i + ei, j + ej),
          );
      }
    }
  }

  const [across, up, rising, falling] = [
    [0, 1, 0],
    [0, 0, 1],
    [0, 1, 1],
    [1, 0, 1],
  ];
  yield* links(spring, 0, k, across);
  yield* links(spring, 1, k, up);
  for (const j of span(1, n - 1)) {
    if (kind === 1) {
      const edges = [
        [id(0, j), value],
        [id(n, j), 0],
        [id(j, 0), 0],
        [id(j, n), 0],
      ];
      for (const [g, d] of edges) yield { card: 'SPC', sid: 1000 + n, points: [{ g, c: 0, d }] };
    } else for (const i of span(1, n - 1)) yield mass(id(i, j) + 2 * MILLION, value, id(i, j));
  }
  if (kind < 3) return;
  yield* links(mass, 3, -f * value, across);
  yield* links(mass, 4, -f * value, up);
  yield* links(mass, 5, (-f * value) / 2, rising);
  yield* links(mass, 6, (-f * value) / 2, falling);
}

/** n springs k1 in a row between grounds. Points 2 to n each have a mass, a damper and a spring k2. */
export function* segmentedString(call: Call): Generator<CardObject> {
  const { n, k1, k2, m, b } = call.read({
    n: 'count',
    k1: 'real',
    k2: 'real',
    m: 'real',
    b: 'real',
  });
  limitPoints(n);
  for (const i of span(1, n)) yield spring(i, k1, i > 1 ? i : 0, i < n ? i + 1 : 0);
  for (const i of span(2, n)) {
    if (m !== 0) yield mass(i + MILLION, m, i);
    if (b !== 0) yield { card: 'CDAMP4', eid: i + 2 * MILLION, b, s1: i, s2: 0 };
    if (k2 !== 0) yield spring(i + 3 * MILLION, k2, i);
  }
}

/** Unit springs from each of n points to the ground and to every other. Load set n is 1 on each. */
export function* fullMatrix(call: Call): Generator<CardObject> {
  const { n, nsload } = call.read({ n: 'count', nsload: 'integer' });
  limit(n, LARGEST_ORDER, 'points');
  let eid = 0;
  for (const i of span(1, n)) {
    for (const j of span(i, n)) yield spring(++eid, 1, i, j > i ? j : 0);
    if (nsload !== 0) yield { card: 'SLOAD', sid: n, points: [{ s: i, f: 1 }] };
  }
}
