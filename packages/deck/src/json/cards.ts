import { DECLARATIONS } from '../declarations.ts';
import { type Card, card, type CardObject, draftCard } from '../language/card.ts';
import type { Datum } from '../language/datum.ts';
import { anyData } from '../language/loose.ts';

/** The `fields` form, in which any card may be given and an undeclared one always is. */
export const ANY_CARD = card('', 'Any card', { fields: anyData.optional() }) as Card;

export function fieldsOf(object: CardObject): { name: string; data: Datum[]; faults: string[] } {
  const name = object.card.toUpperCase();
  const declaration = 'fields' in object ? ANY_CARD : (DECLARATIONS.get(name) ?? ANY_CARD);
  const { data, faults } = draftCard(declaration, object);
  return { name, data, faults };
}
