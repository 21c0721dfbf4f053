import { Values } from '../bulk/values.ts';
import type { Contents, StoredPart } from '../contents.ts';
import type { Item } from '../control/items.ts';
import { TITLES } from '../control/keywords.ts';
import type { Dialect } from '../language/datum.ts';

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

/** What stands between the cards of the main part. */
interface Aside {
  readonly line: number;
  objects(): object[];
}

function asidesOf({ name, line, store }: StoredPart, dialect: Dialect): Aside[] {
  const values = new Values(store, dialect);
  const cursor = values.cursor(false);
  const cards = Array.from({ length: store.firstRows.length }, (_, card) => ({
    line: store.lineOfCard(card),
    objects(): object[] {
      const objects: object[] = [];
      values.objects(card, cursor, (object) => objects.push({ ...object, part: name }));
      return objects;
    },
  }));
  return [{ line, objects: () => [{ part: name }] }, ...cards];
}

const CARDS_PER_BATCH = 256;

/** One call for many cards is faster. Only a card begins so, as a quote in a string is escaped. */
function cardLines(cards: object[]): string {
  const array = JSON.stringify(cards.splice(0));
  return `${array.slice(1, -1).replaceAll('},{"card":', '}\n{"card":')}\n`;
}

/** Every statement, comment and card as a line of JSON, in deck order, some lines at a time. */
export function* jsonLines(
  { source, store, items, parts }: Contents,
  values: Values,
  isDecisive: boolean,
): Generator<string> {
  yield `${JSON.stringify({ dialect: values.dialect, decisive: isDecisive && undefined })}\n`;
  const asides: Aside[] = [
    ...items.map((item) => ({ line: item.line, objects: () => [objectOf(item)] })),
    ...[...parts.values()].flatMap((part) => asidesOf(part, values.dialect)),
  ].sort((a, b) => a.line - b.line);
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
    const isDue = batch.length >= CARDS_PER_BATCH || line === Infinity || asides[next]?.line < line;
    if (isDue && batch.length > 0) yield cardLines(batch);
    for (; next < asides.length && asides[next].line < line; next++) {
      for (const object of asides[next].objects())
        yield `${JSON.stringify({ ...object, at: source.at(asides[next].line) })}\n`;
    }
    if (line === Infinity) return;
    at = source.at(line);
    const { name, declaration } = store.kindOf(card);
    if (declaration) values.read(declaration, card, cursor, receive);
    else receive({ card: name, fields: values.fields(card, cursor) });
  }
}
