import { type Deck, deckReader, problemAt } from '@strake/deck';
import { Fault, type Filter, filter, flag } from '@strake/filter';
import { writeResults } from '@strake/results';
import type { Analysis } from './job.ts';
import { solve } from './solve.ts';

/** One line of the table from SOL to analysis. */
export interface Solution {
  /** COSMIC's approach, under which the small numbers mean different things. */
  readonly app: string;
  readonly sols: readonly (number | string)[];
  load(): Promise<Analysis>;
}

export function solutionFor({ name, executive }: Deck, solutions: readonly Solution[]): Solution {
  const { app = 'DISPLACEMENT', sol, statements } = executive;
  const solution = solutions.find((line) => line.app === app && line.sols.includes(sol ?? ''));
  if (solution) return solution;
  const numbers = solutions.flatMap(({ sols }) => sols.filter((one) => typeof one === 'number'));
  const known = `Strake runs SOL ${numbers.sort((a, b) => a - b).join(', ')}`;
  const statement = statements.find(
    ({ keyword }) => keyword === (sol === undefined ? 'APP' : 'SOL'),
  );
  if (!statement || (sol === undefined && app !== 'DMAP'))
    throw new Fault({ at: name, message: `the deck has no SOL statement; ${known}` });
  const asked = [app !== 'DISPLACEMENT' && `APP ${app}`, sol !== undefined && `SOL ${sol}`]
    .filter(Boolean)
    .join(' ');
  throw new Fault(problemAt(statement, `${asked} is not implemented; ${known}`));
}

export function solveCommand(solutions: readonly Solution[]): Filter {
  return filter({
    name: 'solve',
    summary: "Run the analysis that the deck's SOL asks for, and write a results file",
    examples: [
      'strake solve fixtures/wing.bdf | strake csv displacements',
      'strake solve --all fixtures/wing-modes.bdf | strake info',
    ],
    reads: deckReader,
    binary: true,
    options: { all: flag('keep every result, whatever the case control asks for') },
    async run(deck, { options: { all }, log }) {
      const analysis = await solutionFor(deck, solutions).load();
      return writeResults(solve(deck, analysis, { all, log }));
    },
  });
}
