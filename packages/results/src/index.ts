export { tableBuilder } from './builder.ts';
export { meshTables } from './file/mesh-tables.ts';
export { readResults, resultsReader } from './file/read.ts';
export { writeResults } from './file/write.ts';
export type { Elements, Family, Grids, Mesh, Shape } from './mesh.ts';
export type { Results, Subcase } from './results.ts';
export { SCHEMAS, type TableName } from './schemas.ts';
export {
  type Cell,
  cellAt,
  type Column,
  type ColumnType,
  columnType,
  numbersOf,
  type Schema,
  type Table,
  type TableBuilder,
  type Values,
} from './table.ts';
