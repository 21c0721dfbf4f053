import type { Values } from '../bulk/values.ts';
import type { Contents } from '../contents.ts';
import type { Item } from '../control/items.ts';
import { TITLES } from '../control/keywords.ts';

export function objectOf(item: Item): object {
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

const CARDS_PER_BATCH = 256;

/** One call for many cards is faster. Only a card begins so, as a quote in a string is escaped. */
function cardLines(cards: object[]): string {
  const array = JSON.stringify(cards.splice(0));
  return `${array.slice(1, -1).replaceAll('},{"card":', '}\n{"card":')}\n`;
}

/** Every statement, comment and card as a line of JSON, in deck order, some lines at a time. */
export function* jsonLines(
  { source, store, items }: Contents,
  values: Values,
  isDecisive: boolean,
): Generator<string> {
  yield `${JSON.stringify({ dialect: values.dialect, decisive: isDecisive && undefined })}\n`;
  const cursor = values.cursor(false);
  const batch: object[] = [];
  let [at, next] = ['', 0];
  const receive = (value: Record<string, unknown>): void => {
    value.entry = undefined;
    value.at = at;
    batch.push(value);
  };
  for (let card = 0; card <= store.firstRows.length; card++) {
    const line = card < store.firstRows.length ? store.lineOfCard(card) : Infinity;
    const isDue = batch.length >= CARDS_PER_BATCH || line === Infinity || items[next]?.line < line;
    if (isDue && batch.length > 0) yield cardLines(batch);
    for (; next < items.length && items[next].line < line; next++) {
      yield `${JSON.stringify({ ...objectOf(items[next]), at: source.at(items[next].line) })}\n`;
    }
    if (line === Infinity) return;
    const { name, declaration } = store.kindOf(card);
    at = source.at(line);
    if (declaration) values.read(declaration, card, cursor, receive);
    else receive({ card: name, fields: values.fields(card, cursor) });
  }
}
