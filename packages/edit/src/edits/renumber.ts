import type { Edit } from '@strake/deck';
import { capProblems, Fault, type Input, type Log, type Problem } from '@strake/filter';
import { readCsv } from '@strake/filter/csv';
import type { Bulk } from '../cards/bulk.ts';
import { followControl } from '../cards/control.ts';
import type { Space } from '../cards/links.ts';
import { type IdMaps, LARGEST_ID, Relinker } from '../cards/relink.ts';

/** The spaces by the names that users give them. */
export const SPACES = {
  grid: 'point',
  element: 'element',
  property: 'property',
  material: 'material',
  system: 'frame',
  table: 'table',
  load: 'load',
  spc: 'spc',
  mpc: 'mpc',
  temperature: 'temperature',
  deform: 'deformation',
  suport: 'support',
  method: 'method',
} as const satisfies Record<string, Space>;

export type SpaceName = keyof typeof SPACES;

/** Add to each id, or number them in order from a first. */
export type Numbering = { readonly offset: number } | { readonly first: number };

export function nameOf(space: Space): string {
  return Object.entries(SPACES).find(([, one]) => one === space)?.[0] ?? space;
}

/** Every card and statement with its ids changed. */
export function relinked(bulk: Bulk, maps: IdMaps, log: Log): Edit {
  const relinker = new Relinker(bulk, maps);
  const card = bulk.replacing((old, index) => {
    const made = relinker.relink(old);
    if (made.length === 0)
      log.warn(bulk.problem(index, 'it is dropped, as its range holds nothing'));
    return made;
  });
  return { card, ...followControl(bulk, maps, log) };
}

export function refuseOverflow(space: Space, least: number, most: number): void {
  if (least < 1 || most > LARGEST_ID)
    throw new Fault(
      `the ${nameOf(space)} ids would run from ${least} to ${most}, and must lie between 1 and ${LARGEST_ID}`,
    );
}

export function renumber(
  bulk: Bulk,
  numberings: ReadonlyMap<SpaceName, Numbering>,
  log: Log,
): Edit {
  const maps: IdMaps = {};
  for (const [name, numbering] of numberings) {
    const space = SPACES[name];
    const pool = bulk.ids(space);
    const { ids } = pool;
    if ('offset' in numbering) {
      if (ids.length > 0)
        refuseOverflow(space, ids[0] + numbering.offset, pool.largest + numbering.offset);
      maps[space] = numbering.offset;
    } else {
      refuseOverflow(space, numbering.first, numbering.first + ids.length - 1);
      maps[space] = (id) => numbering.first + pool.rank(id);
    }
  }
  return relinked(bulk, maps, log);
}

/** By a table of `old`, `new` and perhaps `space`. The ids that it does not list stay. */
export function renumberByTable(bulk: Bulk, input: Input, log: Log): Edit {
  const table = readCsv(input, { old: 'integer', new: 'integer', space: 'text?' });
  const changes = new Map<Space, Map<number, { id: number; row: number }>>();
  const problems: Problem[] = [];
  table.rows.forEach(({ old, new: id, space: name = 'grid' }, row) => {
    const fail = (cause: string, column: string): void =>
      void problems.push(table.problem(row, cause, column));
    const space = new Map<string, Space>(Object.entries(SPACES)).get(name.toLowerCase());
    if (!space) return fail(`'${name}' is not one of ${Object.keys(SPACES).join(', ')}`, 'space');
    const own = changes.get(space) ?? new Map();
    if (bulk.ids(space).within({ from: old, thru: old }).length === 0)
      return fail(`the deck has no ${name} ${old}`, 'old');
    if (own.has(old)) return fail(`${name} ${old} is listed twice`, 'old');
    if (id < 1 || id > LARGEST_ID) return fail(`an id lies between 1 and ${LARGEST_ID}`, 'new');
    changes.set(space, own.set(old, { id, row }));
  });
  const maps: IdMaps = {};
  for (const [space, own] of changes) {
    const taken = new Set(bulk.ids(space).ids.filter((id) => !own.has(id)));
    for (const { id, row } of own.values()) {
      if (taken.has(id))
        problems.push(
          table.problem(row, `another ${nameOf(space)} would have the id ${id} too`, 'new'),
        );
      taken.add(id);
    }
    maps[space] = (old) => own.get(old)?.id ?? old;
  }
  if (problems.length > 0) throw new Fault(capProblems(problems));
  return relinked(bulk, maps, log);
}
