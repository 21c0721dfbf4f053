import type { CardObject } from '@strake/deck';
import { layoutOf } from './links.ts';

/** The cards that fill the blanks of others, by the name of those. */
export const DEFAULT_CARDS: Readonly<Partial<Record<string, string>>> = {
  GRID: 'GRDSET',
  CBAR: 'BAROR',
  CBEAM: 'BEAMOR',
};

export function givesDefaults({ card }: CardObject): boolean {
  return Object.values(DEFAULT_CARDS).includes(card);
}

function orientationOf(card: CardObject, defaults: CardObject): object {
  const g0 = card.g0 ?? (card.x ? undefined : defaults.g0);
  const [own, usual] = [card.x, defaults.x] as (readonly number[] | undefined)[];
  const x =
    g0 === undefined && (own ?? usual)
      ? [0, 1, 2].map((i) => own?.[i] ?? usual?.[i] ?? 0)
      : undefined;
  const f = card.f ?? (defaults.f && card.offt === undefined ? (g0 ? 2 : 1) : undefined);
  return { g0, x, ...(f ? { f } : { f: undefined, offt: card.offt ?? defaults.offt }) };
}

/** What a deck's blanks stand for, where that depends on other fields or other cards. */
export class Defaults {
  private readonly cards = new Map<string, CardObject>();

  constructor(cards: readonly CardObject[]) {
    for (const card of cards) if (givesDefaults(card)) this.cards.set(card.card, card);
  }

  get areGiven(): boolean {
    return this.cards.size > 0;
  }

  private of({ card }: CardObject): CardObject | undefined {
    return this.cards.get(DEFAULT_CARDS[card] ?? '');
  }

  /** The blank field that stands for the element's own id, if there is one. */
  impliedKey(card: CardObject): string | undefined {
    if (card.eid === undefined) return undefined;
    const layout = layoutOf(card);
    const key = 'pid' in layout ? 'pid' : 'mid';
    const isImplied =
      card.card in DEFAULT_CARDS ? this.of(card)?.pid === undefined : layout[key]?.fallback;
    return isImplied && card[key] === undefined ? key : undefined;
  }

  /** The card as it would stand in a deck without GRDSET, BAROR or BEAMOR. */
  applied(card: CardObject): CardObject {
    const defaults = this.of(card);
    if (!defaults) return card;
    if (card.card === 'GRID') return { ...defaults, ...card };
    const whole = Object.entries({
      ...card,
      pid: card.pid ?? defaults.pid,
      ...orientationOf(card, defaults),
    });
    return Object.fromEntries(whole.filter(([, value]) => value !== undefined)) as CardObject;
  }

  /** The same, with its property named too. */
  spelt(card: CardObject): CardObject {
    const key = this.impliedKey(card);
    return key ? { ...this.applied(card), [key]: card.eid } : this.applied(card);
  }
}
