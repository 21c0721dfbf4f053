import type { Cursor, Draft } from './cursor.ts';
import { type Dialect, isObject } from './datum.ts';
import type { Link } from './spaces.ts';

/** How a value lies in a card's fields. An irregular card may bring one of its own. */
export interface Codec<T> {
  /** For the manual: `real`, `list of ids`. */
  readonly kind: string;
  /** The slots that it takes, unless that depends on the data. */
  readonly width?: number;
  readonly link?: Link;
  /** The only dialect whose layout has it. */
  readonly dialect?: Dialect;
  /** The fields of each item, for a repeated group. */
  readonly parts?: Layout;
  /** Whether the data at the cursor is meant for it, where fields share a slot. */
  claims?(cursor: Cursor): boolean;
  /** Moves the cursor past its fields; `undefined` when they are blank. */
  read(cursor: Cursor): T | undefined;
  /** Checks a value from JSON, which is never null, and moves the draft past it. */
  write(value: unknown, draft: Draft): void;
}

/** A default taken from an earlier field. */
export class SameAs {
  constructor(readonly key: string) {}
}

export function sameAs(key: string): SameAs {
  return new SameAs(key);
}

export class Field<T> {
  constructor(
    readonly codec: Codec<T>,
    readonly help = '',
    readonly required = true,
    readonly fallback: T | SameAs | undefined = undefined,
  ) {}

  /** A blank stands for `fallback`. */
  or(fallback: T | SameAs): Field<T> {
    return new Field(this.codec, this.help, false, fallback);
  }

  /** A blank stays `undefined`. */
  optional(): Field<T | undefined> {
    return new Field<T | undefined>(this.codec, this.help, false);
  }

  /** A few words for the manual. */
  is(help: string): Field<T> {
    return new Field(this.codec, help, this.required, this.fallback);
  }

  with(changes: Partial<Codec<T>>): Field<T> {
    return new Field({ ...this.codec, ...changes }, this.help, this.required, this.fallback);
  }

  read(cursor: Cursor): T | undefined {
    const slot = cursor.at;
    const value = this.codec.read(cursor);
    if (value !== undefined) return value;
    if (this.required) cursor.fail('must not be blank', slot);
    if (!cursor.fills) return undefined;
    if (!(this.fallback instanceof SameAs)) return this.fallback;
    const copy = cursor.record[this.fallback.key];
    if (this.codec.link) cursor.onLink?.(this.codec.link, copy as number, slot);
    return copy as T;
  }

  write(value: unknown, draft: Draft): void {
    if (value === undefined || value === null) draft.at += this.codec.width ?? 0;
    else this.codec.write(value, draft);
  }
}

/** Fields by name, in the order of the card. */
export type Layout = Readonly<Record<string, Field<unknown>>>;
export type Values<L> = { readonly [Key in keyof L]: L[Key] extends Field<infer T> ? T : never };

const GAP = 'unused';
let gaps = 0;

/** Fields that must be blank. Spread it into a layout. */
export function unused(width: number): Record<never, never> {
  const read = (cursor: Cursor): undefined => void (cursor.at += width);
  return { [`${GAP} ${gaps++}`]: new Field({ kind: GAP, width, read, write() {} }).optional() };
}

export function isUnused(field: Field<unknown>): boolean {
  return field.codec.kind === GAP;
}

/** Fields that share their slots: the first that claims the data has it. Spread it into a layout. */
export function either<L extends Layout>(choices: L): L {
  const entries = Object.entries(choices);
  const shared = Math.max(...entries.map(([, field]) => field.codec.width ?? 0));
  const sharing = entries.map(([key, field], index) => {
    const { codec } = field;
    const width = index === entries.length - 1 ? shared : 0;
    const read = (cursor: Cursor): unknown => {
      const start = cursor.at;
      const value = (codec.claims?.(cursor) ?? true) ? codec.read(cursor) : undefined;
      cursor.at = start + width;
      return value;
    };
    const write = (value: unknown, draft: Draft): void => {
      const start = draft.at;
      codec.write(value, draft);
      draft.at = start + width;
    };
    return [key, field.with({ width, read, write })];
  });
  return Object.fromEntries(sharing) as L;
}

/** Reads and writes the fields of a layout as the keys of one object. */
export class RecordCodec {
  private readonly keys: readonly string[];
  private readonly fields: readonly Field<unknown>[];
  /** Infinite when it depends on the data. */
  readonly width: number;
  /** Made when first needed, since most runs use few cards and read no JSON. */
  private names: ReadonlySet<string> | undefined;
  private dialects: [string, Dialect][] | undefined;

  constructor(readonly layout: Layout) {
    this.keys = Object.keys(layout);
    this.fields = Object.values(layout);
    this.width = this.fields.reduce((sum, { codec }) => sum + (codec.width ?? Infinity), 0);
  }

  /** The keys that only one dialect has. */
  get dialectKeys(): readonly (readonly [string, Dialect])[] {
    return (this.dialects ??= this.fields.flatMap(({ codec }, index): [string, Dialect][] =>
      codec.dialect ? [[this.keys[index], codec.dialect]] : [],
    ));
  }

  read(cursor: Cursor, record: Record<string, unknown>): void {
    const { keys, fields } = this;
    for (let index = 0; index < keys.length; index++) {
      cursor.record = record;
      cursor.key = keys[index];
      if (cursor.slots?.has(keys[index]) === false) cursor.slots.set(keys[index], cursor.at);
      const value = fields[index].read(cursor);
      if (value !== undefined) record[keys[index]] = value;
    }
  }

  write(record: unknown, draft: Draft, otherKeys: readonly string[] = []): void {
    if (!isObject(record)) return draft.reject(record, 'an object');
    this.names ??= new Set(this.keys.filter((key) => !isUnused(this.layout[key])));
    for (const key in record) {
      if (this.names.has(key) || otherKeys.includes(key)) continue;
      draft.key = key;
      draft.fail(`no such field; the fields are ${[...this.names].join(', ')}`);
    }
    for (let index = 0; index < this.keys.length; index++) {
      draft.key = this.keys[index];
      this.fields[index].write(record[draft.key], draft);
    }
  }
}
