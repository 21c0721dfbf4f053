import { type Cursor, Draft } from './cursor.ts';
import { type Dialect, SLOTS_PER_LINE, spell } from './datum.ts';
import { type Layout, RecordCodec, type Values } from './field.ts';

/** What every typed value has besides its fields. */
export interface Entry<Name extends string = string> {
  readonly card: Name;
  /** Its place in the deck: rises in deck order, fits a Uint32Array, and locates a problem. */
  readonly entry: number;
}

/** A card in its JSON form: blank fields are absent. */
export interface CardObject {
  readonly card: string;
  readonly [field: string]: unknown;
}

export interface CardOptions<L> {
  /** How many elements or properties one line may hold, side by side. Each is its own value. */
  readonly perCard?: 2 | 4;
  /** The dialect of which the card is a sign. The other may still use it. */
  readonly dialect?: Dialect;
  /** Fields with a point in them are text, not reals. */
  readonly dotted?: boolean;
  /** A rule across fields: returns what is wrong. Blank fields may be absent. */
  check?(card: Partial<Values<L>>): string | false | undefined;
  /** Moves the fields of an alternative form to where the layout has them. */
  rearrange?(cursor: Cursor): void;
  readonly variant?: Variant;
}

/** Another card of the same name. Its values come among the first's, so their user must tell them apart. */
export interface Variant {
  readonly card: Card;
  /** Whether the fields, or the JSON form, are the variant's. */
  claims(cursor: Cursor): boolean;
  owns(object: CardObject): boolean;
}

export interface Card<
  Name extends string = string,
  L extends Layout = Layout,
> extends CardOptions<L> {
  readonly name: Name;
  readonly summary: string;
  readonly layout: L;
  readonly record: RecordCodec;
}

/** A card's typed value, with its defaults filled in. */
export type ValueOf<C> = C extends {
  readonly name: infer Name extends string;
  readonly layout: infer L;
}
  ? Entry<Name> & Values<L>
  : never;

export function card<Name extends string, L extends Layout>(
  name: Name,
  summary: string,
  layout: L,
  options: CardOptions<NoInfer<L>> = {},
): Card<Name, L> {
  const { perCard, dialect, dotted, check, rearrange, variant } = options;
  const record = new RecordCodec(layout);
  return { name, summary, layout, record, perCard, dialect, dotted, check, rearrange, variant };
}

/** An entry number is the card's index times this, plus the value's place on the card. */
export const ENTRIES_PER_CARD = 4;

function refuseLeftovers({ name }: Card, cursor: Cursor): void {
  const slot = cursor.nextFilled(0);
  if (slot >= cursor.length) return;
  const line = Math.floor(slot / SLOTS_PER_LINE);
  const label = `${(slot % SLOTS_PER_LINE) + 2}${line > 0 ? ` of continuation ${line}` : ''}`;
  const cause = `'${spell(cursor.datum(slot))}' is not something that a ${name} has here`;
  cursor.faults.push({ slot, label, cause });
}

/** Reads the values on the card at the cursor. Faults collect in the cursor. */
export function readCard(
  declaration: Card,
  cursor: Cursor,
  index: number,
  receive: (value: Entry & Record<string, unknown>) => void,
): void {
  const { name, record, perCard = 1, variant } = declaration;
  if (variant?.claims(cursor)) return readCard(variant.card, cursor, index, receive);
  const stride = SLOTS_PER_LINE / perCard;
  declaration.rearrange?.(cursor);
  for (let part = 0; part < perCard; part++) {
    cursor.at = part * stride;
    const filled = cursor.nextFilled();
    if (filled >= cursor.length ? part > 0 : perCard > 1 && filled >= cursor.at + stride) continue;
    const value = { card: name, entry: index * ENTRIES_PER_CARD + part };
    record.read(cursor, value);
    const cause = cursor.faults.length === 0 && declaration.check?.(value);
    if (cause) cursor.faults.push({ slot: 0, label: '', cause });
    receive(value);
  }
  refuseLeftovers(declaration, cursor);
}

const COMMON_KEYS = ['card', 'at'];

/** The fields of a card given in its JSON form. Only the types of its values are checked. */
export function draftCard(declaration: Card, object: CardObject): Draft {
  if (declaration.variant?.owns(object)) return draftCard(declaration.variant.card, object);
  const draft = new Draft();
  declaration.record.write(object, draft, COMMON_KEYS);
  const cause = draft.faults.length === 0 && declaration.check?.(object);
  if (cause) draft.faults.push(cause);
  return draft;
}
