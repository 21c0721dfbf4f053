import type { Cursor } from './cursor.ts';
import { BLANK, type Datum, INTEGER, REAL, spell, WORD } from './datum.ts';
import { Field } from './field.ts';
import type { Coupling, Link, Space } from './spaces.ts';

/** So that any id fits an Int32Array. */
export const LARGEST_ID = 2 ** 31 - 1;

function refuse(cursor: Cursor, wanted: string): void {
  const datum = cursor.datum();
  cursor.fail(`${typeof datum === 'string' ? `'${datum}'` : spell(datum)} is not ${wanted}`);
  cursor.take();
}

function whole(
  kind: string,
  wanted: string,
  fits: (n: number) => boolean,
  link?: Link,
): Field<number> {
  return new Field({
    kind,
    link,
    width: 1,
    claims: (cursor) => cursor.kind() === INTEGER,
    read(cursor) {
      const found = cursor.kind();
      if (found === BLANK) return void cursor.at++;
      if (found !== INTEGER || !fits(cursor.values[cursor.at])) {
        refuse(cursor, wanted);
        return NaN;
      }
      const value = cursor.take();
      if (link && value > 0) cursor.onLink?.(link, value, cursor.at - 1);
      return value;
    },
    write(value, draft) {
      if (Number.isSafeInteger(value)) draft.put(value as number);
      else draft.reject(value, wanted);
    },
  });
}

export const integer = whole('integer', 'an integer', () => true);

/** An id. Where `least` is 0 or -1, those values name nothing and are not followed. */
export function linked(link: Link, least = 1): Field<number> {
  const wanted = `an integer from ${least} to ${LARGEST_ID}`;
  return whole('id', wanted, (n) => n >= least && n <= LARGEST_ID, link);
}

/** The card's own id. */
export function id(space: Space): Field<number> {
  return linked({ space, role: 'defines' });
}

/** The id of a set that many cards may add to. */
export function member(space: Space): Field<number> {
  return linked({ space, role: 'joins' });
}

/** A reference to any card of a space, or to the named cards alone. */
export function ref(space: Space, ...cards: string[]): Field<number> {
  return linked({ space, role: 'refers', cards: cards.length > 0 ? cards : undefined });
}

/** A reference for which 0 means none, or the basic system. */
export function refOrZero(space: Space, least = 0): Field<number> {
  return linked({ space, role: 'refers' }, least);
}

/** A grid that the card connects. */
export function node(couples: Coupling = 'elastic', least = 1): Field<number> {
  return linked({ space: 'point', role: 'refers', cards: ['GRID'], couples }, least);
}

function areComponents(digits: number): boolean {
  let seen = 0;
  for (let rest = digits; rest > 0; rest = Math.floor(rest / 10)) {
    const digit = rest % 10;
    if (digit < 1 || digit > 6 || seen & (1 << digit)) return false;
    seen |= 1 << digit;
  }
  return digits >= 0;
}

/** Distinct digits from 1 to 6, kept as written: 123. A scalar point's is 0. */
export const components = whole('components', 'a list of distinct digits 1 to 6', areComponents);
export const component = whole('component', 'a component, 0 to 6', (n) => n >= 0 && n <= 6);

/** The digits of a component list in rising order; none for 0. */
export function digitsOf(list: number): number[] {
  return list === 0 ? [] : Array.from(String(list), Number).sort();
}

/** An integer is taken for the real of its value, unless another field shares the slot. */
export const real = new Field<number>({
  kind: 'real',
  width: 1,
  claims: (cursor) => cursor.kind() === REAL,
  read(cursor) {
    const found = cursor.kind();
    if (found === BLANK) return void cursor.at++;
    if (found !== WORD) return cursor.take();
    refuse(cursor, 'a number');
    return NaN;
  },
  write(value, draft) {
    if (Number.isFinite(value)) draft.put({ real: value as number });
    else draft.reject(value, 'a number');
  },
});

/** A field that holds a word or an integer, as `fits` allows. */
function token<T extends string | number>(
  kind: string,
  wanted: string,
  fits: (datum: unknown) => boolean,
): Field<T> {
  return new Field<T>({
    kind,
    width: 1,
    claims: (cursor) => cursor.kind() === WORD,
    read(cursor) {
      const datum = cursor.datum();
      if (datum === null) return void cursor.at++;
      if (fits(datum)) cursor.take();
      else refuse(cursor, wanted);
      return datum as T;
    },
    write(value, draft) {
      const datum = typeof value === 'string' ? value.toUpperCase() : value;
      if (fits(datum)) draft.put(datum as Datum);
      else draft.reject(value, wanted);
    },
  });
}

const isName = (datum: unknown): boolean =>
  typeof datum === 'string' && /^[A-Z][^\s,$]*$/.test(datum);

export const name = token<string>('name', 'a name', isName);

export const nameOrInteger = token<string | number>(
  'name or integer',
  'a name or an integer',
  (datum) => isName(datum) || Number.isSafeInteger(datum),
);

export function keyword<const Word extends string>(...words: Word[]): Field<Word> {
  const fits = (datum: unknown): boolean => words.includes(datum as Word);
  return token(words.join(' | '), `one of ${words.join(', ')}`, fits);
}

/** An integer, or a string of up to four levels: 2.1 comes between 2 and 3, and before 2.10. */
export const sequenceNumber = token<string | number>(
  'sequence number',
  'a sequence number such as 15 or 15.6',
  (datum) =>
    typeof datum === 'string'
      ? /^\d+\.(\d+(\.\d+){0,2})?$/.test(datum)
      : Number.isSafeInteger(datum) && (datum as number) > 0,
);
