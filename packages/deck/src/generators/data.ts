import type { CardObject } from '../language/card.ts';
import { datumOfText, numberOf } from '../text/numbers.ts';

/** Element ids are point ids plus multiples of this, so there must be fewer points. */
export const MILLION = 1_000_000;
/** The property of every generated element that has one. */
export const PID = 101;

export class GeneratorError extends Error {}

/** `count` is at least 1, `size` more than 0, and `components` a list such as 126. */
type FieldType = 'count' | 'integer' | 'components' | 'size' | 'real';

/** What a generator is called with. */
export interface Call {
  /** The second and third parameters of INPUT; 0 when absent. */
  readonly b: number;
  readonly c: number;
  /** Reads the next line after ENDDATA. A blank field is 0. */
  read<Name extends string>(fields: Record<Name, FieldType>): Record<Name, number>;
  warn(message: string): void;
}

export type Generate = (call: Call) => Iterable<CardObject>;

const RULES: Record<FieldType, readonly [wanted: string, passes: (value: number) => boolean]> = {
  count: ['a whole number above 0', (value) => value > 0],
  integer: ['a whole number, 0 or more', (value) => value >= 0],
  components: ['a list of the digits 1 to 6', (value) => /^(0|[1-6]+)$/.test(String(value))],
  size: ['a number above 0', (value) => value > 0],
  real: ['a number', () => true],
};

/** Fields of 8 columns, or parted by commas. */
export function readData<Name extends string>(
  text: string,
  fields: Record<Name, FieldType>,
): Record<Name, number> {
  const [data] = text.split('$');
  const cells = data.includes(',') ? data.split(',') : (data.slice(0, 72).match(/.{1,8}/g) ?? []);
  const entries = Object.entries<FieldType>(fields).map(([name, type], index) => {
    const cell = (cells[index] ?? '').trim();
    const datum = datumOfText(cell) ?? 0;
    const value = numberOf(datum);
    const [wanted, passes] = RULES[type];
    const isOfType = typeof datum === 'number' || type === 'size' || type === 'real';
    if (isOfType && Number.isFinite(value) && passes(value)) return [name, value];
    throw new GeneratorError(`field ${name.toUpperCase()}: '${cell}' is not ${wanted}`);
  });
  const extra = cells.slice(entries.length).find((cell) => cell.trim() !== '');
  if (extra) throw new GeneratorError(`'${extra.trim()}' is past the last of its fields`);
  return Object.fromEntries(entries);
}

export function limit(count: number, most: number, what: string): void {
  if (count > most) throw new GeneratorError(`it would make ${count} ${what}; the most is ${most}`);
}

export function limitPoints(count: number): void {
  limit(count, MILLION - 1, 'points');
}

export function option(name: 'b' | 'c', value: number, most: number): number {
  const parameter = name === 'b' ? 'second' : 'third';
  if (value > most)
    throw new GeneratorError(`its ${parameter} parameter is ${value}, and may be at most ${most}`);
  return value;
}

/** From `first` to `last`, both included. */
export function* span(first: number, last: number): Generator<number> {
  for (let value = first; value <= last; value++) yield value;
}

/** The union of lists of components, or nothing when it is empty. */
export function components(...lists: number[]): number | undefined {
  return Number([...new Set(lists.join('').replaceAll('0', ''))].sort().join('')) || undefined;
}
