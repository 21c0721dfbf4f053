import { Column } from '../column.ts';
import { type Card, ENTRIES_PER_CARD } from '../language/card.ts';
import { type Space, spaceNamed } from '../language/spaces.ts';
import type { Problems } from '../problems.ts';
import type { Value, Values } from './values.ts';

/** The ids that the cards of one name define, beside the entries that do so. */
export interface Definitions {
  readonly space: Space;
  readonly ids: Uint32Array;
  readonly entries: Uint32Array;
}

/** Reads every declared card once: reports and sets aside the faulty, and gathers the ids defined. */
export function validateCards(values: Values, problems: Problems): Map<string, Definitions> {
  const definitions = new Map<string, Definitions>();
  for (const { declaration, cards } of values.store.kinds.values()) {
    if (!declaration) continue;
    const [[key, { codec }]] = Object.entries(declaration.layout);
    const space = codec.link?.role === 'defines' ? codec.link.space : undefined;
    const [ids, entries] = [new Column(), new Column()];
    const cursor = values.cursor(false);
    let [isFaulty, sound] = [false, 0];
    const receive = (value: Value): void => {
      isFaulty ||= cursor.faults.length > 0;
      values.report(cursor, value.entry, problems);
      if (!space) return;
      ids.push(value[key] as number);
      entries.push(value.entry);
    };
    for (let index = 0; index < cards.length; index++) {
      values.read(declaration, cards.data[index], cursor, receive);
      if (!isFaulty && cursor.faults.length === 0) cards.data[sound++] = cards.data[index];
      isFaulty = false;
      values.report(cursor, cards.data[index] * ENTRIES_PER_CARD, problems);
    }
    cards.length = sound;
    if (space)
      definitions.set(declaration.name, { space, ids: ids.view(), entries: entries.view() });
  }
  return definitions;
}

/** Entries whose id an earlier entry has, each mapped to that earlier one. */
export interface Duplicates {
  /** Those that repeat it field for field, where that is tolerated. */
  readonly repeats: ReadonlyMap<number, number>;
  readonly clashes: ReadonlyMap<number, number>;
}

function isRising(ids: Uint32Array): boolean {
  for (let index = 1; index < ids.length; index++) if (ids[index] <= ids[index - 1]) return false;
  return true;
}

/** The duplicates among the cards with which this one must not share an id. */
export function findDuplicates(
  values: Values,
  all: ReadonlyMap<string, Definitions>,
  { name }: Card,
): Duplicates {
  const [repeats, clashes] = [new Map<number, number>(), new Map<number, number>()];
  const own = all.get(name);
  if (!own) return { repeats, clashes };
  const { unique, repeats: tolerant } = spaceNamed(own.space);
  const rivals =
    unique === 'card' ? [own] : [...all.values()].filter(({ space }) => space === own.space);
  if (rivals.length === 1 && isRising(own.ids)) return { repeats, clashes };

  const content = (entry: number): string =>
    JSON.stringify({ ...values.trace(entry).value, entry: 0 });
  const firsts = new Map<number, number>();
  for (const rival of rivals) {
    rival.ids.forEach((id, index) => {
      const [first, entry] = [firsts.get(id), rival.entries[index]];
      if (first === undefined) firsts.set(id, entry);
      else if (rival !== own) return;
      else (tolerant && content(first) === content(entry) ? repeats : clashes).set(entry, first);
    });
  }
  return { repeats, clashes };
}
