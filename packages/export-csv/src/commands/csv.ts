import { filter } from '@strake/filter';
import { plainText, resultsReader } from '@strake/results';
import { csvLines } from '../csv.ts';
import { isTableName, tableNamed, tableNames } from '../tables.ts';

export default filter({
  name: 'csv',
  summary: 'Write a table of a results file as CSV, at full precision',
  examples: [
    'strake solve fixtures/wing.bdf | strake csv',
    'strake solve fixtures/wing.bdf | strake csv displacements',
    'strake solve --all fixtures/wing.bdf | strake csv rod-stresses -o rods.csv',
    'strake solve fixtures/wing.bdf | strake csv mesh/grids',
  ],
  subject: {
    name: 'TABLE',
    help: 'the table to write; without it, the tables are listed, one name a line',
    matches: isTableName,
  },
  reads: resultsReader,
  options: {},
  run(results, { subject }) {
    if (subject !== undefined) return { chunks: csvLines(tableNamed(results, subject)) };
    return { chunks: tableNames(results).map((name) => `${plainText(name)}\n`) };
  },
});
