import { spell } from '../language/datum.ts';
import { datumOfText, numberOf } from '../text/numbers.ts';

/** How many lines `=(n)` may make in one deck. */
export const MOST_REPLICAS = 5_000_000;

/** A line's fields as text: field 1, then its data, and apart from them field 10. */
export interface Fields {
  readonly texts: readonly string[];
  readonly tag: string;
}

export class ReplicationError extends Error {}

const GENERATOR = /^\s*[=)]|[\s,](?:==?(?=[\s,/]|$)|[*%]\(|\/+(?=[\s,=]|$)|\d*\))/;
const REPEAT = /^=\(?(\d+)\)?$/;
const STEP = /^([*%])(?:\((.*)\)|([-+.\d].*))$/;
const PLACED = /^(\d*)\)(.*)$/;
const COUNTING_TAG = /^(\+[A-Z0-9]+-)(\d+)$/;
const TAG_FIELD = 10;

export function isGenerator(line: string): boolean {
  return GENERATOR.test(line);
}

/** A line without commas keeps to its columns, if each token has a field of its own. */
function tokensByColumn(line: string): string[] | undefined {
  const tokens = (line.match(/.{1,8}/g) ?? []).map((field) => field.trim());
  const fits = tokens.filter(Boolean).join(' ') === line.trim().split(/\s+/).join(' ');
  return fits && !line.includes(',') && !tokens.some((token) => token.includes(' '))
    ? tokens
    : undefined;
}

function tokensOf(line: string): string[] {
  const spaced = line.replace(/(?<=[\s,]\d*\))\s+/g, '').replaceAll('/', ' / ');
  return tokensByColumn(line) ?? spaced.trim().split(/\s*,\s*|\s+/);
}

/** Resolves `/` and `n)X`, so that each token stands at its own field. */
function placeTokens(tokens: readonly string[]): Fields {
  const texts = [tokens[0]];
  let tag = '';
  for (const token of tokens.slice(1)) {
    const placed = PLACED.exec(token);
    const field = placed ? Number(placed[1] || TAG_FIELD) : 0;
    if (!placed) texts.push(token === '/' ? texts[texts.length - 1] : token);
    else if (field === TAG_FIELD) tag = placed[2];
    else if (field > TAG_FIELD || field <= texts.findLastIndex(Boolean) + 1) {
      throw new ReplicationError(`'${token}' does not name a later field of the line`);
    } else {
      while (texts.length < field) texts.push('');
      texts.splice(field - 1, Infinity, placed[2]);
    }
  }
  if (texts.length === TAG_FIELD && /^(\+|=$)/.test(texts[TAG_FIELD - 1])) tag = texts.pop() ?? '';
  return { texts, tag };
}

/** base + times × step, without the binary noise that the sum of two decimals has. */
function stepped(base: string, step: string, times: number): string {
  const [from, by] = [datumOfText(base) ?? 0, datumOfText(step)];
  const [start, change] = [numberOf(from), times * numberOf(by)];
  if (!Number.isFinite(start + change))
    throw new ReplicationError(`cannot add '${step}' to '${base}'`);
  if (typeof from === 'number' && typeof by === 'number') return String(start + change);
  const scale = Math.max(Math.abs(start), Math.abs(change));
  const digits = 15 - Math.ceil(Math.log10(scale / Math.abs(start + change)));
  return spell({ real: digits >= 1 ? Number((start + change).toPrecision(digits)) : 0 });
}

/** The step that leads from `base` to `end` in `count` lines. */
function stepTo(base: string, end: string, count: number): string {
  const [from, to] = [datumOfText(base) ?? 0, datumOfText(end)];
  const step = (numberOf(to) - numberOf(from)) / count;
  const isWhole = typeof from === 'number' && typeof to === 'number';
  if (!Number.isFinite(step) || (isWhole && !Number.isInteger(step))) {
    throw new ReplicationError(`${count} equal steps do not lead from '${base}' to '${end}'`);
  }
  return isWhole ? String(step) : spell({ real: step });
}

/** `+A-7` counts up on each copy. */
function counted(tag: string, times: number): string | undefined {
  const [, stem, number] = COUNTING_TAG.exec(tag.trim().toUpperCase()) ?? [];
  return stem && stem + (Number(number) + times);
}

/** Expands the lines that are written in terms of the line before. */
export class Replicator {
  /** The data tokens of the last generator, for a bare `=(n)`. */
  private pattern: readonly string[] = [];
  private made = 0;

  /** `followsGenerator` says that `previous` was made by the last call. */
  *expand(
    line: string,
    previous: Fields | undefined,
    followsGenerator: boolean,
  ): Generator<Fields> {
    const { texts, tag } = placeTokens(tokensOf(line.toUpperCase()));
    const before = (): Fields => {
      if (!previous) throw new ReplicationError('there is no card before this one to copy from');
      return previous;
    };
    const [head, ...written] = texts;
    const repeat = REPEAT.exec(head);
    const count = repeat ? Number(repeat[1]) : 1;
    if ((this.made += count) > MOST_REPLICAS) {
      this.made -= count;
      throw new ReplicationError(`replication may make at most ${MOST_REPLICAS} lines in a deck`);
    }
    const isBare = (repeat || head === '==') && !written.some(Boolean);
    const tokens = !isBare ? written : repeat && followsGenerator ? this.pattern : ['=='];
    const base = (index: number): string => before().texts[index + 1] ?? '';
    this.pattern = tokens.map((token, index) => {
      const [, sign, bracketed, plain] = STEP.exec(token) ?? [];
      return sign === '%' ? `*(${stepTo(base(index), bracketed ?? plain, count || 1)})` : token;
    });

    const copiesHead = repeat !== null || head === '=' || head === '==';
    for (let times = 1; times <= count; times++) {
      const first = copiesHead ? (counted(before().texts[0], times) ?? before().texts[0]) : head;
      const data = this.dataAfter(before, times);
      const copiedTag =
        tag === '=' || (repeat && !tag) ? (counted(before().tag, times) ?? '') : tag;
      yield {
        texts: [head === ')' ? `+${before().tag.slice(1)}` : first, ...data],
        tag: copiedTag,
      };
    }
  }

  private dataAfter(before: () => Fields, times: number): string[] {
    const rest = this.pattern.indexOf('==');
    const data = this.pattern.slice(0, rest < 0 ? undefined : rest).map((token, index) => {
      const step = STEP.exec(token);
      if (token !== '=' && !step) return token;
      const base = before().texts[index + 1] ?? '';
      return step ? stepped(base, step[2] ?? step[3], times) : base;
    });
    if (rest >= 0 && this.pattern.slice(rest + 1).some(Boolean)) {
      throw new ReplicationError("'==' copies all the rest of the line, so nothing may follow it");
    }
    return rest < 0 ? data : [...data, ...before().texts.slice(rest + 1)];
  }
}
