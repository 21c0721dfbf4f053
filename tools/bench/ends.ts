/** The two ends of a run: starting up, and reading a deck. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { STRAKE } from '../strake.ts';
import { card, deck, grid, repeat } from '../verify/decks.ts';
import { measure, phasesOf } from './measure.ts';
import { decksOf } from './models.ts';

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

export function startUp(folder: string): string {
  const bars = repeat(9, (i) => card('CBAR', i + 1, 1, i + 1, i + 2, '0.', '1.'));
  const rest = ['PBAR,1,1,1.,1.,1.,1.', 'MAT1,1,1.,,.3', 'SPC1,1,123456,1', 'FORCE,1,10,,1.,0.,1.'];
  writeFileSync(
    join(folder, 'ten.bdf'),
    deck(
      101,
      ['SPC=1', 'LOAD=1', 'STRESS=ALL'],
      [repeat(10, (i) => grid(i + 1, [i, 0, 0])), bars, rest],
    ),
  );
  const commands = [
    ['node', '-e', '0'],
    [STRAKE, 'solve', 'ten.bdf', '-o', 'ten.strake'],
  ];
  const runs = repeat(21, () => [
    commands.map((command) => measure(command, folder)?.seconds ?? NaN),
  ]);
  const [node, strake] = [0, 1].map((k) => median(runs.map((pair) => pair[k])));
  return `A ten-grid deck takes ${strake.toFixed(3)} s, ${(strake / node).toFixed(2)} times as long as \`node -e 0\`.`;
}

export function reading(folder: string): string {
  const { nastran } = decksOf({ shape: 'panel', divisions: 408, analysis: 'static' });
  writeFileSync(join(folder, 'large.bdf'), nastran);
  const cards = nastran.split('BEGIN BULK')[1].match(/^[A-Z]/gm)?.length ?? 0;
  const runs = repeat(
    5,
    () => measure([STRAKE, 'parse', '--verbose', 'large.bdf', '-o', '/dev/null'], folder) ?? [],
  );
  const rate = (seconds: number[]): string =>
    (1000 * Math.round(cards / median(seconds) / 1000)).toLocaleString('en');
  const [read, whole] = [
    runs.map((run) => phasesOf(run).get('read') ?? NaN),
    runs.map(({ seconds }) => seconds),
  ];
  return `Panel 408 is read at ${rate(read)} cards a second; the whole of \`strake parse\` runs at ${rate(whole)}.`;
}
