/** For the tests: conversions in memory. Lines may be parted by semicolons. */
import { type CardObject, type Deck, type Dialect, type FieldWidth, readDeck } from '@strake/deck';
import { type Chunks, type Log, memoryInput, silentLog } from '@strake/filter';
import { convertDialect } from './dialects/convert.ts';
import { convertWidth } from './widths.ts';

export function deckOfText(text: string): Deck {
  return readDeck(memoryInput('deck', text.trim().replace(/\s*[;\n]\s*/g, '\n')));
}

export function cardsOf(deck: Deck, ...names: string[]): CardObject[] {
  const cards: CardObject[] = [];
  deck.eachObject(
    (card) => names.includes(card.card) && cards.push(JSON.parse(JSON.stringify(card))),
  );
  return cards;
}

function captured(work: (log: Log) => Chunks): { text: string; deck: Deck; said: string } {
  const said: string[] = [];
  const say: Log['warn'] = (one) => said.push(typeof one === 'string' ? one : one.message);
  const chunks = work({ ...silentLog, warn: say, note: say }) as Iterable<Uint8Array | string>;
  const text = Buffer.concat([...chunks].map((chunk) => Buffer.from(chunk))).toString();
  return { text, deck: readDeck(memoryInput('converted', text)), said: said.join('\n') };
}

export function converted(deck: Deck, to: Dialect): ReturnType<typeof captured> {
  return captured((log) => convertDialect(deck, to, undefined, log));
}

export function inWidth(deck: Deck, width: FieldWidth): ReturnType<typeof captured> {
  return captured((log) => convertWidth(deck, width, log));
}
