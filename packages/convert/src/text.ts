import { type CardObject, type Deck, readDeck, writeCard, writeStatement } from '@strake/deck';
import { type Log, memoryInput } from '@strake/filter';

type Item = Record<string, string | undefined> & { options?: string[]; id?: number };

/** The sections in order, each with the line that ends it. */
const ENDINGS = {
  executive: ['CEND'],
  substructure: [],
  case: [],
  plot: ['BEGIN BULK'],
  bulk: ['ENDDATA'],
  trailer: [],
};
type Section = keyof typeof ENDINGS;

function linesOf(item: Item): [Section, string[]] | undefined {
  const { options = [], id, value = '', comment, section = 'executive' } = item;
  if (item.card) return ['bulk', writeCard(item as CardObject, 'free')];
  if (comment !== undefined) return [section as Section, [comment.trimStart()]];
  const [key, text = ''] = Object.entries(item)[0] as [string, string];
  if (key === 'executive' || key === 'case')
    return [key, writeStatement({ keyword: text, options, id, value: String(value) }, key)];
  return key in ENDINGS ? [key as Section, [text]] : undefined;
}

/** A deck that came as JSON Lines, as text in free field. */
export function asText(deck: Deck, log: Log): Deck {
  const sections = new Map(
    Object.keys(ENDINGS).map((section): [string, string[]] => [section, []]),
  );
  for (const batch of deck.jsonLines()) {
    for (const json of batch.trimEnd().split('\n')) {
      const found = linesOf(JSON.parse(json) as Item);
      if (found) sections.get(found[0])?.push(found[1].join('\n'));
    }
  }
  const hasExecutive = deck.executive.statements.length > 0;
  const text = [...sections]
    .flatMap(([section, lines]) => [...lines, ...ENDINGS[section as Section]])
    .filter((line) => line !== 'CEND' || hasExecutive);
  const input = memoryInput(`${deck.name}, as text`, `${text.join('\n')}\n`);
  const shown = readDeck(input);
  if (shown.dialect === deck.dialect) return shown;
  log.warn(`as text, nothing shows the deck's dialect: read it with --dialect ${deck.dialect}`);
  return readDeck(input, { dialect: deck.dialect });
}
