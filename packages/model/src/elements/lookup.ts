import { eachId, type IdList } from '@strake/deck';
import type { Family } from '@strake/results';
import { CardError, Unresolved } from '../reading.ts';
import type { Elements } from './elements.ts';

/** Finds the elements that a card lists. A range takes those that it holds, and skips the rest. */
export type ElementFinder = (list: IdList) => number[];

/** `noun` says what the families are, for the error that an element of another kind gets. */
export function elementFinder(
  { ids, kinds }: Elements,
  families: readonly Family[],
  noun: string,
): ElementFinder {
  let index: Map<number, number> | undefined;
  return (list) => {
    index ??= new Map(
      kinds.flatMap(({ family }, i) => (families.includes(family) ? [[ids[i], i] as const] : [])),
    );
    const known = index;
    return Array.from(eachId(list, known), (id) => {
      const element = known.get(id);
      if (element !== undefined) return element;
      throw ids.includes(id)
        ? new CardError(`element ${id} is not ${noun}`)
        : new Unresolved(`no element ${id}`);
    });
  };
}
