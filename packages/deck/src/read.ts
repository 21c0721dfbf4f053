import {
  choice,
  Fault,
  type Input,
  type Log,
  type Option,
  type Problem,
  type Reader,
  silentLog,
} from '@strake/filter';
import { validateCards } from './bulk/ids.ts';
import type { Store } from './bulk/store.ts';
import { Values } from './bulk/values.ts';
import { interpretControl } from './control/control.ts';
import type { Deck, Part } from './deck.ts';
import { detectDialect } from './dialect.ts';
import { expandGenerator } from './generators/expand.ts';
import type { Dialect } from './language/datum.ts';
import { refuseParts } from './parts.ts';
import { StoredDeck } from './stored-deck.ts';
import { scanDeck } from './text/scan.ts';

export interface ReadOptions {
  /** Overrides the dialect that the deck shows. */
  readonly dialect?: Dialect;
  readonly log?: Log;
  /** Takes the errors of syntax in place of a Fault. `cards` and `each` then skip the faulty cards. */
  readonly onErrors?: (problems: readonly Problem[]) => void;
}

/** Reads NASTRAN text or JSON Lines. Throws one Fault with all the errors of syntax. */
export function readDeck(
  input: Input,
  { dialect, log = silentLog, onErrors }: ReadOptions = {},
): Deck {
  const contents = scanDeck(input, log);
  expandGenerator(contents, log);
  contents.trimTrailer();
  const control = interpretControl(contents, log);
  const verdict = dialect
    ? { dialect, isDecisive: true, reason: 'as asked' }
    : detectDialect(contents, control.executive);
  log.detail(
    `dialect: ${verdict.dialect} (${verdict.isDecisive ? 'decisive' : 'a guess'}: ${verdict.reason})`,
  );
  const deckOf = (store: Store, parts?: readonly Part[]): Deck => {
    const values = new Values(store, verdict.dialect);
    const definitions = validateCards(values, contents.problems);
    return new StoredDeck(
      input.name,
      verdict.isDecisive,
      control,
      contents,
      values,
      definitions,
      parts,
    );
  };
  const parts = [...contents.parts.values()].map(({ name, line, store }) => ({
    name,
    ...contents.source.place(line),
    bulk: deckOf(store),
  }));
  const deck = deckOf(contents.store, parts);
  if (onErrors && deck.kinds.size > 0) onErrors(contents.problems.list());
  else contents.problems.throwAny();
  if (deck.kinds.size + parts.length === 0 && !contents.items.some((item) => 'words' in item)) {
    throw new Fault({ at: input.name, message: 'the deck has no statement and no card' });
  }
  return deck;
}

/** How a filter reads a deck, if it passes on or looks into all its parts. */
export const wholeDeckReader: Reader<Deck, { dialect: Option<Dialect | undefined> }> = {
  what: 'a deck, as NASTRAN text or JSON Lines',
  options: {
    dialect: choice(['cosmic', 'msc'], 'override the detected dialect'),
  },
  read: (input, { dialect }, log) => log.phase('read', () => readDeck(input, { dialect, log })),
};

/** How any other filter reads a deck: one with parts is refused, so that none can be left out. */
export const deckReader: typeof wholeDeckReader = {
  ...wholeDeckReader,
  async read(input, options, log) {
    const deck = await wholeDeckReader.read(input, options, log);
    refuseParts(deck);
    return deck;
  },
};
