import { Fault } from '@strake/filter';
import { fieldsOf } from '../json/cards.ts';
import type { CardObject } from '../language/card.ts';
import { type Datum, isObject, SLOTS_PER_LINE, spell } from '../language/datum.ts';
import { formatReal, roundedToFit } from './numbers.ts';

export type FieldWidth = 'small' | 'large' | 'free';

function fixedLines(name: string, data: readonly Datum[], columns: 8 | 16): string[] | undefined {
  const mark = columns === 8 ? '+' : '*';
  const head = columns === 8 ? name : `${name}*`;
  const texts = data.map((datum) =>
    isObject(datum) ? formatReal(datum.real, columns) : spell(datum),
  );
  if (head.length > 8 || texts.some((text) => text.length > columns)) return undefined;
  const perLine = 64 / columns;
  // Large-field lines come in pairs.
  const count = Math.max(1, Math.ceil(texts.length / SLOTS_PER_LINE)) * (columns / 8);
  return Array.from({ length: count }, (_, line) => {
    const fields = texts.slice(line * perLine, (line + 1) * perLine);
    const text =
      (line === 0 ? head : mark).padEnd(8) + fields.map((field) => field.padEnd(columns)).join('');
    return line < count - 1 ? text.padEnd(72) + mark : text.trimEnd();
  });
}

function freeLines(name: string, data: readonly Datum[]): string[] {
  const lines = [];
  for (let start = 0; start === 0 || start < data.length; start += SLOTS_PER_LINE) {
    const fields = data.slice(start, start + SLOTS_PER_LINE).map(spell);
    lines.push(`${start === 0 ? name : ''},${fields.join(',').replace(/,+$/, '')}`);
  }
  return lines;
}

function holdsEveryDigit(data: readonly Datum[], columns: number): boolean {
  return data.every(
    (datum) => !isObject(datum) || roundedToFit(datum.real, columns) === datum.real,
  );
}

/**
 * A card in either JSON form, as lines of text. Reals are rounded to fit; a card whose integers or
 * words do not fit takes the next wider form. Free field keeps every digit, and `exact`
 * is the narrowest form that does.
 */
export function writeCard(object: CardObject, width: FieldWidth | 'exact' = 'small'): string[] {
  const { name, data, faults } = fieldsOf(object);
  if (faults.length > 0) throw new Fault(faults.map((fault) => ({ message: `${name}, ${fault}` })));
  const fixed = (form: FieldWidth, columns: 8 | 16): string[] | undefined => {
    const isWanted =
      width === 'exact' ? holdsEveryDigit(data, columns) : [form, 'small'].includes(width);
    return isWanted ? fixedLines(name, data, columns) : undefined;
  };
  return fixed('small', 8) ?? fixed('large', 16) ?? freeLines(name, data);
}
