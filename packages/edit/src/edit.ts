import { type Deck, type Edit, readDeck, refuseParts } from '@strake/deck';
import { type Input, type Log, memoryInput, silentLog } from '@strake/filter';
import type { Vec3 } from '@strake/linalg';
import { Bulk, refuseUnknown } from './cards/bulk.ts';
import { equivalence } from './edits/equivalence.ts';
import { merge } from './edits/merge.ts';
import { mirrorCopy } from './edits/mirror-copy.ts';
import { motion, type OnAxis, reflection, transform } from './edits/move.ts';
import { type Numbering, renumber, renumberByTable, type SpaceName } from './edits/renumber.ts';
import { dropUnused, extract, type Selection } from './edits/subset.ts';
import type { Change } from './meanings/setting.ts';

/** The edits, in the order in which they apply. */
export interface Edits {
  readonly extract?: Selection;
  readonly units?: Change;
  readonly mirror?: OnAxis;
  readonly mirrorCopy?: OnAxis;
  readonly rotate?: readonly OnAxis[];
  readonly about?: Vec3;
  readonly translate?: Vec3;
  readonly merge?: Input;
  readonly clash?: 'refuse' | 'offset';
  readonly equivalence?: number;
  readonly dropUnused?: boolean;
  readonly renumberMap?: Input;
  readonly renumber?: ReadonlyMap<SpaceName, Numbering>;
  /** Overrides the dialect of the deck to merge. */
  readonly dialect?: Deck['dialect'];
}

type Step = readonly [flag: string, make: (bulk: Bulk) => Edit];

/** A deck that shows no dialect takes that of the deck which it joins. */
function deckToMerge(input: Input, base: Deck, dialect: Edits['dialect'], log: Log): Deck {
  const own = readDeck(input, { dialect, log });
  const deck =
    own.dialectIsDecisive || own.dialect === base.dialect
      ? own
      : readDeck(input, { dialect: base.dialect });
  refuseParts(deck);
  refuseUnknown(deck, '--merge');
  return deck;
}

function stepsOf(edits: Edits, log: Log): Step[] {
  const step = <T>(
    flag: string,
    value: T | undefined,
    make: (bulk: Bulk, value: T, flag: string) => Edit,
  ): Step[] =>
    value === undefined || value === false ? [] : [[flag, (bulk) => make(bulk, value, flag)]];
  const changing = (bulk: Bulk, change: Change, flag: string): Edit =>
    transform(bulk, change, flag, log);
  const { rotate, about, translate, clash = 'refuse', dialect } = edits;
  return [
    ...step('--extract', edits.extract, (bulk, selection) => extract(bulk, selection, log)),
    ...step('--units', edits.units, changing),
    ...step('--mirror', edits.mirror && reflection(edits.mirror), changing),
    ...step('--mirror-copy', edits.mirrorCopy, (bulk, plane) =>
      mirrorCopy(bulk, plane, edits.equivalence, log),
    ),
    ...step(
      rotate ? '--rotate' : '--translate',
      (rotate ?? translate) && motion(rotate ?? [], about, translate),
      changing,
    ),
    ...step('--merge', edits.merge, (bulk, input) =>
      merge(bulk, deckToMerge(input, bulk.deck, dialect, log), clash, log),
    ),
    ...step('--equivalence', edits.equivalence, (bulk, tolerance) =>
      equivalence(bulk, tolerance, log),
    ),
    ...step('--drop-unused', edits.dropUnused, (bulk) => dropUnused(bulk, log)),
    ...step('--renumber-map', edits.renumberMap, (bulk, input) =>
      renumberByTable(bulk, input, log),
    ),
    ...step('--renumber', edits.renumber, (bulk, numberings) => renumber(bulk, numberings, log)),
  ];
}

function bytesOf(deck: Deck, edit: Edit): Buffer {
  const chunks = deck.rewrite(edit) as Iterable<Uint8Array | string>;
  return Buffer.concat(
    Array.from(chunks, (chunk) => (typeof chunk === 'string' ? Buffer.from(chunk) : chunk)),
  );
}

/** The edited deck, in the form in which it came. Each edit reads what the one before wrote, as in a pipe. */
export function editDeck(given: Deck, edits: Edits, log: Log = silentLog): Buffer {
  const steps = stepsOf(edits, log);
  let [deck, bytes] = [given, steps.length === 0 ? bytesOf(given, {}) : Buffer.alloc(0)];
  steps.forEach(([flag, make], k) =>
    log.phase(flag, () => {
      refuseUnknown(deck, flag);
      bytes = bytesOf(deck, make(new Bulk(deck)));
      const input = memoryInput(`${given.name} after ${flag}`, bytes);
      const isFree = k === steps.length - 1 && !edits.dialect;
      deck = readDeck(input, { dialect: isFree ? undefined : given.dialect });
    }),
  );
  if (deck.dialect !== given.dialect)
    log.warn(
      `the edited deck no longer shows its dialect: read it with --dialect ${given.dialect}`,
    );
  return bytes;
}
