import * as cards from './cards/index.ts';
import type { Card } from './language/card.ts';

/** Every declared card, by name. */
export const DECLARATIONS: ReadonlyMap<string, Card> = new Map(
  (Object.values(cards) as Card[]).map((declaration) => [declaration.name, declaration]),
);
