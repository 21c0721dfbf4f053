import {
  CRBAR,
  CRBE2,
  CRIGD1,
  CRIGD2,
  CRIGD3,
  CRIGDR,
  eachId,
  type Entry,
  RBAR,
  RBE2,
  type ValueOf,
} from '@strake/deck';
import { into, length, minus, rowOf, unit } from '@strake/linalg';
import type { ElementCard, ElementContext } from '../elements/collector.ts';
import { pointOf } from '../geometry/points.ts';
import { rigidTie } from '../geometry/rigid-motion.ts';
import { CardError } from '../reading.ts';
import type { Equation } from './constraints.ts';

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
  private readonly context: ElementContext;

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
    const S = rigidTie(this.context.points, leaders, followers);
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

export function readRigidElements(context: ElementContext): RigidElements {
  const { reading, points } = context;
  const rigid = new RigidReader(context);
  const spider = (card: RigidCard, leader: number, followers: Components): void =>
    rigid.body(card, points.freedoms(leader, ALL), rigid.freedoms(followers));
  const each = (ids: Parameters<typeof eachId>[0], c: number): Components =>
    Array.from(eachId(ids, points.indices), (g) => ({ g, c }));

  reading.each(CRIGD1, (card) => spider(card, card.ig, each(card.g, ALL)));
  reading.each(CRIGD2, (card) => spider(card, card.ig, card.dependent));
  reading.each(CRIGD3, (card) =>
    rigid.body(card, rigid.freedoms(card.independent), rigid.freedoms(card.dependent)),
  );
  reading.each(CRIGDR, (card) => rigid.rod(card, card.g1, card.c1, card.g));
  for (const kind of [RBE2, CRBE2])
    reading.each(kind, (card) => spider(card, card.gn, each(card.gm, card.cm)));
  for (const kind of [RBAR, CRBAR]) reading.each(kind, (card) => addBar(rigid, card));
  return rigid;
}
