import {
  type Card,
  type CardObject,
  ENTRIES_PER_CARD,
  type Entry,
  readCard,
} from '../language/card.ts';
import { Cursor, type LinkListener } from '../language/cursor.ts';
import { type Datum, type Dialect, SLOTS_PER_LINE, spell } from '../language/datum.ts';
import { anyData } from '../language/loose.ts';
import type { Problems } from '../problems.ts';
import type { Kind, Store } from './store.ts';

export type Value = Entry & Record<string, unknown>;

export interface Located {
  readonly line: number;
  readonly message: string;
}

export function cardOfEntry(entry: number): number {
  return Math.floor(entry / ENTRIES_PER_CARD);
}

/** The stored cards, read by their declarations. */
export class Values {
  constructor(
    readonly store: Store,
    readonly dialect: Dialect,
  ) {}

  cursor(fills = true, onLink?: LinkListener): Cursor {
    const cursor = new Cursor(this.store.words.strings, this.dialect, fills);
    cursor.onLink = onLink;
    return cursor;
  }

  read(declaration: Card, card: number, cursor: Cursor, receive: (value: Value) => void): void {
    this.store.load(card, cursor);
    readCard(declaration, cursor, card, receive);
  }

  readAll(declaration: Card, receive: (value: Value) => void, onLink?: LinkListener): void {
    const cursor = this.cursor(true, onLink);
    const cards = this.store.kinds.get(declaration.name)?.cards.view() ?? [];
    for (let index = 0; index < cards.length; index++) {
      this.read(declaration, cards[index], cursor, receive);
    }
  }

  fields(card: number, cursor = this.cursor()): readonly Datum[] {
    this.store.load(card, cursor);
    return anyData.codec.read(cursor) ?? [];
  }

  /** A card's values in their JSON form. The cursor must be one that fills no blanks. */
  objects(card: number, cursor: Cursor, visit: (object: CardObject, entry: number) => void): void {
    const { name, declaration } = this.store.kindOf(card);
    if (declaration)
      this.read(declaration, card, cursor, ({ entry, ...rest }) => visit(rest, entry));
    else visit({ card: name, fields: this.fields(card, cursor) }, card * ENTRIES_PER_CARD);
  }

  *fieldsOfEach(kind: Kind | undefined): Generator<[card: number, fields: readonly Datum[]]> {
    const cursor = this.cursor();
    for (const card of kind?.cards.view() ?? []) yield [card, this.fields(card, cursor)];
  }

  /** One value, with the slot of each of its fields. */
  trace(entry: number): { value?: Value; slots: ReadonlyMap<string, number> } {
    const { declaration } = this.store.kindOf(cardOfEntry(entry));
    let found: ReturnType<Values['trace']> = { slots: new Map() };
    const cursor = this.cursor();
    cursor.slots = new Map();
    const receive = (value: Value): void => {
      if (value.entry === entry) found = { value, slots: new Map(cursor.slots) };
      cursor.slots?.clear();
    };
    if (declaration) this.read(declaration, cardOfEntry(entry), cursor, receive);
    return found;
  }

  /** `CBAR 31, field GB: cause`, at the line of the slot. */
  describe(entry: number, slot: number, label: string, cause: string): Located {
    const card = cardOfEntry(entry);
    const { name, declaration } = this.store.kindOf(card);
    const firstSlot = ((entry % ENTRIES_PER_CARD) * SLOTS_PER_LINE) / (declaration?.perCard ?? 1);
    const [first] = Object.values(declaration?.layout ?? {});
    const isNamed = !first || ['id', 'name'].includes(first.codec.kind);
    const id = isNamed ? spell(this.fields(card)[firstSlot] ?? null) : '';
    const message = `${name}${id && ` ${id}`}${label && `, field ${label}`}: ${cause}`;
    return { line: this.store.lineOfSlot(card, slot), message };
  }

  /** Moves the cursor's faults, which were found in this entry, to the problems. */
  report(cursor: Cursor, entry: number, problems: Problems): void {
    if (cursor.faults.length === 0) return;
    for (const { slot, label, cause } of cursor.faults.splice(0)) {
      problems.addLazily(() => this.describe(entry, slot, label, cause));
    }
  }

  /** As `describe`, for a field known by its key, and perhaps by an index into it. */
  describeField(entry: number, cause: string, key?: string, item?: number): Located {
    if (key === undefined) return this.describe(entry, 0, '', cause);
    const { slots } = this.trace(entry);
    const field = key.toLowerCase();
    const slot = slots.get(`${field}.${item}`) ?? slots.get(field) ?? 0;
    const codec = this.store.kindOf(cardOfEntry(entry)).declaration?.layout[field]?.codec;
    const number = item !== undefined && codec?.width !== undefined ? item + 1 : '';
    return this.describe(entry, slot, key.toUpperCase() + number, cause);
  }
}
