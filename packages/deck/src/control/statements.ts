import { caseKeyword, spellOut, TITLES } from './keywords.ts';
import type { Executive, Statement } from './types.ts';

/** A statement before it is given its place. */
export type Words = Omit<Statement, 'at' | 'line'>;

const CASE_STATEMENT = /^(SUBCASE(?=\d)|[A-Z][A-Z0-9_]*)\s*(?:\((.*?)\))?\s*[=,]?\s*(.*)$/is;
const SET = /^SET\s*(\d{1,10})\s*=?\s*(.*)$/is;

/** The known case control keyword that a line begins with. */
export function leadingKeyword(text: string): string | undefined {
  return caseKeyword(/^\s*(SET(?=\d)|[A-Z][A-Z0-9]*)/i.exec(text)?.[1].toUpperCase() ?? '');
}

export function caseWords(
  word: string,
  options: readonly string[],
  value: string,
  id?: number,
): Words {
  const keyword = caseKeyword(word.toUpperCase()) ?? word.toUpperCase();
  return {
    keyword,
    options: options.map((option) => option.replace(/\s+/g, '').toUpperCase()).filter(Boolean),
    value: TITLES.includes(keyword) ? value.trim() : value.trim().toUpperCase(),
    ...(id === undefined ? {} : { id }),
  };
}

/** `KEY(option, ...) = value`, with its comment removed and its lines joined. */
export function parseCase(text: string): Words | undefined {
  const set = SET.exec(text);
  if (set) return caseWords('SET', [], set[2], Number(set[1]));
  const keyword = leadingKeyword(text);
  if (keyword === 'SET') return undefined;
  if (keyword && TITLES.includes(keyword))
    return caseWords(keyword, [], text.replace(/^\w+\s*=?/, ''));
  const [, word, options = '', value] = CASE_STATEMENT.exec(text) ?? [];
  return word ? caseWords(word, options.split(','), value) : undefined;
}

export function executiveWords(keyword: string, value: string): Words {
  return { keyword: keyword.toUpperCase(), options: [], value: value.trim() };
}

export function parseExecutive(text: string): Words {
  const [, keyword, value] = /^([A-Z]+|[^\s,=]*)\s*[=,]?(.*)$/is.exec(text) ?? ['', '', text];
  return executiveWords(keyword, value);
}

const APPROACHES = ['DISPLACEMENT', 'HEAT', 'AERO', 'DMAP'];

export function summariseExecutive(
  statements: readonly Statement[],
): Pick<Executive, 'app' | 'sol'> {
  const operand = (...keywords: string[]): string | undefined =>
    statements
      .findLast(({ keyword }) => keywords.includes(keyword))
      ?.value.split(',')[0]
      .trim()
      .replace(/\s+/g, ' ')
      .toUpperCase();
  const [app, sol] = [operand('APP'), operand('SOL', 'SOLUTION')];
  return {
    app: app && (spellOut(app, APPROACHES) ?? app),
    sol: sol && /^\d+( |$)/.test(sol) ? parseInt(sol, 10) : sol,
  };
}
