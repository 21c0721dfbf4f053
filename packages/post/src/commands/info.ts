import { filter, flag } from '@strake/filter';
import { resultsReader } from '@strake/results';
import { report } from '../info/report.ts';
import { summarise } from '../info/summary.ts';

export default filter({
  name: 'info',
  summary: 'Summarise a results file: mesh, modes, largest values, sums of forces, weight',
  examples: [
    'strake solve --all fixtures/wing.bdf | strake info',
    'strake solve fixtures/wing-modes.bdf | strake info --json',
  ],
  reads: resultsReader,
  options: { json: flag('write JSON at full precision, for scripts') },
  run(results, { options }) {
    const summary = summarise(results);
    return { chunks: [options.json ? `${JSON.stringify(summary, null, 2)}\n` : report(summary)] };
  },
});
