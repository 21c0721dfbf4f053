import * as arrow from '@uwdata/flechette';
import type { Column, Table, Values } from '../table.ts';
import { type ByteSource, Damage } from './bytes.ts';

const MAGIC = 'ARROW1\0\0';
const PREFIX_BYTES = 8;
const CONTINUATION = -1;
/** Where a message's flatbuffer vtable keeps its fourth field, the length of its body. */
const BODY_LENGTH_SLOT = 10;

function bodyLength(metadata: Buffer): number {
  const root = metadata.readUInt32LE(0);
  const vtable = root - metadata.readInt32LE(root);
  const hasSlot = metadata.readUInt16LE(vtable) > BODY_LENGTH_SLOT;
  const field = hasSlot ? metadata.readUInt16LE(vtable + BODY_LENGTH_SLOT) : 0;
  return field === 0 ? 0 : Number(metadata.readBigUInt64LE(root + field));
}

/**
 * Cuts an Arrow IPC file of `size` bytes into its messages, since a large table does not fit in one
 * buffer. The footer only indexes them, and is passed over.
 */
export function takeMessages(source: ByteSource, size: number): Uint8Array[] {
  let left = size;
  const take = (length: number, before?: Uint8Array): Buffer => {
    if (length > left) throw new Damage('an Arrow message runs past the end of its table');
    left -= length;
    return source.take(length, before);
  };
  if (take(MAGIC.length).toString('latin1') !== MAGIC) throw new Damage('not an Arrow file');
  const messages: Uint8Array[] = [];
  for (;;) {
    const prefix = take(PREFIX_BYTES);
    if (prefix.readInt32LE(0) !== CONTINUATION) throw new Damage('not an Arrow message');
    if (prefix.readUInt32LE(4) === 0) break;
    const head = take(prefix.readUInt32LE(4), prefix);
    messages.push(take(bodyLength(head.subarray(PREFIX_BYTES)), head));
  }
  take(left);
  return messages;
}

function emptyRows({ data, length }: arrow.Column<unknown>): Uint8Array {
  const empty = new Uint8Array(length);
  let row = 0;
  for (const batch of data) {
    for (let i = 0; i < batch.length; i++) empty[row++] = batch.at(i) === null ? 1 : 0;
  }
  return empty;
}

/** A lone batch is used where it lies. */
function joined<T extends Int32Array | Float64Array>(
  { data, length }: arrow.Column<unknown>,
  Numbers: new (length: number) => T,
): T {
  if (data.length === 1) return data[0].values as T;
  const all = new Numbers(length);
  let start = 0;
  for (const batch of data) {
    all.set(batch.values as T, start);
    start += batch.length;
  }
  return all;
}

function asText(value: unknown): string {
  return typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
}

/** Of the types that version 1 does not write, numbers become reals, and the rest JSON text. */
function valuesOf(column: arrow.Column<unknown>): Values {
  const { type, data } = column;
  const stored = data[0]?.values;
  const isNumber = type.typeId === arrow.Type.Int || type.typeId === arrow.Type.Float;
  if (!isNumber) return Array.from(column, asText);
  if (stored instanceof Int32Array) return joined(column, Int32Array);
  if (stored instanceof Float64Array) return joined(column, Float64Array);
  return Float64Array.from(column, Number);
}

export function decodeTable(messages: Uint8Array[]): Table {
  const { names, children, numRows } = arrow.tableFromIPC(messages);
  const columns = children.map((column, i): [string, Column] => {
    const values = valuesOf(column);
    return [String(names[i]), column.nullCount ? { values, empty: emptyRows(column) } : { values }];
  });
  return { rows: numRows, columns: new Map(columns) };
}
