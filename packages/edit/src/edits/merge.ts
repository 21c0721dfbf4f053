import { type CardObject, type Deck, type Edit } from '@strake/deck';
import { Fault, type Log } from '@strake/filter';
import { Bulk } from '../cards/bulk.ts';
import { givesDefaults } from '../cards/defaults.ts';
import {
  areSame,
  type Definers,
  definers,
  GRID_PARAMETERS,
  identityOf,
  type Space,
} from '../cards/links.ts';
import { type IdMaps, meshIds, Relinker } from '../cards/relink.ts';
import { nameOf, refuseOverflow } from './renumber.ts';

/** The spaces in which two decks may not give one id two meanings. Sets of one id are united. */
const OWNED: readonly Space[] = [
  'table',
  'material',
  'frame',
  'property',
  'point',
  'element',
  'method',
];

/** The least multiple of a power of ten that clears these ids, so that the old id can be read in the new. */
export function offsetPast(space: Space, taken: number, own: number): number {
  const step = 10 ** String(own).length;
  const round = Math.max(1, Math.ceil(taken / step)) * step;
  const offset = round + own > 99_999_999 ? taken : round;
  refuseOverflow(space, 1, offset + own);
  return offset;
}

/** A scalar element's terminal that has a component is a grid, and creates no point. */
const isOnGrid = (card: CardObject, key: string): boolean =>
  Boolean(card[key.replace(/^g/, 'c')]) && key[0] === 'g';

class Merger {
  readonly offsets: IdMaps = {};
  private readonly ours: Definers;
  private readonly theirs: Definers;

  constructor(
    private readonly base: Bulk,
    private readonly other: Bulk,
  ) {
    [this.ours, this.theirs] = [definers(base), definers(other)];
  }

  private baseCards(space: Space, id: number): CardObject[] {
    return this.ours(space, id).map((index) => this.base.defaults.applied(this.base.cards[index]));
  }

  /** Whether both decks define this id by the very same cards, so that it is one thing. */
  isShared(space: Space, id: number, relinker: Relinker): boolean {
    if (space === 'element' || this.offsets[space] || this.ours(space, id).length === 0)
      return false;
    const cards = this.theirs(space, id).flatMap((index) =>
      relinker.relink(this.other.defaults.applied(this.other.cards[index])),
    );
    return areSame(cards, this.baseCards(space, id));
  }

  /** The ids that both decks define, each in its own way. Scalar points have no card to compare. */
  clashes(space: Space): number[] {
    const relinker = new Relinker(this.other, this.offsets);
    const defines = (bulk: Bulk, cardsOf: Definers): ((id: number) => boolean) => {
      const scalars = new Set<number>();
      for (const card of space === 'point' ? bulk.cards : [])
        bulk.eachId(
          card,
          (link, id, key) =>
            link.space === space &&
            link.role === 'joins' &&
            !isOnGrid(card, key) &&
            scalars.add(id),
        );
      return (id) => cardsOf(space, id).length > 0 || scalars.has(id);
    };
    const [isOurs, isTheirs] = [defines(this.base, this.ours), defines(this.other, this.theirs)];
    return [...this.other.ids(space).ids].filter(
      (id) => isOurs(id) && isTheirs(id) && !this.isShared(space, id, relinker),
    );
  }

  /** One offset may bring on another: a property is no longer the same once its material has moved. */
  offsetClashes(): void {
    const space = OWNED.find((one) => !this.offsets[one] && this.clashes(one).length > 0);
    if (!space) return;
    this.offsets[space] = offsetPast(
      space,
      this.base.ids(space).largest,
      this.other.ids(space).largest,
    );
    this.offsetClashes();
  }

  refuseClashes(): void {
    for (const space of OWNED) {
      for (const id of this.clashes(space)) {
        this.other.fail(
          this.theirs(space, id)[0] ?? 0,
          `${this.base.deck.name} has another ${nameOf(space)} ${id}; --clash offset would part them`,
        );
      }
    }
  }
}

/** What acts on the whole model, or stands for a whole set: a second would double it or hide it. */
function rivalsOf(card: CardObject, base: Bulk, cardsOf: Definers): CardObject[] {
  if (card.card === 'PARAM')
    return base.cards.filter((one) => one.card === 'PARAM' && one.n === card.n);
  const own = identityOf(card);
  if (!own || OWNED.includes(own.space)) return [];
  const isSum = (one: CardObject): boolean => /^(LOAD|[SM]PCADD)$/.test(one.card);
  return cardsOf(own.space, own.id)
    .map((index) => base.cards[index])
    .filter(
      (one) =>
        isSum(one) ||
        isSum(card) ||
        (one.card === card.card && /^(GRAV|RFORCE|TEMPD)$/.test(card.card)),
    );
}

function warnOfMassUnits(base: Bulk, other: Bulk, log: Log): void {
  const [ours, theirs] = [base, other].map(({ cards }) =>
    cards.findIndex(({ card, n }) => card === 'PARAM' && n === 'WTMASS'),
  );
  if (ours < 0 === theirs < 0) return;
  log.warn(
    (ours < 0 ? other : base).problem(
      Math.max(ours, theirs),
      'only one deck has it, and it now scales the masses of both',
    ),
  );
}

/** Adds another deck's bulk data. GRDSET, BAROR and BEAMOR are written into their own deck's cards. */
export function merge(base: Bulk, deck: Deck, clash: 'refuse' | 'offset', log: Log): Edit {
  if (deck.dialect !== base.deck.dialect)
    throw new Fault({
      at: deck.name,
      message: `its dialect is ${deck.dialect}, and that of ${base.deck.name} is ${base.deck.dialect}; convert one, or give --dialect`,
    });
  const other = new Bulk(deck);
  const merger = new Merger(base, other);
  if (clash === 'offset') merger.offsetClashes();
  else merger.refuseClashes();

  // The ranges of a deck without grids, such as a file of loads, are meant for the other's mesh.
  const areMeshes = [base, other].every((one) => one.deck.kinds.has('GRID'));
  const relinker = new Relinker(other, merger.offsets, { beside: areMeshes ? meshIds(base) : {} });
  const staying = new Relinker(
    base,
    {},
    { beside: areMeshes ? meshIds(other, merger.offsets) : {} },
  );
  const cardsOf = definers(base);
  const add = other.cards.flatMap((given, index) => {
    const own = identityOf(given);
    if (
      givesDefaults(given) ||
      (own && OWNED.includes(own.space) && merger.isShared(own.space, own.id, relinker))
    )
      return [];
    return relinker.relink(other.defaults.applied(given)).filter((card) => {
      const rivals = rivalsOf(card, base, cardsOf);
      if (rivals.length > 0 && GRID_PARAMETERS.includes(card.n)) {
        log.note(other.problem(index, `that of ${base.deck.name} holds`));
        return false;
      }
      if (rivals.length > 0 && !rivals.some((one) => areSame(one, card)))
        other.fail(
          index,
          `it conflicts with the ${rivals[0].card} of ${base.deck.name}${card.card === 'PARAM' ? '' : '; renumber one of the sets'}`,
        );
      return rivals.length === 0;
    });
  });
  other.settle();
  warnOfMassUnits(base, other, log);
  const offsets = Object.entries(merger.offsets).map(
    ([space, offset]) => `${nameOf(space as Space)}=+${offset}`,
  );
  if (offsets.length > 0) log.note(`the ids of ${deck.name} are offset: ${offsets}`);
  if (deck.caseControl.statements.length > 0)
    log.note(`the case control of ${deck.name} is left out`);
  return {
    add,
    card: base.replacing((card) =>
      givesDefaults(card) ? [] : staying.relink(base.defaults.applied(card)),
    ),
  };
}
