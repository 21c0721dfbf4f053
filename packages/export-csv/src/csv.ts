import type { Column, Table } from '@strake/results';
import Papa from 'papaparse';

/** A spreadsheet runs a cell that starts so; an apostrophe in front keeps it text. */
const FORMULA = /^[=+\-@\t\r]/;

function quoted(words: readonly string[]): string {
  return Papa.unparse([words], { escapeFormulae: FORMULA });
}

/**
 * Numbers never need quotes, and go out as the shortest text that reads back to the same bits.
 * Text repeats, so each word is quoted once.
 */
function cellWriter({ values, empty }: Column): (row: number) => string {
  const known = new Map<string, string>();
  return (row) => {
    if (empty?.[row]) return '';
    const cell = values[row];
    if (typeof cell === 'number') return String(cell);
    const text = known.get(cell) ?? quoted([cell]);
    known.set(cell, text);
    return text;
  };
}

/** The header, then the rows, each with its line feed. */
export function* csvLines({ rows, columns }: Table): Generator<string> {
  yield `${quoted([...columns.keys()])}\n`;
  const writers = [...columns.values()].map(cellWriter);
  for (let row = 0; row < rows; row++) {
    let line = writers[0](row);
    for (let i = 1; i < writers.length; i++) line += `,${writers[i](row)}`;
    yield `${line}\n`;
  }
}
