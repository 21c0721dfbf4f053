import { TITLES } from './keywords.ts';
import type { Words } from './statements.ts';

const COLUMNS = 72;
/** The case control statements that take no `=`. */
const BARE = ['SUBCASE', 'SUBCOM', 'SYM', 'SYMCOM', 'REPCASE'];

/** Breaks after commas, since a final comma continues a statement. */
function wrapped(text: string): string[] {
  const lines = [''];
  for (const piece of text.split(/(?<=,)/)) {
    const line = lines[lines.length - 1];
    if (line === '' || line.length + piece.length <= COLUMNS) lines[lines.length - 1] += piece;
    else lines.push(`  ${piece.trimStart()}`);
  }
  return lines;
}

/** A statement as lines of text. */
export function writeStatement(
  { keyword, id, options, value }: Words,
  section: 'executive' | 'case',
): string[] {
  if (section === 'executive') {
    if (keyword === 'DMAP' || keyword === 'DICTIONARY') return [value];
    return wrapped(`${keyword} ${value}`.trimEnd());
  }
  if (TITLES.includes(keyword)) return [`${keyword} = ${value}`.trimEnd()];
  const head = id === undefined ? keyword : `${keyword} ${id}`;
  const sign = keyword === 'PARAM' ? ',' : BARE.includes(keyword) ? ' ' : ' = ';
  return wrapped(head + (options.length > 0 ? `(${options})` : '') + (value && sign + value));
}
