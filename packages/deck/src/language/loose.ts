import { BLANK, type Datum, isObject } from './datum.ts';
import { Field } from './field.ts';
import { writingItems } from './lists.ts';

/** Printable, and free of what would end a field. */
const WORD_TEXT = /^[^\p{Cc}$]*$/u;

/** The datum that a JSON value stands for. A number with a fraction can only be a real. */
function datumOf(value: unknown): Datum | undefined {
  if (value === null) return null;
  if (typeof value === 'string') return WORD_TEXT.test(value) ? value : undefined;
  if (Number.isSafeInteger(value)) return value as number;
  const real = isObject(value) && Object.keys(value).length === 1 ? value.real : value;
  return Number.isFinite(real) ? { real: real as number } : undefined;
}

/** All the remaining fields, whatever they hold. */
export const anyData = new Field<readonly Datum[]>({
  kind: 'any fields',
  read(cursor) {
    const data: Datum[] = [];
    for (; cursor.at < cursor.length; cursor.at++) {
      data.push(cursor.datum());
      cursor.kinds[cursor.at] = BLANK;
    }
    while (data.at(-1) === null) data.pop();
    return data.length > 0 ? data : undefined;
  },
  write: writingItems(Infinity, (values, draft) => {
    for (const value of values) {
      const datum = datumOf(value);
      if (datum === undefined) draft.reject(value, 'null, an integer, {"real": x} or a word');
      else draft.put(datum);
    }
  }),
});
