/** Small results built in memory, for the tests of every package that reads them. */
import { tableBuilder } from './builder.ts';
import { writeResults } from './file/write.ts';
import type { Family, Mesh, Shape } from './mesh.ts';
import type { Results } from './results.ts';
import { SCHEMAS, type TableName } from './schemas.ts';
import type { Cell, Schema, Table } from './table.ts';

export type Point = readonly [x: number, y: number, z: number];
export type SampleElement = readonly [id: number, Family, Shape, grids: readonly number[]];
type Row = Readonly<Record<string, Cell>>;

export function sampleMesh(
  grids: Readonly<Record<number, Point>>,
  elements: readonly SampleElement[],
): Mesh {
  const ids = Int32Array.from(Object.keys(grids), Number);
  const starts = new Int32Array(elements.length + 1);
  elements.forEach(([, , , joined], i) => (starts[i + 1] = starts[i] + joined.length));
  return {
    grids: {
      ids,
      positions: Float64Array.from(Object.values(grids).flat()),
      systems: new Int32Array(ids.length),
    },
    elements: {
      ids: Int32Array.from(elements, ([id]) => id),
      cards: elements.map(([, family]) => `C${family.toUpperCase()}`),
      families: elements.map(([, family]) => family),
      shapes: elements.map(([, , shape]) => shape),
      properties: new Int32Array(elements.length).fill(1),
      materials: new Int32Array(elements.length).fill(2),
      starts,
      grids: Int32Array.from(elements.flatMap(([, , , joined]) => joined)),
    },
  };
}

/** What a row leaves out is subcase 1, zero in a real column, and empty in any other. */
function sampleTable(name: TableName, rows: readonly Row[]): Table {
  const hasSteps = rows.some((row) => 'step' in row);
  const schema: Schema = {
    subcase: 'integer',
    ...(hasSteps && { step: 'real' }),
    ...SCHEMAS[name],
  };
  const builder = tableBuilder(schema);
  for (const row of rows) {
    const given: Row = { subcase: 1, ...row };
    const columns = Object.entries(schema);
    builder.add(
      columns.map(([key, type]) => (key in given ? given[key] : type === 'real' ? 0 : undefined)),
    );
  }
  return builder.finish();
}

export function sampleResults(
  mesh: Mesh,
  tables: Partial<Record<TableName, readonly Row[]>> = {},
  rest: Partial<Results> = {},
): Results {
  const built = Object.entries(tables).map(
    ([name, rows]) => [name, sampleTable(name as TableName, rows)] as const,
  );
  return {
    title: 'Sample',
    dialect: 'msc',
    analysis: 'statics',
    subcases: [{ id: 1 }],
    warnings: [],
    mesh,
    tables: new Map(built),
    ...rest,
  };
}

export function bytesOf(results: Results): Buffer {
  return Buffer.concat([...writeResults(results).chunks]);
}
