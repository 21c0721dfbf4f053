import { UsageError } from './fault.ts';

/** One `--flag`. Its name is its key in the tool's options: `maxModes` is `--max-modes`. */
export interface Option<T> {
  readonly help: string;
  /** How the help shows its value; absent for a switch. In brackets, the value may be left out. */
  readonly placeholder?: string;
  /** The value for what was typed: `undefined` when absent, `true` when given without a value. */
  value(typed: string | true | undefined): T;
}

export type Options = Readonly<Record<string, Option<unknown>>>;
export type ValuesOf<O extends Options> = { [Name in keyof O]: ReturnType<O[Name]['value']> };

export function flag(help: string): Option<boolean> {
  return { help, value: (typed) => typed !== undefined };
}

/** An option with a value. `read` throws a UsageError for text that it cannot take. */
export function valued<T>(
  placeholder: string,
  help: string,
  read: (text: string) => T,
): Option<T | undefined> {
  return {
    help,
    placeholder: `<${placeholder}>`,
    value: (typed) => (typeof typed === 'string' ? read(typed) : undefined),
  };
}

export function textOption(placeholder: string, help: string): Option<string | undefined> {
  return valued(placeholder, help, (text) => text);
}

export function choice<const Word extends string>(
  words: readonly Word[],
  help: string,
): Option<Word | undefined> {
  return valued(words.join('|'), help, (text) => {
    const word = words.find((candidate) => candidate === text.toLowerCase());
    if (word === undefined) throw new UsageError(`'${text}' is not one of ${words.join(', ')}`);
    return word;
  });
}

export function numberOption(
  placeholder: string,
  help: string,
  { whole = false, least = -Infinity, most = Infinity } = {},
): Option<number | undefined> {
  return valued(placeholder, help, (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!(whole ? Number.isInteger(value) : Number.isFinite(value))) {
      throw new UsageError(`'${text}' is not a ${whole ? 'whole ' : ''}number`);
    }
    if (value < least) throw new UsageError(`${text} is less than ${least}`);
    if (value > most) throw new UsageError(`${text} is more than ${most}`);
    return value;
  });
}
