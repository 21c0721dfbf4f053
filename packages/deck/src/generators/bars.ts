/** The generators whose models are a line or a ring of bars. */
import type { CardObject } from '../language/card.ts';
import { type Call, components, GeneratorError, limitPoints, PID, span } from './data.ts';

export function bar(eid: number, ga: number, gb: number, x: number[], pid = PID): CardObject {
  return { card: 'CBAR', eid, pid, ga, gb, x, f: 1 };
}

function orientation(call: Call, flag: number): number[] {
  if (flag > 1)
    throw new GeneratorError('field IFLG: it must be 1, with a vector on the next line');
  const { x1, x2, x3 } = call.read({ x1: 'real', x2: 'real', x3: 'real' });
  return [x1, x2, x3];
}

/**
 * n bars along x. Bars of property 102 tie grid 2 to the last m grids. Between the grids that are
 * kept, iox are omitted, and have no permanent constraints.
 */
export function* beam(call: Call): Generator<CardObject> {
  const { n, l, ip, iflg, m, iox } = call.read({
    n: 'count',
    l: 'size',
    ip: 'components',
    iflg: 'integer',
    ig0: 'integer',
    m: 'integer',
    iox: 'integer',
  });
  limitPoints(n + 1);
  if (m >= n) throw new GeneratorError(`field M: only ${n - 1} grids lie beyond grid 2`);
  const vector = orientation(call, iflg);
  for (const i of span(0, n)) {
    const isOmitted = i < n && i % (iox + 1) !== 0;
    yield {
      card: 'GRID',
      id: i + 1,
      x: [(l * i) / n, 0, 0],
      ps: isOmitted ? undefined : components(ip),
    };
    if (isOmitted) yield { card: 'OMIT', points: [{ g: i + 1, c: 123456 }] };
  }
  for (const i of span(1, n)) yield bar(i, i, i + 1, vector);
  for (const i of span(1, m)) yield bar(n + i, 2, n + 2 - i, vector, PID + 1);
}

/** A rim of n bars in the deck's cylindrical system 2, and a spoke from each grid to the origin. */
export function* wheel(call: Call): Generator<CardObject> {
  const { n, xl, ip, iflg, icen } = call.read({
    n: 'count',
    xl: 'size',
    ip: 'components',
    iflg: 'integer',
    ig0: 'integer',
    icen: 'components',
  });
  limitPoints(n + 1);
  const vector = orientation(call, iflg);
  for (const id of span(1, n))
    yield { card: 'GRID', id, cp: 2, x: [xl, (360 * (id - 1)) / n, 0], cd: 2, ps: components(ip) };
  yield { card: 'GRID', id: n + 1, x: [0, 0, 0], ps: components(icen || ip) };
  for (const i of span(1, n)) yield bar(i, i, (i % n) + 1, vector);
  for (const i of span(1, n)) yield bar(n + i, i, n + 1, vector);
}
