import type { Value, Values } from '../bulk/values.ts';
import type { Contents } from '../contents.ts';
import type { Item } from '../control/items.ts';
import { TITLES } from '../control/keywords.ts';

function objectOf(item: Item): object {
  if (item.type === 'comment') return { comment: item.text, section: item.section };
  if ('text' in item) return { [item.type]: item.text };
  const { keyword, id, options, value } = item.words;
  const isNumber = /^[1-9]\d{0,9}$/.test(value) && ![...TITLES, 'SET'].includes(keyword);
  return {
    [item.type]: keyword,
    id,
    options: options.length > 0 ? options : undefined,
    value: isNumber ? Number(value) : value || undefined,
  };
}

/** Every statement, comment and card as a line of JSON, in deck order. */
export function* jsonLines(
  { source, store, items }: Contents,
  values: Values,
  isDecisive: boolean,
): Generator<string> {
  yield `${JSON.stringify({ dialect: values.dialect, decisive: isDecisive && undefined })}\n`;
  const cursor = values.cursor(false);
  let next = 0;
  for (let card = 0; card <= store.firstRows.length; card++) {
    const line = card < store.firstRows.length ? store.lineOfCard(card) : Infinity;
    for (; next < items.length && items[next].line < line; next++) {
      yield `${JSON.stringify({ ...objectOf(items[next]), at: source.at(items[next].line) })}\n`;
    }
    if (line === Infinity) return;
    const { name, declaration } = store.kindOf(card);
    const at = source.at(line);
    let text = '';
    const receive = (value: Partial<Value> & Record<string, unknown>): void => {
      text += `${JSON.stringify(Object.assign(value, { entry: undefined, at }))}\n`;
    };
    if (declaration) values.read(declaration, card, cursor, receive);
    else receive({ card: name, fields: values.fields(card, cursor) });
    yield text;
  }
}
