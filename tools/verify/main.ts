/** Prints every check as CSV, and fails past a limit. `npm run verify -- beam` runs only some. */
import Papa from 'papaparse';
import { errorOf } from './case.ts';
import { runCases } from './run.ts';

const outcomes = await runCases(process.argv.slice(2));
const rows = outcomes.flatMap(({ name, checks }) =>
  checks.map((check) => {
    const { quantity, reference, computed, limit } = check;
    return { case: name, quantity, reference, computed, error: errorOf(check), limit };
  }),
);
console.log(Papa.unparse(rows, { newline: '\n' }));

const failures = rows.filter(({ error, limit }) => !(error <= limit));
for (const row of failures) console.error(`past its limit: ${row.case}, ${row.quantity}`);
console.error(`${rows.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 || rows.length === 0 ? 1 : 0;
