/** `from THRU thru BY by`. In a typed value it always runs upwards. */
export interface IdRange {
  readonly from: number;
  readonly thru: number;
  readonly by?: number;
}

export type IdList = readonly (number | IdRange)[];

export function inRange({ from, thru, by = 1 }: IdRange, id: number): boolean {
  return id >= from && id <= thru && (id - from) % by === 0;
}

export function listHas(list: IdList, id: number): boolean {
  return list.some((entry) => (typeof entry === 'number' ? entry === id : inRange(entry, id)));
}

/** How many ids `eachId` would give. */
export function listSize(list: IdList): number {
  const size = (entry: number | IdRange): number =>
    typeof entry === 'number' ? 1 : Math.floor((entry.thru - entry.from) / (entry.by ?? 1)) + 1;
  return list.reduce<number>((sum, entry) => sum + size(entry), 0);
}

/** Every id of the list. Given the ids that exist, a range yields only those, at their cost. */
export function* eachId(
  list: IdList,
  existing?: Pick<ReadonlyMap<number, unknown>, 'size' | 'has'> & { keys(): Iterable<number> },
): Generator<number> {
  for (const entry of list) {
    if (typeof entry === 'number') yield entry;
    else if (existing && listSize([entry]) > existing.size) {
      for (const id of existing.keys()) if (inRange(entry, id)) yield id;
    } else {
      for (let id = entry.from; id <= entry.thru; id += entry.by ?? 1) {
        if (existing?.has(id) ?? true) yield id;
      }
    }
  }
}
