import {
  type Cell,
  SCHEMAS,
  type Table,
  type TableBuilder,
  tableBuilder,
  type TableName,
} from '@strake/results';

/** Tables without their subcase and step columns. */
export type Tables = ReadonlyMap<TableName, Table>;

/** Gathers rows for any of the standard tables. */
export class TableSet {
  private readonly builders = new Map<TableName, TableBuilder>();

  /** Adds a row: a first cell such as an id, further cells, and then any runs of numbers. */
  add(
    table: TableName,
    first: Cell,
    cells: readonly Cell[],
    numbers: readonly ArrayLike<number>[] = [],
  ): void {
    let builder = this.builders.get(table);
    if (!builder) this.builders.set(table, (builder = tableBuilder(SCHEMAS[table])));
    builder.put(first);
    for (let i = 0; i < cells.length; i++) builder.put(cells[i]);
    for (const run of numbers) for (let i = 0; i < run.length; i++) builder.put(run[i]);
    builder.endRow();
  }

  finish(): Tables {
    return new Map([...this.builders].map(([name, builder]) => [name, builder.finish()]));
  }
}
