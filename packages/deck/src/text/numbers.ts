import { BLANK, type Datum, INTEGER, REAL, WORD } from '../language/datum.ts';

export const SPACE = 0x20;
const [PLUS, MINUS, POINT, ZERO, NINE] = Buffer.from('+-.09');
const [LETTER_D, LETTER_E] = Buffer.from('de');
const LOWER_CASE = 0x20;

/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * Tells the kind of the field in `bytes[start, end)`, and stores a number in `values[index]`.
 * 7.0, .7E1, .7+1, 70.-1, 7.0D0, 7E0, `0.7E 01` and `0.7  +1` are one real.
 * Whatever is no number is a word.
 */
export function scanField(
  bytes: Buffer,
  start: number,
  end: number,
  values: Float64Array,
  index: number,
): number {
  while (start < end && bytes[start] === SPACE) start++;
  if (start === end) return BLANK;
  while (bytes[end - 1] === SPACE) end--;

  let at = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
  let digits = 0;
  let whole = 0;
  let point = -1;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      whole = whole * 10 + digit;
      digits++;
    } else if (bytes[at] === POINT && point < 0) point = digits;
    else break;
  }
  if (digits === 0) return WORD;
  const isExact = whole <= Number.MAX_SAFE_INTEGER;
  if (at === end && point < 0) {
    values[index] = bytes[start] === MINUS ? 0 - whole : whole;
    return isExact ? INTEGER : WORD;
  }

  let exponentAt = at;
  while (point >= 0 && exponentAt < end && bytes[exponentAt] === SPACE) exponentAt++;
  const exponent = at < end ? scanExponent(bytes, exponentAt, end) : 0;
  const power = exponent - (point < 0 ? 0 : digits - point);
  if (isExact && Math.abs(power) < POWERS.length) {
    // One operation on two exact doubles rounds correctly.
    const size = power < 0 ? whole / POWERS[-power] : whole * POWERS[power];
    values[index] = bytes[start] === MINUS ? 0 - size : size;
    return REAL;
  }
  values[index] = Number(`${bytes.toString('latin1', start, at)}e${exponent}`);
  return Number.isFinite(values[index]) ? REAL : WORD;
}

/** NaN unless the bytes are an exponent. */
function scanExponent(bytes: Buffer, at: number, end: number): number {
  const letter = bytes[at] | LOWER_CASE;
  const hasLetter = letter === LETTER_E || letter === LETTER_D;
  if (hasLetter) at++;
  const sign = bytes[at];
  if (sign === PLUS || sign === MINUS || (hasLetter && sign === SPACE)) at++;
  else if (!hasLetter) return NaN;
  let size = at < end ? 0 : NaN;
  for (; at < end; at++) {
    size = bytes[at] >= ZERO && bytes[at] <= NINE ? size * 10 + (bytes[at] - ZERO) : NaN;
  }
  return sign === MINUS ? -size : size;
}

const scanned = new Float64Array(1);

export function datumOfText(text: string): Datum {
  const bytes = Buffer.from(text);
  const kind = scanField(bytes, 0, bytes.length, scanned, 0);
  if (kind === WORD) return text.trim().toUpperCase();
  return kind === BLANK ? null : kind === INTEGER ? scanned[0] : { real: scanned[0] };
}

/** The value of an integer or a real; NaN for anything else. */
export function numberOf(datum: Datum): number {
  if (typeof datum === 'number') return datum;
  return datum === null || typeof datum === 'string' ? NaN : datum.real;
}

/** The ways to write a rounded size, such as `1.25e+3`, from the plainest to the tightest. */
function spellings(exponential: string): string[] {
  const [mantissa, power] = exponential.split('e');
  const digits = mantissa.replace('.', '').replace(/(?<=.)0+$/, '');
  const places = Number(power) + 1;
  const pointAt = (point: number): string => {
    const exponent = places - point;
    const lead = '0'.repeat(Math.max(0, -point));
    const cut = Math.max(0, point);
    const body = `${digits.slice(0, cut).padEnd(cut, '0')}.${lead}${digits.slice(cut)}`;
    return exponent === 0 ? body : `${body}${exponent > 0 ? '+' : ''}${exponent}`;
  };
  const plain = places > -5 && places < 10;
  return [...(plain ? [places] : []), 1, places, 0, digits.length].map(pointAt);
}

/** The nearest real that fits `width` columns, sign, point and exponent counted. */
export function formatReal(value: number, width: number): string {
  const [sign, size] = [value < 0 ? '-' : '', Math.abs(value)];
  const fitting = (exponential: string): string | undefined =>
    Number.isFinite(Number(exponential))
      ? spellings(exponential).find((text) => sign.length + text.length <= width)
      : undefined;
  let text = fitting(size.toExponential());
  for (let decimals = Math.min(width - 2, 15); text === undefined; decimals--) {
    // Rounding up the very largest doubles would overflow.
    text = fitting(decimals < 0 ? '1.7e+308' : size.toExponential(decimals));
  }
  return sign + text;
}

/** What a real reads as, once it is written in `width` columns. */
export function roundedToFit(value: number, width: number): number {
  return numberOf(datumOfText(formatReal(value, width)));
}
