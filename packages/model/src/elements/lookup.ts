import { eachId, type IdList } from '@strake/deck';
import type { Family } from '@strake/results';
import { CardError, Unresolved } from '../reading.ts';
import type { Elements } from './elements.ts';

/** Finds the elements that a card lists. A range takes those that it holds, and skips the rest. */
export type ElementFinder = (list: IdList) => number[];

const AMBIGUOUS = -1;

/** `noun` says what the families are, for the error that an element of another kind gets. */
export function elementFinder(
  { ids, kinds }: Elements,
  families: readonly Family[],
  noun: string,
): ElementFinder {
  let index: Map<number, number> | undefined;
  const indexed = (): Map<number, number> =>
    kinds.reduce(
      (map, { family }, i) =>
        families.includes(family) ? map.set(ids[i], map.has(ids[i]) ? AMBIGUOUS : i) : map,
      new Map(),
    );
  return (list) => {
    const known = (index ??= indexed());
    return Array.from(eachId(list, known), (id) => {
      const element = known.get(id);
      if (element === AMBIGUOUS) throw new CardError(`two kinds of element have the id ${id}`);
      if (element !== undefined) return element;
      throw ids.includes(id)
        ? new CardError(`element ${id} is not ${noun}`)
        : new Unresolved(`no element ${id}`);
    });
  };
}
