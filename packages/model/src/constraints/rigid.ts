import {
  CRBAR,
  CRBE1,
  CRBE2,
  CRBE3,
  CRIGD1,
  CRIGD2,
  CRIGD3,
  CRIGDR,
  CRROD,
  CRSPLINE,
  CRTRPLT,
  digitsOf,
  eachId,
  type Entry,
  RBAR,
  RBE1,
  RBE2,
  RBE3,
  RROD,
  RSPLINE,
  RTRPLT,
  type ValueOf,
} from '@strake/deck';
import { into, length, minus, range, rowOf, submatrix, unit } from '@strake/linalg';
import type { ElementCard, ElementContext } from '../elements/collector.ts';
import { pointOf } from '../geometry/points.ts';
import { rigidTie } from '../geometry/rigid-motion.ts';
import { CardError } from '../reading.ts';
import type { Equation } from './constraints.ts';
import { elasticCurve, solvedFor, type Tie, weightedMean } from './interpolation.ts';

export interface RigidElements {
  readonly equations: readonly Equation[];
  /** Those that have a coefficient of thermal expansion. */
  readonly expanding: readonly Entry[];
}

type RigidCard = ElementCard & { readonly alpha?: number };
type Components = readonly { readonly g: number; readonly c: number }[];

const ALL = 123456;

/** A direction cosine below which a component is taken as square to a rod. */
const SQUARE_ON = 1e-6;

class RigidReader {
  readonly equations: Equation[] = [];
  readonly expanding: Entry[] = [];
  readonly context: ElementContext;

  constructor(context: ElementContext) {
    this.context = context;
  }

  freedoms(list: Components): number[] {
    return list.flatMap(({ g, c }) => (c === 0 ? [] : this.context.points.freedoms(g, c)));
  }

  /** The followers move with the rigid body that the six leaders fix. */
  body(card: RigidCard, leaders: readonly number[], followers: readonly number[]): void {
    if (followers.length === 0) throw new CardError('it has no dependent components');
    if (leaders.length !== 6)
      throw new CardError(`it needs six independent components, and has ${leaders.length}`);
    this.tie(card, { leaders, followers, S: rigidTie(this.context.points, leaders, followers) });
  }

  tie(card: RigidCard, { leaders, followers, S }: Tie): void {
    this.add(card, leaders, followers, (i) => rowOf(S, i));
  }

  /** The two grids keep their distance: e·(u₁ − u₂) = 0, solved for one translation of the first. */
  rod(card: RigidCard, follower: number, component: number, leader: number): void {
    const { points } = this.context;
    const [a, b] = [points.grid(follower), points.grid(leader)];
    const span = minus(points.position(b), points.position(a));
    if (length(span) === 0) throw new CardError('both ends are at the same point');
    const row = [
      ...into(points.axes(a), unit(span)),
      ...into(points.axes(b), unit(span)).map((x) => -x),
    ];
    const own = component - 1;
    if (!(own < 3 && Math.abs(row[own]) > SQUARE_ON)) {
      throw new CardError('its dependent component must be a translation that is not square to it');
    }
    const freedoms = this.freedoms([
      { g: follower, c: 123 },
      { g: leader, c: 123 },
    ]);
    const coefficients = row.toSpliced(own, 1).map((term) => -term / row[own]);
    this.add(card, freedoms.toSpliced(own, 1), [freedoms[own]], () => coefficients);
  }

  private add(
    card: RigidCard,
    leaders: readonly number[],
    followers: readonly number[],
    row: (i: number) => ArrayLike<number>,
  ): void {
    const { points, elements } = this.context;
    const both = followers.filter((freedom) => leaders.includes(freedom));
    if (both.length > 0)
      throw new CardError(`${points.describe(both)} is both dependent and independent`);
    followers.forEach((dependent, i) =>
      this.equations.push({
        dependent,
        freedoms: leaders,
        coefficients: Array.from(row(i)),
        entry: card.entry,
      }),
    );
    if (card.alpha) this.expanding.push(card);
    const grids = new Set(
      [...leaders, ...followers].map((freedom) => points.ids[pointOf(freedom)]),
    );
    elements.begin(card, 'rigid', 'star', [...grids]).isOnlyDrawn();
  }
}

/** End A leads unless components are named; those that do not lead follow, unless some are named. */
function addBar(rigid: RigidReader, card: ValueOf<typeof RBAR | typeof CRBAR>): void {
  const ends = (a: number, b: number): number[] =>
    rigid.freedoms([
      { g: card.ga, c: a },
      { g: card.gb, c: b },
    ]);
  const leaders = card.cna || card.cnb ? ends(card.cna, card.cnb) : ends(ALL, 0);
  const others = ends(ALL, ALL).filter((freedom) => !leaders.includes(freedom));
  rigid.body(card, leaders, card.cma || card.cmb ? ends(card.cma, card.cmb) : others);
}

function addTriangle(rigid: RigidReader, card: ValueOf<typeof RTRPLT | typeof CRTRPLT>): void {
  const corners = (...c: number[]): number[] =>
    rigid.freedoms([card.ga, card.gb, card.gc].map((g, k) => ({ g, c: c[k] })));
  const leaders = corners(card.cna, card.cnb, card.cnc);
  const named = corners(card.cma, card.cmb, card.cmc);
  const others = corners(ALL, ALL, ALL).filter((freedom) => !leaders.includes(freedom));
  rigid.body(card, leaders, named.length > 0 ? named : others);
}

function addRod(rigid: RigidReader, card: ValueOf<typeof RROD | typeof CRROD>): void {
  if (!card.cma === !card.cmb) throw new CardError('it needs just one of CMA and CMB', 'cma');
  if (card.cma) rigid.rod(card, card.ga, card.cma, card.gb);
  else rigid.rod(card, card.gb, card.cmb, card.ga);
}

/** A component that is listed twice has the sum of its weights. */
function addMean(rigid: RigidReader, card: ValueOf<typeof RBE3 | typeof CRBE3>): void {
  const { points } = rigid.context;
  const weights = new Map<number, number>();
  for (const { wt, c, g } of card.weights) {
    if (wt < 0) throw new CardError('a weight may not be negative', 'weights');
    for (const id of eachId(g, points.indices)) {
      for (const freedom of points.freedoms(id, c))
        weights.set(freedom, (weights.get(freedom) ?? 0) + wt);
    }
  }
  if (weights.size === 0) throw new CardError('it has no weighted grids', 'weights');
  const tie = weightedMean(points, points.freedoms(card.refgrid, card.refc), weights);
  rigid.tie(card, card.um ? solvedFor(tie, rigid.freedoms(card.um)) : tie);
}

/** A grid without components is independent, and the curve runs from each such grid to the next. */
function addSpline(rigid: RigidReader, card: ValueOf<typeof RSPLINE | typeof CRSPLINE>): void {
  const { points } = rigid.context;
  const stops = [{ g: card.g1, c: 0 }, ...card.points];
  if (card.dl <= 0) throw new CardError('it must be positive', 'dl');
  if (stops[stops.length - 1].c !== 0) throw new CardError('its last grid must be independent');
  const grids = stops.map(({ g }) => points.grid(g));
  const total = grids
    .slice(1)
    .reduce((L, grid, k) => L + length(minus(points.position(grid), points.position(grids[k]))), 0);
  const ends = range(stops.length).filter((k) => stops[k].c === 0);
  ends.slice(1).forEach((to, segment) => {
    const from = ends[segment];
    const inner = stops.slice(from + 1, to);
    if (inner.length === 0) return;
    const curve = elasticCurve(points, grids.slice(from, to + 1), card.dl * total);
    const rows = inner.flatMap(({ c }, k) => digitsOf(c).map((digit) => 6 * k + digit - 1));
    rigid.tie(card, {
      leaders: rigid.freedoms([from, to].map((k) => ({ g: stops[k].g, c: ALL }))),
      followers: rigid.freedoms(inner),
      S: submatrix(curve, rows, range(12)),
    });
  });
}

export function readRigidElements(context: ElementContext): RigidElements {
  const { reading, points } = context;
  const rigid = new RigidReader(context);
  const spider = (card: RigidCard, leader: number, followers: Components): void =>
    rigid.body(card, points.freedoms(leader, ALL), rigid.freedoms(followers));
  const each = (ids: Parameters<typeof eachId>[0], c: number): Components =>
    Array.from(eachId(ids, points.indices), (g) => ({ g, c }));

  reading.each(CRIGD1, (card) => spider(card, card.ig, each(card.g, ALL)));
  reading.each(CRIGD2, (card) => spider(card, card.ig, card.dependent));
  for (const kind of [CRIGD3, RBE1, CRBE1])
    reading.each(kind, (card) =>
      rigid.body(card, rigid.freedoms(card.independent), rigid.freedoms(card.dependent)),
    );
  reading.each(CRIGDR, (card) => rigid.rod(card, card.g1, card.c1, card.g));
  for (const kind of [RBE2, CRBE2])
    reading.each(kind, (card) => spider(card, card.gn, each(card.gm, card.cm)));
  for (const kind of [RBAR, CRBAR]) reading.each(kind, (card) => addBar(rigid, card));
  for (const kind of [RROD, CRROD]) reading.each(kind, (card) => addRod(rigid, card));
  for (const kind of [RTRPLT, CRTRPLT]) reading.each(kind, (card) => addTriangle(rigid, card));
  for (const kind of [RBE3, CRBE3]) reading.each(kind, (card) => addMean(rigid, card));
  for (const kind of [RSPLINE, CRSPLINE]) reading.each(kind, (card) => addSpline(rigid, card));
  return rigid;
}
