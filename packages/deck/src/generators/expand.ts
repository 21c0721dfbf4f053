import type { Log } from '@strake/filter';
import type { Contents } from '../contents.ts';
import type { Statement } from '../control/types.ts';
import { fieldsOf } from '../json/cards.ts';
import { beam, wheel } from './bars.ts';
import { type Call, type Generate, GeneratorError, readData } from './data.ts';
import { blockOf, findIdiom, type Idiom } from './idiom.ts';
import { frame, quadrilateralPlate, triangularPlate } from './lattices.ts';
import { fullMatrix, laplaceNetwork, segmentedString } from './networks.ts';

/** By the first parameter of INPUT, from 1. */
const GENERATORS: readonly Generate[] = [
  laplaceNetwork,
  frame,
  quadrilateralPlate,
  triangularPlate,
  segmentedString,
  beam,
  fullMatrix,
  wheel,
];
/** To lose these changes no answer. */
const HINTS = ['SEQGP', 'CNGRNT'];

/** One call of a generator, with the lines after ENDDATA that it has read. */
class DataLines implements Call {
  readonly used: number[] = [];
  private readonly waiting: { line: number; text: string }[];

  constructor(
    readonly b: number,
    readonly c: number,
    private readonly contents: Contents,
    private readonly log: Log,
  ) {
    const lines = contents.items.flatMap((item) =>
      item.type === 'trailer' && !/^\s*\$/.test(item.text) ? item : [],
    );
    const first = lines.findIndex(({ text }) => text !== '');
    this.waiting = first < 0 ? [] : lines.slice(first);
  }

  read: Call['read'] = (fields) => {
    const next = this.waiting.shift();
    if (!next) {
      const names = Object.keys(fields).join(', ').toUpperCase();
      throw new GeneratorError(`a line after ENDDATA must give ${names}`);
    }
    this.used.push(next.line);
    return readData(next.text, fields);
  };

  warn(message: string): void {
    this.log.warn({ ...this.contents.source.place(this.used[0]), message: `INPUT: ${message}` });
  }
}

/** NASTRAN would lose these cards without a word, and their author cannot have meant that. */
function refuseLostCards({ store, problems }: Contents, { replaced, merged }: Idiom): void {
  for (const { name, cards } of store.kinds.values()) {
    const block = blockOf(name) ?? '';
    if (!replaced.includes(block) || merged.includes(block) || HINTS.includes(name)) continue;
    const message = `${name}: the ALTER discards this card; to keep it, give INPUT ${block} as its input ${block.at(-1)}`;
    problems.add(store.lineOfCard(cards.data[0]), message);
  }
}

/** Returns the lines of data that were read. */
function generate(contents: Contents, idiom: Idiom, callLine: number, log: Log): number[] {
  const { store, problems } = contents;
  const [a, b = 0, c = 0] = idiom.parameters.map((text) =>
    /^\d*$/.test(text) ? Number(text) : NaN,
  );
  const call = new DataLines(b, c, contents, log);
  try {
    if (!GENERATORS[a - 1] || Number.isNaN(b + c))
      throw new GeneratorError('its parameters must be whole numbers, the first from 1 to 8');
    for (const card of GENERATORS[a - 1](call)) {
      const block = blockOf(card.card) ?? '';
      if (!idiom.replaced.includes(block)) continue;
      const { data, faults } = fieldsOf(card);
      if (faults.length > 0) throw new GeneratorError(`${card.card}, ${faults[0]}`);
      // The second line of a plate's data has its constraints.
      store.addCard(
        card.card,
        data,
        call.used[block === 'GEOM4' && a < 5 ? call.used.length - 1 : 0],
      );
    }
  } catch (error) {
    if (!(error instanceof GeneratorError)) throw error;
    const separator = error.message.startsWith('field') ? ',' : ':';
    problems.add(call.used.at(-1) ?? callLine, `INPUT${separator} ${error.message}`);
  }
  return call.used;
}

/** Makes the cards that a call of INPUT stands for. The call and its data become comments. */
export function expandGenerator(contents: Contents, log: Log): void {
  const { items, source, store } = contents;
  const lines = new Map<Statement, number>();
  for (const item of items) {
    if (item.type === 'executive')
      lines.set({ ...item.words, ...source.place(item.line) }, item.line);
  }
  const idiom = findIdiom([...lines.keys()]);
  if (!idiom) return;
  refuseLostCards(contents, idiom);
  const firstCard = store.firstRows.length;
  const data = generate(contents, idiom, lines.get(idiom.call) ?? 0, log);
  const spent = new Set([
    ...idiom.spent.flatMap((statement) => lines.get(statement) ?? []),
    ...data,
  ]);
  contents.generated = { firstCard, spent };
  items.forEach((item, index) => {
    if (!spent.has(item.line) || (item.type !== 'executive' && item.type !== 'trailer')) return;
    const text =
      'words' in item
        ? `${item.words.keyword.replace(/^DMAP$/, '')} ${item.words.value}`.trim()
        : item.text;
    items[index] = { line: item.line, type: 'comment', text: `$ ${text}`, section: item.type };
  });
  log.detail(`INPUT made ${store.firstRows.length - firstCard} cards`);
}
