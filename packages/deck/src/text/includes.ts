import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

export const DEEPEST_INCLUDE = 32;
export const MOST_INCLUDES = 10_000;

export const INCLUDE =
  /^\s*(?:INCLUDE(?=[\s'",]|$)|READFILE\b(?:\s*,?\s*(?:NOPRINT\b|\(NOPRINT\)))?)[\s,]*/i;

/** The file that a statement names; `undefined` while its quote is open. */
export function includedName(lines: readonly string[]): string | undefined {
  const operand = lines
    .map((line) => line.trim())
    .join('')
    .replace(INCLUDE, '');
  const quote = operand[0];
  if (quote !== "'" && quote !== '"') return /^\(?\s*([^\s$)]*)/.exec(operand)?.[1];
  const close = operand.indexOf(quote, 1);
  return close < 0 ? undefined : operand.slice(1, close).trim();
}

/** A bare name is sought beside the file that names it first; a path, from the main deck first. */
export function placesToLook(name: string, including = '', main = ''): string[] {
  const path = name.replaceAll('\\', '/');
  if (isAbsolute(path)) return [path];
  const [near, far] = [including, main].map((file) => join(dirname(file), path));
  return [...new Set(path.includes('/') ? [far, near] : [near, far])];
}

/** What a regular file is known by, whatever the path to it; `undefined` when there is none. */
export function fileIdentity(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}
