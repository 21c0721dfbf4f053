import type { Log } from '@strake/filter';
import type { Contents } from '../contents.ts';
import type { Deck } from '../deck.ts';
import { summariseExecutive } from './statements.ts';
import { resolveSubcases } from './subcases.ts';
import { problemAt, type Statement, type TextLine } from './types.ts';

export type Control = Pick<Deck, 'executive' | 'caseControl' | 'trailer'>;

/** Sorts what is not bulk data into its sections, and resolves the subcases. */
export function interpretControl({ items, source, problems }: Contents, log: Log): Control {
  const statements: Record<'executive' | 'case', Statement[]> = { executive: [], case: [] };
  const texts: Record<'substructure' | 'plot' | 'trailer', TextLine[]> = {
    substructure: [],
    plot: [],
    trailer: [],
  };
  const lines = new Map<Statement, number>();
  for (const item of items) {
    if ('words' in item) {
      const statement = { ...item.words, ...source.place(item.line) };
      statements[item.type].push(statement);
      lines.set(statement, item.line);
    } else if (item.type !== 'comment') {
      texts[item.type].push({ text: item.text, ...source.place(item.line) });
    }
  }
  const subcases = resolveSubcases(statements.case, {
    error: (statement, cause) =>
      problems.add(lines.get(statement) ?? 0, `${statement.keyword}: ${cause}`),
    warn: (statement, cause) => log.warn(problemAt(statement, cause)),
  });
  return {
    executive: {
      ...summariseExecutive(statements.executive),
      statements: statements.executive,
      substructure: texts.substructure,
    },
    caseControl: { statements: statements.case, subcases, plots: texts.plot },
    trailer: texts.trailer,
  };
}
