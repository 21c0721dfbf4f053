import * as arrow from '@uwdata/flechette';
import type { Column, Table } from '../table.ts';

/** Keeps each record batch far below the 2 GB that Arrow's 32-bit readers can take. */
const BATCH_ROWS = 1 << 20;

/** Arrow marks the rows that have a value, one bit each, lowest first. */
function validityOf(empty: Uint8Array | undefined): { nullCount: number; validity: Uint8Array } {
  if (!empty?.includes(1)) return { nullCount: 0, validity: new Uint8Array() };
  const validity = new Uint8Array(Math.ceil(empty.length / 8));
  let nullCount = 0;
  for (let row = 0; row < empty.length; row++) {
    if (empty[row]) nullCount++;
    else validity[row >> 3] |= 1 << (row & 7);
  }
  return { nullCount, validity };
}

/** Text columns repeat a few words, so each word is stored once. */
function dictionaryOf(text: readonly string[]): { words: string[]; keys: Int32Array } {
  const known = new Map<string, number>();
  const keys = new Int32Array(text.length);
  for (let row = 0; row < text.length; row++) {
    if (!known.has(text[row])) known.set(text[row], known.size);
    keys[row] = known.get(text[row]) ?? 0;
  }
  return { words: known.size > 0 ? [...known.keys()] : [''], keys };
}

/** The batches are views of the column: numbers are not copied. An empty table has one batch. */
function batchesOf(
  type: arrow.DataType,
  values: Int32Array | Float64Array,
  empty: Uint8Array | undefined,
  batchRows: number,
): arrow.Batch<unknown>[] {
  return Array.from({ length: Math.max(1, Math.ceil(values.length / batchRows)) }, (_, i) => {
    const rows = values.subarray(i * batchRows, (i + 1) * batchRows);
    const validity = validityOf(empty?.subarray(i * batchRows, (i + 1) * batchRows));
    return new arrow.Batch({ type, length: rows.length, values: rows, ...validity });
  });
}

function arrowColumn({ values, empty }: Column, batchRows: number): arrow.Column<unknown> {
  if (values instanceof Int32Array || values instanceof Float64Array) {
    const type = values instanceof Int32Array ? arrow.int32() : arrow.float64();
    return new arrow.Column(batchesOf(type, values, empty, batchRows));
  }
  const { words, keys } = dictionaryOf(values);
  const dictionary = arrow.columnFromArray(words, arrow.utf8());
  const type = arrow.dictionary(dictionary.type, arrow.int32());
  const batches = batchesOf(type, keys, empty, batchRows);
  return new arrow.Column(batches.map((batch) => Object.assign(batch, { dictionary })));
}

/** A table as an Arrow IPC file, in pieces. */
export function encodeTable({ columns }: Table, batchRows = BATCH_ROWS): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  const sink = {
    write: (bytes: Uint8Array) => void pieces.push(bytes),
    pad: (length: number) => void pieces.push(new Uint8Array(length)),
    finish: () => null,
  };
  const named = [...columns].map(([name, column]): [string, arrow.Column<unknown>] => [
    name,
    arrowColumn(column, batchRows),
  ]);
  arrow.tableToIPC(arrow.tableFromColumns(named), { format: 'file', sink });
  return pieces;
}
