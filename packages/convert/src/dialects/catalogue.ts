import {
  type CardObject,
  DECLARATIONS,
  type Deck,
  GRDSET,
  type Link,
  type ValueOf,
} from '@strake/deck';
import { Refusal } from '../remarks.ts';

type Space = 'point' | 'element' | 'property' | 'material' | 'dependence';
const KEYS = ['id', 'eid', 'pid', 'mid'];

function linkOf({ card }: CardObject, key: string): Link | undefined {
  return DECLARATIONS.get(card)?.layout[key]?.codec.link;
}

function gridDefaults(deck: Deck): ValueOf<typeof GRDSET> | undefined {
  return deck.cards(GRDSET)[0];
}

/** The deck's cards by id, for rules that look beyond their own; and the cards that they add. */
export class Catalogue {
  readonly added: CardObject[] = [];
  private readonly spaces = new Map<string, Map<number, CardObject[]>>();
  private readonly highest = new Map<string, number>();
  private readonly made = new Map<string, number>();
  private readonly memos = new Map<unknown, unknown>();

  constructor(private readonly deck: Deck) {
    deck.eachObject((card) => {
      const key = KEYS.find((one) => linkOf(card, one)?.role === 'defines');
      if (key) this.define(linkOf(card, key)?.space ?? '', card[key] as number, card);
    });
  }

  private define(space: string, id: number, card: CardObject): void {
    const cards = this.spaces.get(space) ?? new Map<number, CardObject[]>();
    this.spaces.set(space, cards.set(id, [...(cards.get(id) ?? []), card]));
    this.highest.set(space, Math.max(id, this.highest.get(space) ?? 0));
  }

  /** In deck order. COSMIC lets cards of different names share an element or property id. */
  all(space: Space, id: unknown): readonly CardObject[] {
    return this.spaces.get(space)?.get(id as number) ?? [];
  }

  /** The card of this id, with one of these names if any are given. */
  needed(space: Space, id: unknown, ...names: string[]): CardObject {
    const card = this.all(space, id).find((one) => names.length === 0 || names.includes(one.card));
    if (card) return card;
    throw new Refusal(`it cannot be converted without ${names[0] ?? space} ${id}`);
  }

  /** A grid's CP or CD, or else GRDSET's. */
  systemOf(grid: CardObject, key: 'cp' | 'cd'): number {
    return (grid[key] as number | undefined) ?? this.once(gridDefaults)?.[key] ?? 0;
  }

  freshId(space: Space): number {
    const id = (this.highest.get(space) ?? 0) + 1;
    this.highest.set(space, id);
    return id;
  }

  /** A fresh id for each new key. `make` gives the cards to add under it. */
  madeOnce(space: Space, key: string, make: (id: number) => CardObject[]): number {
    const known = this.made.get(key);
    if (known) return known;
    const id = this.freshId(space);
    this.made.set(key, id);
    this.added.push(...make(id));
    return id;
  }

  /** The id of a material that is this one but for some fields: its own, if it has them already. */
  materialWith(mid: number, changes: Readonly<Record<string, number>>): number {
    const material = this.needed('material', mid);
    if (Object.entries(changes).every(([key, value]) => (material[key] ?? 0) === value)) return mid;
    const untabled = 'rho' in changes ? { rho: 0 } : {};
    return this.madeOnce('material', `${mid} ${JSON.stringify(changes)}`, (id) => [
      { ...material, ...changes, mid: id },
      ...this.all('dependence', mid).map((tables) => ({ ...tables, ...untabled, mid: id })),
    ]);
  }

  /** MSC has one space of property ids, so each card name after the first takes a fresh one. */
  withUniqueProperty(card: CardObject): CardObject {
    const link = linkOf(card, 'pid');
    if (link?.space !== 'property' || (card.card === 'CTETRA' && !card.pid)) return card;
    const pid = card.pid ?? (this.takesDefaultProperty(card) ? undefined : card.eid);
    const names = link.role === 'defines' ? [card.card] : (link.cards ?? []);
    const sharers = this.all('property', pid).map((one) => one.card);
    const own = sharers.find((name) => names.includes(name));
    if (!own || own === sharers[0]) return card;
    const fresh = this.madeOnce('property', `${own} ${pid}`, () => []);
    if (this.all('property', fresh).length === 0)
      this.define('property', fresh, this.needed('property', pid, own));
    return { ...card, pid: fresh };
  }

  private takesDefaultProperty({ card }: CardObject): boolean {
    return card === 'CBAR' && [...this.deck.rawCards('BAROR')].some(({ fields }) => fields[1]);
  }

  /** What a function finds in the deck, found once. */
  once<T>(find: (deck: Deck) => T): T {
    if (!this.memos.has(find)) this.memos.set(find, find(this.deck));
    return this.memos.get(find) as T;
  }
}
