export type Dialect = 'cosmic' | 'msc';

/** What one bulk data field holds: nothing, an integer, a real or a word. */
export type Datum = null | number | { readonly real: number } | string;

/** The same four, as codes for typed arrays. */
export const BLANK = 0;
export const INTEGER = 1;
export const REAL = 2;
export const WORD = 3;

/** Fields 2 to 9 of a small-field line. A slot is a card's data field, counted from 0. */
export const SLOTS_PER_LINE = 8;

export function nextLineStart(slot: number): number {
  return Math.ceil(slot / SLOTS_PER_LINE) * SLOTS_PER_LINE;
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The datum as a user would type it, with every digit. */
export function spell(datum: Datum): string {
  if (!isObject(datum)) return String(datum ?? '');
  const [mantissa, exponent] = String(datum.real).split('e');
  return (mantissa.includes('.') ? mantissa : `${mantissa}.`) + (exponent ? `E${exponent}` : '');
}
