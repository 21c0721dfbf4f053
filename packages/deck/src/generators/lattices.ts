/** The generators whose grids are w × l cells in the xy plane, numbered from 1 along x first. */
import type { CardObject } from '../language/card.ts';
import { bar } from './bars.ts';
import { type Call, components, limitPoints, MILLION, option, PID, span } from './data.ts';

const LATTICE = {
  w: 'count',
  l: 'count',
  dx: 'size',
  dy: 'size',
  ip: 'components',
  sweep: 'real',
} as const;
type Lattice = Record<keyof typeof LATTICE, number>;

/** The column and row, from 0, and the id of each grid up to a last column and row. */
function* sites(
  { w }: Lattice,
  columns: number,
  rows: number,
): Generator<[i: number, j: number, id: number]> {
  for (const j of span(0, rows))
    for (const i of span(0, columns)) yield [i, j, 1 + i + (w + 1) * j];
}

/** The rank of line k of 0 to `last`, counted from the middle outwards on alternate sides. */
function fromMiddle(k: number, last: number): number {
  return 2 * k < last ? last - 2 * k - 1 : 2 * k - last;
}

/** Options 2 to 4 take the rows from the middle out, the upper rows first, or the columns from the middle out. */
function sequenceNumber({ w, l }: Lattice, order: number, i: number, j: number): number {
  if (order === 4) return 1 + j + (l + 1) * fromMiddle(i, w);
  const row = order === 2 ? fromMiddle(j, l) : (j + Math.ceil((l + 1) / 2)) % (l + 1);
  return 1 + i + (w + 1) * row;
}

/** The sides of length dy lean by the sweep, from y towards x. */
function* grids(
  call: Call,
  lattice: Lattice,
  held: (i: number, j: number) => number,
): Generator<CardObject> {
  const { w, l, dx, dy, sweep } = lattice;
  const order = option('b', call.b, 4);
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of((sweep * Math.PI) / 180));
  if (sweep !== 0 && dy !== 1)
    call.warn(
      'each row is swept by DY sin(SWEEP); NASTRAN-95 leaves out DY, and makes another shape',
    );
  for (const [i, j, id] of sites(lattice, w, l))
    yield {
      card: 'GRID',
      id,
      x: [i * dx + j * dy * sin, j * dy * cos, 0],
      ps: components(held(i, j)),
    };
  if (order < 2) return;
  for (const [i, j, id] of sites(lattice, w, l))
    yield { card: 'SEQGP', points: [{ id, seqid: sequenceNumber(lattice, order, i, j) }] };
}

/** Bars (c = 0), or rods with both diagonals (1), one (2), or just enough to be determinate (3). */
export function* frame(call: Call): Generator<CardObject> {
  const lattice = call.read(LATTICE);
  const { w, l, ip } = lattice;
  limitPoints((w + 1) * (l + 1));
  const bracing = option('c', call.c, 3);
  const member = (eid: number, a: number, b: number): CardObject =>
    bracing === 0 ? bar(eid, a, b, [0, 0, 1]) : { card: 'CROD', eid, pid: PID, g: [a, b] };
  yield* grids(call, lattice, () => ip);
  for (const [, , id] of sites(lattice, w - 1, l)) yield member(id, id, id + 1);
  for (const [, , id] of sites(lattice, w, l - 1)) yield member(id + MILLION, id, id + w + 1);
  if (bracing === 0) return;
  for (const [i, j, id] of sites(lattice, w - 1, l - 1)) {
    if (bracing < 3 || i === 0 || j === 0) yield member(2 * (id + MILLION) - 1, id + 1, id + w + 1);
    if (bracing === 1) yield member(2 * (id + MILLION), id, id + w + 2);
  }
}

/**
 * `cell` makes the elements on four corners, anticlockwise from the lower left. The edges are held
 * by SPC set 1000 w + l. Between the rows and columns that are kept, ioy and iox are omitted.
 */
function* plate(
  call: Call,
  cell: (corners: number[], th: number) => CardObject[],
): Generator<CardObject> {
  const lattice = call.read({ ...LATTICE, th: 'real' });
  const { w, l, ip, th } = lattice;
  limitPoints((w + 1) * (l + 1));
  const { iy0, ix0, iyl, ixw, iox, ioy } = call.read({
    iy0: 'components',
    ix0: 'components',
    iyl: 'components',
    ixw: 'components',
    iox: 'integer',
    ioy: 'integer',
  });
  const isOmitted = (i: number, j: number): boolean =>
    i < w && j < l && i % (iox + 1) !== 0 && j % (ioy + 1) !== 0;
  yield* grids(call, lattice, (i, j) => (isOmitted(i, j) ? 6 : ip));
  for (const [, , id] of sites(lattice, w - 1, l - 1))
    yield* cell([id, id + 1, id + w + 2, id + w + 1], th);
  for (const [i, j, g] of sites(lattice, w, l)) {
    const c = components(
      j === 0 ? iy0 : 0,
      i === 0 ? ix0 : 0,
      j === l ? iyl : 0,
      i === w ? ixw : 0,
    );
    if (c) yield { card: 'SPC', sid: 1000 * w + l, points: [{ g, c }] };
    if (isOmitted(i, j)) yield { card: 'OMIT', points: [{ g, c: 12345 }] };
  }
}

export function quadrilateralPlate(call: Call): Iterable<CardObject> {
  return plate(call, (g, th) => [{ card: 'CQUAD1', eid: g[0], pid: PID, g, th }]);
}

/** Each cell is cut from its lower left corner (c = 1) or from its lower right one (2). */
export function triangularPlate(call: Call): Iterable<CardObject> {
  const isFalling = option('c', call.c, 2) === 2;
  return plate(call, ([a, b, c, d], th) => [
    { card: 'CTRIA1', eid: 2 * a - 1, pid: PID, g: [a, b, isFalling ? d : c], th },
    { card: 'CTRIA1', eid: 2 * a, pid: PID, g: [c, d, isFalling ? b : a], th },
  ]);
}
