import {
  type Card,
  type CardObject,
  type Datum,
  type Deck,
  type Dialect,
  fieldsOf,
  type IdList,
  type ValueOf,
} from '@strake/deck';
import { Refusal, refuseIf } from '../remarks.ts';
import type { Catalogue } from './catalogue.ts';

/** What a rule may know and do, besides its card. */
export interface Conversion {
  readonly deck: Deck;
  readonly to: Dialect;
  /** False when the deck is in that dialect already, and only strays are to be converted. */
  readonly crosses: boolean;
  readonly catalogue: Catalogue;
  /** The answer may change. */
  warn(cause: string): void;
  note(cause: string): void;
}

/** Returns the cards that take this one's place, or throws a Refusal. */
export type Rule<C = CardObject> = (card: C, conversion: Conversion) => CardObject | CardObject[];
export type Entries = readonly (readonly [name: string, rule: Rule])[];

/** A card as it was written: blank fields are absent. */
export type Written<C extends Card> = Partial<Omit<ValueOf<C>, 'entry' | 'card'>> & CardObject;

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

export function rule<C extends Card>(cards: C | readonly C[], convert: Rule<Written<C>>): Entries {
  return ([cards].flat() as Card[]).map(({ name }) => [name, convert as Rule]);
}

/** One rule for several names, whether or not their cards are declared. */
export function each(names: string, convert: Rule): Entries {
  return words(names).map((name) => [name, convert]);
}

export function same(names: string): Entries {
  return each(names, (card) => card);
}

export function refused(names: string, cause: string): Entries {
  return each(names, () => {
    throw new Refusal(cause);
  });
}

/** A rule on the bare fields, of which field 2 is the first. It applies only between dialects. */
export function byFields(names: string, edit: (fields: Datum[], on: Conversion) => void): Entries {
  return each(names, (card, conversion) => {
    if (!conversion.crosses) return card;
    const fields = [...fieldsOf(card).data];
    edit(fields, conversion);
    return { card: card.card, fields: Array.from(fields, (datum) => datum ?? null) };
  });
}

export function without(card: CardObject, ...keys: string[]): CardObject {
  return Object.fromEntries(
    Object.entries(card).filter(([key]) => !keys.includes(key)),
  ) as CardObject;
}

/** The card less some fields that only MSC has, which must be blank or zero. */
export function lacking(card: CardObject, ...keys: string[]): CardObject {
  const used = keys.filter((key) => [card[key]].flat().some(Boolean));
  refuseIf(used.length > 0, `COSMIC has no ${used.join(' or ').toUpperCase()} on this card`);
  return without(card, ...keys);
}

/** NASTRAN takes a THRU range only as a card's whole list. `most` single ids go on one card. */
export function oneRangeEach(card: CardObject, key: string, most = Infinity): CardObject[] {
  const list = (card[key] ?? []) as IdList;
  const singles = list.filter((entry) => typeof entry === 'number');
  const lists: IdList[] = list.filter((entry) => typeof entry !== 'number').map((one) => [one]);
  while (singles.length > 0) lists.push(singles.splice(0, most));
  return lists.map((part) => ({ ...card, [key]: part }));
}

/** Reports that an element is now another, and returns it. */
export function reformulated(card: CardObject, how: string, { warn }: Conversion): CardObject {
  warn(`becomes a ${card.card}: ${how}`);
  return card;
}
