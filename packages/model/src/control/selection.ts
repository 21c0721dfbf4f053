import type { Subcase } from '@strake/deck';
import type { Reading } from '../reading.ts';

/** The set that a subcase selects with a keyword. To select one that does not exist is an error. */
export function selectedSet<T>(
  reading: Reading,
  subcase: Subcase,
  keyword: string,
  sets: { get(id: number): T | undefined },
): T | undefined {
  const [id, statement] = [subcase.selected(keyword), subcase.statements.get(keyword)];
  const set = id ? sets.get(id) : undefined;
  if (id && statement && set === undefined) {
    reading.failAt(
      statement,
      `${statement.keyword} = ${id}: no implemented card defines set ${id}`,
    );
  }
  return set;
}
