import {
  choice,
  Fault,
  type Input,
  type Log,
  type Option,
  type Reader,
  silentLog,
} from '@strake/filter';
import { validateCards } from './bulk/ids.ts';
import { Values } from './bulk/values.ts';
import { interpretControl } from './control/control.ts';
import type { Deck } from './deck.ts';
import { detectDialect } from './dialect.ts';
import type { Dialect } from './language/datum.ts';
import { StoredDeck } from './stored-deck.ts';
import { scanDeck } from './text/scan.ts';

export interface ReadOptions {
  /** Overrides the dialect that the deck shows. */
  readonly dialect?: Dialect;
  readonly log?: Log;
}

/** Reads NASTRAN text or JSON Lines. Throws one Fault with all the errors of syntax. */
export function readDeck(input: Input, { dialect, log = silentLog }: ReadOptions = {}): Deck {
  const contents = scanDeck(input, log);
  const control = interpretControl(contents, log);
  const verdict = dialect
    ? { dialect, isDecisive: true, reason: 'as asked' }
    : detectDialect(contents, control.executive);
  log.detail(
    `dialect: ${verdict.dialect} (${verdict.isDecisive ? 'decisive' : 'a guess'}: ${verdict.reason})`,
  );
  const values = new Values(contents.store, verdict.dialect);
  const definitions = validateCards(values, contents.problems);
  contents.problems.throwAny();
  if (contents.store.kinds.size === 0 && !contents.items.some((item) => 'words' in item)) {
    throw new Fault({ at: input.name, message: 'the deck has no statement and no card' });
  }
  return new StoredDeck(input.name, verdict.isDecisive, control, contents, values, definitions);
}

/** How a filter reads a deck. */
export const deckReader: Reader<Deck, { dialect: Option<Dialect | undefined> }> = {
  what: 'a deck, as NASTRAN text or JSON Lines',
  options: {
    dialect: choice(['cosmic', 'msc'], 'override the detected dialect'),
  },
  read: (input, { dialect }, log) => log.phase('read', () => readDeck(input, { dialect, log })),
};
