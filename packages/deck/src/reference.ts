import { DECLARATIONS } from './declarations.ts';
import type { Card } from './language/card.ts';
import { type Dialect, SLOTS_PER_LINE } from './language/datum.ts';
import { type Field, isUnused, type Layout, SameAs } from './language/field.ts';
import { targetName } from './language/spaces.ts';

export interface FieldEntry {
  /** Its key in JSON and in typed values. */
  readonly name: string;
  /** Line 1 is the card's first; fields run from 2 to 9. Absent after a list, and in a group. */
  readonly position?: { readonly line: number; readonly field: number };
  readonly kind: string;
  readonly required: boolean;
  /** What a blank stands for: `0`, `[0,0,0]`, `EID`. */
  readonly default?: string;
  /** What it refers to: `PROD`, `coordinate system`. */
  readonly references?: string;
  readonly help: string;
  /** The fields of each group, where it is a list of groups. */
  readonly parts?: readonly FieldEntry[];
}

export interface CardEntry {
  readonly name: string;
  readonly summary: string;
  /** The dialect that it belongs to, when not both. */
  readonly dialect?: Dialect;
  /** How many fit side by side on one line. */
  readonly perCard: number;
  readonly fields: readonly FieldEntry[];
  /** Another card of the same name. */
  readonly variant?: CardEntry;
}

function defaultOf({ fallback }: Field<unknown>): string | undefined {
  if (fallback instanceof SameAs) return fallback.key.toUpperCase();
  return typeof fallback === 'string' ? fallback : JSON.stringify(fallback);
}

/** `slot` is NaN where positions depend on the data. */
function fieldEntries(layout: Layout, slot: number): FieldEntry[] {
  return Object.entries(layout).flatMap(([name, field]) => {
    const { kind, width = NaN, link, parts } = field.codec;
    const position = {
      line: Math.floor(slot / SLOTS_PER_LINE) + 1,
      field: (slot % SLOTS_PER_LINE) + 2,
    };
    slot += width;
    if (isUnused(field)) return [];
    return {
      name,
      position: position.line > 0 ? position : undefined,
      kind,
      required: field.required,
      default: defaultOf(field),
      references: link?.role === 'refers' ? targetName(link) : undefined,
      help: field.help,
      parts: parts && fieldEntries(parts, NaN),
    };
  });
}

function cardEntry(card: Card): CardEntry {
  const { name, summary, dialect, perCard = 1, layout, variant } = card;
  const fields = fieldEntries(layout, 0);
  return { name, summary, dialect, perCard, fields, variant: variant && cardEntry(variant.card) };
}

/** The manual's entry for each declared card, in alphabetical order. */
export function cardReference(): CardEntry[] {
  return [...DECLARATIONS.values()].map(cardEntry).sort((a, b) => (a.name < b.name ? -1 : 1));
}
