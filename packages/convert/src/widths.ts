import type { Deck, FieldWidth } from '@strake/deck';
import type { Chunks, Log } from '@strake/filter';
import { Rounding } from './rounding.ts';

/**
 * Every card in another width, field for field. Two elements on one card stay on it, since that
 * may be all that tells the dialect.
 */
export function convertWidth(deck: Deck, width: FieldWidth, log: Log): Chunks {
  const raw = [...deck.kinds.keys()].flatMap((name) => [...deck.rawCards(name)]);
  const byEntry = new Map(raw.map(({ entry, card, fields }) => [entry, { card, fields }]));
  const rounding = new Rounding(width);
  const chunks = deck.rewrite({
    width,
    card(_, entry) {
      const card = byEntry.get(entry);
      if (card) rounding.see(card);
      return card ?? [];
    },
  });
  rounding.report(log);
  return chunks;
}
