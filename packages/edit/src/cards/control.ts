import { type Edit, type IdSet, type NewStatement, problemAt, type Statement } from '@strake/deck';
import type { Log } from '@strake/filter';
import { type Bulk, SELECTED } from './bulk.ts';
import { GRID_PARAMETERS, SortedIds, type Space } from './links.ts';
import { type IdMap, type IdMaps, imageOf } from './relink.ts';

const words = (text: string): string[] => text.split(' ');

/** The output requests whose SET lists points, and those whose SET lists elements. */
const REQUESTS = {
  point: words(
    'DISPLACEMENT VELOCITY ACCELERATION OLOAD SPCFORCES MPCFORCES GPFORCE GPKE NLLOAD SDISPLACEMENT SVELOCITY SACCELERATION',
  ),
  element: words('FORCE STRESS STRAIN ESE EKE EDE ELSUM FLUX'),
};
type Listed = keyof typeof REQUESTS;
const LISTED: readonly Listed[] = ['point', 'element'];
const PLOT_WITH_IDS = /^(SET\s*\d+\D.*\d|XY[A-Z]+\b.*\d)/i;

/** The ids as few THRU ranges as take in none of the others. A SET may not be empty, so none is an id not in use. */
function setText({ ids }: SortedIds, all: SortedIds): string {
  const runs: string[] = [];
  for (let first = 0, last = 0; first < ids.length; first = ++last) {
    const start = all.rank(ids[first]);
    while (last + 1 < ids.length && all.ids[start + last + 1 - first] === ids[last + 1]) last++;
    runs.push(last > first ? `${ids[first]} THRU ${ids[last]}` : String(ids[first]));
  }
  return runs.join(', ') || String(all.largest + 1);
}

/** A SET's value once its members have followed the maps: one map, or two where they are copied. */
function followedSet(set: IdSet, pool: SortedIds, maps: readonly (IdMap | undefined)[]): string {
  const { value } = set.statement;
  const [map = 0] = maps;
  if (maps.length === 1 && typeof map === 'number' && (map >= 0 || value === 'ALL')) {
    return value.replace(/(BY\s*)?\d+/g, (text, step) =>
      step ? text : String(Number(text) + map),
    );
  }
  const images = (ids: readonly number[]): SortedIds =>
    new SortedIds(maps.flatMap((one) => ids.flatMap((id) => imageOf(one, id) ?? [])));
  const [members, all] = [images([...pool.ids].filter((id) => set.has(id))), images([...pool.ids])];
  const held = all.ids.filter((id) => set.has(id));
  const isSame = held.length === members.ids.length && held.every((id, k) => id === members.ids[k]);
  return isSame ? value : setText(members, all);
}

/** What replaces each SET and request. A SET that lists both points and elements may have to become two. */
function followedSets(
  bulk: Bulk,
  maps: readonly IdMaps[],
  log: Log,
): Map<Statement, NewStatement[]> {
  const { statements, subcases } = bulk.deck.caseControl;
  const sets = [
    ...new Map(
      subcases.flatMap((one) => [...one.sets.values()]).map((set) => [set.statement, set]),
    ).values(),
  ];
  const spare = Math.max(0, ...sets.map(({ statement }) => statement.id ?? 0));
  const made = new Map<Statement, NewStatement[]>();
  for (const id of new Set(sets.map(({ statement }) => statement.id ?? 0))) {
    const requests = (space: Listed): Statement[] =>
      statements.filter(
        ({ keyword, value }) => Number(value) === id && REQUESTS[space].includes(keyword),
      );
    const spaces = LISTED.filter((space) => requests(space).length > 0);
    const own = sets.filter(({ statement }) => statement.id === id);
    if (spaces.length === 0) {
      log.note(
        problemAt(
          own[0].statement,
          `SET ${id} is left as it is: no request shows that it lists points or elements`,
        ),
      );
      continue;
    }
    const values = own.map((set) =>
      spaces.map((space) =>
        followedSet(
          set,
          bulk.ids(space),
          maps.map((one) => one[space]),
        ),
      ),
    );
    const splits = values.some(([first, second = first]) => first !== second);
    own.forEach(({ statement }, k) => {
      const [first, second] = values[k];
      const kept = first === statement.value ? statement : { ...statement, value: first };
      made.set(
        statement,
        splits ? [kept, { ...statement, id: spare + id, value: second }] : [kept],
      );
    });
    for (const request of splits ? requests('element') : [])
      made.set(request, [{ ...request, value: String(spare + id) }]);
  }
  return made;
}

/** A selector whose set is gone is dropped, or made 0 where the subcase would then inherit another. */
function followedSelector(
  bulk: Bulk,
  statement: Statement,
  space: Space,
  maps: IdMaps,
  log: Log,
): NewStatement[] {
  const { keyword, value } = statement;
  const id = imageOf(maps[space], Number(value));
  if (id === Number(value)) return [statement];
  if (id) return [{ ...statement, value: String(id) }];
  log.warn(
    problemAt(statement, `nothing is left of set ${value}, so ${keyword} no longer selects it`),
  );
  const { statements, subcases } = bulk.deck.caseControl;
  const above = statements.slice(
    0,
    Math.max(0, statements.indexOf(subcases[0].statement ?? statement)),
  );
  return above.some((one) => one.keyword === keyword) && !above.includes(statement)
    ? [{ ...statement, value: '0' }]
    : [];
}

/**
 * Makes case control follow the maps. With `copies`, each SET gains the copies of its members.
 * Plot requests are kept only as text, so where they name ids they become comments.
 */
export function followControl(
  bulk: Bulk,
  maps: IdMaps,
  log: Log,
  copies?: IdMaps,
): Pick<Edit, 'statement' | 'text'> {
  const changesMesh = Boolean(maps.point ?? maps.element ?? copies);
  const sets = changesMesh ? followedSets(bulk, copies ? [maps, copies] : [maps], log) : undefined;
  const stale =
    changesMesh &&
    !copies &&
    bulk.deck.caseControl.plots.find(({ text }) => PLOT_WITH_IDS.test(text));
  if (stale)
    log.warn(
      problemAt(stale, 'ids in plot requests are not followed, so the requests become comments'),
    );
  return {
    text: ({ text }, section) => (stale && section === 'plot' ? `$ ${text}` : undefined),
    statement(statement, section) {
      const { keyword, value } = statement;
      const space = SELECTED[keyword];
      if (section !== 'case') return undefined;
      if (space && Number(value) > 0) return followedSelector(bulk, statement, space, maps, log);
      const [name, grid] = value.split(/[\s,=]+/);
      if (keyword !== 'PARAM' || !GRID_PARAMETERS.includes(name) || !(Number(grid) > 0))
        return sets?.get(statement);
      const id = imageOf(maps.point, Number(grid)) ?? Number(grid);
      return id === Number(grid) ? undefined : { ...statement, value: `${name},${id}` };
    },
  };
}
