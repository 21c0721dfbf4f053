import { BLANK, type Datum, type Dialect, INTEGER, REAL, WORD } from './datum.ts';
import type { Link } from './spaces.ts';

export interface FieldFault {
  readonly slot: number;
  /** `GB`, `X2`; empty for a fault of the whole card. */
  readonly label: string;
  readonly cause: string;
}

/** `last` is given for a THRU range, whose ids need not all exist. */
export type LinkListener = (link: Link, id: number, slot: number, last?: number) => void;

/**
 * One card's fields, being read. Taking a field blanks it, so whatever is left at the end is data
 * that the declaration does not have. One cursor serves card after card.
 */
export class Cursor {
  kinds = new Uint8Array(64);
  /** Numbers, or indices into `words`. */
  values = new Float64Array(64);
  length = 0;
  at = 0;
  /** The field being read, and the item of it counted from 1, or 0. */
  key = '';
  item = 0;
  /** The value being built, for fields that depend on earlier ones. */
  record: Record<string, unknown> = {};
  faults: FieldFault[] = [];
  onLink: LinkListener | undefined;
  /** When present, collects the slot of each field (`gb`) and of each item (`g.3`). */
  slots: Map<string, number> | undefined;

  constructor(
    readonly words: readonly string[],
    readonly dialect: Dialect,
    /** Whether blanks take their defaults, as in typed values, or stay blank, as in JSON. */
    readonly fills: boolean,
  ) {}

  reserve(length: number): void {
    if (length <= this.kinds.length) return;
    const { kinds, values } = this;
    this.kinds = new Uint8Array(2 * length);
    this.values = new Float64Array(2 * length);
    this.kinds.set(kinds);
    this.values.set(values);
  }

  kind(slot = this.at): number {
    return slot < this.length ? this.kinds[slot] : BLANK;
  }

  datum(slot = this.at): Datum {
    const kind = this.kind(slot);
    if (kind === INTEGER) return this.values[slot];
    if (kind === REAL) return { real: this.values[slot] };
    return kind === WORD ? this.words[this.values[slot]] : null;
  }

  /** The first slot from `slot` on that holds data, or the card's length. */
  nextFilled(slot = this.at): number {
    while (slot < this.length && this.kinds[slot] === BLANK) slot++;
    return slot;
  }

  /** Moves to the next field that holds data, and returns its kind. */
  skipBlanks(): number {
    this.at = this.nextFilled();
    return this.kind();
  }

  /** Consumes a field that is not blank. */
  take(): number {
    this.kinds[this.at] = BLANK;
    return this.values[this.at++];
  }

  takeWord(word: string): boolean {
    if (this.kind() !== WORD || this.datum() !== word) return false;
    this.take();
    return true;
  }

  label(): string {
    return this.key.toUpperCase() + (this.item || '');
  }

  fail(cause: string, slot = this.at): void {
    this.faults.push({ slot, label: this.label(), cause });
  }
}

/** One card's fields, being written from its JSON form. */
export class Draft {
  readonly data: Datum[] = [];
  readonly faults: string[] = [];
  at = 0;
  key = '';

  put(datum: Datum): void {
    if (datum !== null) {
      if ((this.data[this.at] ?? null) !== null) this.fail('another key already fills its field');
      while (this.data.length < this.at) this.data.push(null);
      this.data[this.at] = datum;
    }
    this.at++;
  }

  fail(cause: string): void {
    this.faults.push(`key "${this.key}": ${cause}`);
  }

  reject(value: unknown, wanted: string): void {
    this.fail(`${JSON.stringify(value)} is not ${wanted}`);
  }
}
