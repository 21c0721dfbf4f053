/** Finds the separator and the header of a CSV file, and cuts it into rows. */
import Papa from 'papaparse';
import { Fault } from '../fault.ts';
import { isNumber } from './numbers.ts';

export interface Row {
  /** The number of its first line. */
  readonly line: number;
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: readonly string[];
  readonly hasOpenQuote: boolean;
}

export interface Layout {
  /** Whether the cells are parted as they are where numbers have a decimal point. */
  readonly presumesPoint: boolean;
  readonly header: Row;
  readonly rows: readonly Row[];
}

/** The first wins a tie, so that a table of one column may have decimal commas. */
const SEPARATORS = [';', '\t', ',', '|'];
/** How far down the header may stand. */
const HEAD_ROWS = 100;

/** `Grid ID`, `grid-id` and `GRID_ID` are one name. */
export function columnKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, '_');
}

/** Papa Parse takes a quote after padding for text. */
function trimmed(cell: string): string {
  const text = cell.trim();
  return text !== cell && /^".*"$/s.test(text) ? text.slice(1, -1).trim() : text;
}

function rowsOf(text: string, delimiter: string, preview = 0): Row[] {
  const rows: Row[] = [];
  let [line, counted] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    preview,
    step({ data, errors, meta }) {
      const cells = data.map(trimmed);
      while (cells.at(-1) === '') cells.pop();
      if (cells.length > 0) rows.push({ line, cells, hasOpenQuote: errors.length > 0 });
      for (; counted < meta.cursor; counted++) if (text[counted] === '\n') line++;
    },
  });
  return rows;
}

/** The header names most of the wanted columns; of several such rows, it is the first widest. */
function findHeader(
  text: string,
  wanted: readonly string[],
): { separator: string; line: number } | undefined {
  const keys = wanted.map(columnKey);
  const candidates = SEPARATORS.flatMap((separator) => {
    const rows = rowsOf(text, separator, HEAD_ROWS);
    const firstData = rows.findIndex(({ cells }) => cells.filter(Boolean).every(isNumber));
    return rows.map(({ line, cells }, index) => ({
      separator,
      line,
      named: keys.filter((key) => cells.some((cell) => columnKey(cell) === key)).length,
      words:
        firstData >= 0 && index > firstData
          ? 0
          : cells.filter((cell) => cell !== '' && !isNumber(cell)).length,
    }));
  });
  return candidates.sort((a, b) => b.named - a.named || b.words - a.words)[0];
}

export function layOut(name: string, text: string, wanted: readonly string[]): Layout {
  const found = findHeader(text, wanted);
  if (!found) throw new Fault({ at: name, message: 'the table is empty' });
  const [header, ...rows] = rowsOf(text, found.separator).filter(({ line }) => line >= found.line);
  return { presumesPoint: found.separator === ',' || header.cells.length === 1, header, rows };
}
