/** Tools import this as `@strake/filter/csv`, so that the others do not load Papa Parse. */
import { capProblems, Fault, MOST_PROBLEMS, type Problem } from '../fault.ts';
import type { Input } from '../input.ts';
import { readText } from '../text.ts';
import { columnKey, type Layout, layOut, type Row } from './layout.ts';
import { isNumber, Notation } from './numbers.ts';

interface Cells {
  number: number;
  integer: number;
  text: string;
}

/** With `?`, the column may be absent and its cells empty. */
export type CsvType = keyof Cells | `${keyof Cells}?`;
export type CsvColumns = Readonly<Record<string, CsvType>>;
export type CsvRow<C extends CsvColumns> = {
  readonly [Name in keyof C]: C[Name] extends `${infer Type extends keyof Cells}?`
    ? Cells[Type] | undefined
    : Cells[C[Name] & keyof Cells];
};

export interface CsvTable<C extends CsvColumns> {
  /** Never empty. */
  readonly rows: readonly CsvRow<C>[];
  /** The columns that were not asked for, as the header spells them. */
  readonly others: readonly string[];
  has(column: string): boolean;
  /** The same rows by other columns, for a tool that learns their names from the header. */
  read<D extends CsvColumns>(columns: D): CsvRow<D>[];
  /** `loads.csv:7: column fx: cause`, with its line. `row` is an index into `rows`. */
  problem(row: number, cause: string, column?: string): Problem;
}

/** `strake csv` guards text that a spreadsheet would take for a formula. */
const FORMULA_GUARD = /^'(?=[=+\-@])/;

class Table<C extends CsvColumns> implements CsvTable<C> {
  readonly rows: readonly CsvRow<C>[];
  readonly others: readonly string[];
  private readonly layout: Layout;
  private readonly keys: readonly string[];
  private readonly notation: Notation;
  private lines: string[] | undefined;

  constructor(
    private readonly name: string,
    private readonly text: string,
    columns: C,
  ) {
    this.layout = layOut(name, text, Object.keys(columns));
    const { header, presumesPoint } = this.layout;
    const asked = Object.keys(columns).map(columnKey);
    this.keys = header.cells.map(columnKey);
    this.others = header.cells.filter((cell) => cell !== '' && !asked.includes(columnKey(cell)));
    this.notation = new Notation(this.cellsBesideText(columns), presumesPoint);
    this.rows = this.read(columns);
  }

  private *cellsBesideText(columns: C): Generator<string> {
    const texts = Object.keys(columns).filter((name) => columns[name].startsWith('text'));
    const skipped = texts.map((name) => this.indexOf(name));
    for (const { cells } of this.layout.rows) {
      yield* cells.filter((_, index) => !skipped.includes(index));
    }
  }

  private indexOf(column: string): number {
    return this.keys.indexOf(columnKey(column));
  }

  private locate({ line }: Row, message: string): Problem {
    this.lines ??= this.text.split('\n');
    return { at: `${this.name}:${line}`, line: this.lines[line - 1], message };
  }

  private headerFaults(columns: CsvColumns): string[] {
    const { header, rows } = this.layout;
    const names = Object.keys(columns);
    const missing = names.filter((name) => !columns[name].endsWith('?') && !this.has(name));
    if (header.cells.filter(Boolean).every(isNumber)) {
      return [
        `a header row must name the columns${missing.length ? ` ${missing.join(', ')}` : ''}`,
      ];
    }
    const present = header.cells.filter(Boolean).join(', ');
    const faults = missing.map((name) => `no column ${name}; the columns are ${present}`);
    for (const name of names) {
      if (this.keys.lastIndexOf(columnKey(name)) !== this.indexOf(name))
        faults.push(`two columns are named ${name}`);
    }
    if (header.hasOpenQuote) return ['a quoted cell is not closed'];
    return faults.length === 0 && rows.length === 0 ? ['the table has no rows'] : faults;
  }

  private rowFault({ cells, hasOpenQuote }: Row): string | undefined {
    if (hasOpenQuote) return 'a quoted cell is not closed';
    if (cells.length <= this.keys.length) return undefined;
    const hint = this.layout.presumesPoint ? ': a cell with a comma in it needs quotes' : '';
    return `${cells.length} cells under a header of ${this.keys.length}${hint}`;
  }

  private value(cell: string, type: CsvType, fail: (cause: string) => void): unknown {
    if (cell === '') return type.endsWith('?') ? undefined : fail('the cell is empty');
    if (type.startsWith('text')) return cell.replace(FORMULA_GUARD, '');
    const value = this.notation.read(cell);
    if (typeof value === 'string') fail(value);
    else if (type.startsWith('integer') && !Number.isSafeInteger(value))
      fail(`'${cell}' is not a whole number`);
    return value;
  }

  has(column: string): boolean {
    return this.indexOf(column) >= 0;
  }

  read<D extends CsvColumns>(columns: D): CsvRow<D>[] {
    const { header, rows } = this.layout;
    const faults = this.headerFaults(columns);
    if (faults.length > 0) throw new Fault(faults.map((fault) => this.locate(header, fault)));
    const problems: Problem[] = [];
    let total = 0;
    const fail = (row: number, cause: string, column?: string): void => {
      if (total++ < MOST_PROBLEMS) problems.push(this.problem(row, cause, column));
    };
    const wanted = Object.keys(columns).map((name) => [name, this.indexOf(name)] as const);
    const values = rows.map((row, at) => {
      const fault = this.rowFault(row);
      if (fault) return fail(at, fault);
      return Object.fromEntries(
        wanted.map(([name, index]) => [
          name,
          this.value(row.cells[index] ?? '', columns[name], (cause) => fail(at, cause, name)),
        ]),
      );
    });
    if (total > 0) throw new Fault(capProblems(problems, total));
    return values as CsvRow<D>[];
  }

  problem(row: number, cause: string, column?: string): Problem {
    return this.locate(this.layout.rows[row], column ? `column ${column}: ${cause}` : cause);
  }
}

/**
 * Reads a table as a person or a spreadsheet saved it. Columns are found by name, in any order and
 * case. Throws one Fault with every cell that cannot be read.
 */
export function readCsv<const C extends CsvColumns>(input: Input, columns: C): CsvTable<C> {
  return new Table(input.name, readText(input, 'a CSV table'), columns);
}
