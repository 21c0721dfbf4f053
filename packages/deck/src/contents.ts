import { Store } from './bulk/store.ts';
import type { Item } from './control/items.ts';
import type { Dialect } from './language/datum.ts';
import { Problems } from './problems.ts';
import { Source } from './text/source.ts';

/** What reading the lines of a deck gathers, before any of it is interpreted. */
export class Contents {
  readonly source = new Source();
  readonly store = new Store();
  readonly problems = new Problems(this.source);
  /** All that is not a card. Sorted by line once the reading ends. */
  readonly items: Item[] = [];
  form: 'text' | 'json' | undefined;
  /** The last line of each JSON object or statement that runs over several, by its first. */
  readonly spans = new Map<number, number>();
  /** The lines of the INCLUDE and READFILE statements. */
  readonly includeLines: number[] = [];
  /** The lines that are written in terms of the line before. */
  readonly generatorLines = new Set<number>();
  /** The `dialect` lines of JSON. */
  readonly dialectLines: number[] = [];
  /** The lines of CEND and of the first BEGIN BULK. */
  cendLine: number | undefined;
  bulkLine: number | undefined;
  /** The line of ENDDATA. */
  endLine: number | undefined;
  /** Whether a card put at the end would be read as bulk data. */
  reachesBulk = false;
  /** What JSON lines state about the dialect. */
  readonly dialectSigns = new Map<Dialect, { line: number; reason: string }>();
  guessedDialect: Dialect | undefined;
}
