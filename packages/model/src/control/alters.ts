import type { Statement } from '@strake/deck';

/** Modules that print or copy out data blocks, here with no block of their own as output. */
const PRINTS =
  /^(MATPRN|MATPRT|MATGPR|MATPCH|TABPT|TABPRT|TABPCH|PRTPARM|SEEMAT|DATABASE|OUTPUT[1-5])\b[^/]*(\/[\s,]*(\/.*)?)?$/;
/** To stop early only leaves results out. */
const STOPS = /^(JUMP\s+FINIS|EXIT)$/;

/**
 * The statements of a deck's ALTERs, if all that they do is to insert prints. None otherwise: ALTER
 * numbers belong to one release, so nothing can be said of a range that is deleted.
 */
export function printingAlters(statements: readonly Statement[]): Statement[] {
  const own = statements.filter(({ keyword }) => ['ALTER', 'DMAP', 'ENDALTER'].includes(keyword));
  const textOf = ({ value }: Statement): string => value.toUpperCase().replace(/\$.*/, '').trim();
  const onlyPrints = own.every((statement) => {
    const text = textOf(statement);
    if (statement.keyword === 'ALTER') return /^\d+$/.test(text);
    return statement.keyword === 'ENDALTER' || PRINTS.test(text) || STOPS.test(text);
  });
  return onlyPrints && own[0]?.keyword === 'ALTER' ? own : [];
}
