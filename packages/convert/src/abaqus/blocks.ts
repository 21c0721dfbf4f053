/** An Abaqus or CalculiX input file as its keywords, each with its lines of data. */
import { dirname, isAbsolute, join } from 'node:path';
import type { Place } from '@strake/deck';
import { Fault, fileInput, type Input, readText } from '@strake/filter';
import { refuseIf } from '../remarks.ts';

/** All is in upper case, and keywords and parameters have no blanks: `SOLIDSECTION`. */
export interface Block extends Place {
  readonly keyword: string;
  readonly parameters: Readonly<Record<string, string | undefined>>;
  readonly rows: string[][];
}

const DEEPEST_INCLUDE = 32;
const MOST_INCLUDES = 10_000;

function cells(line: string): string[] {
  const all = line.split(',').map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  while (all.at(-1) === '') all.pop();
  return all;
}

function heading(text: string, place: Place): Block {
  const [keyword = '', ...given] = cells(text.slice(1).toUpperCase());
  const pairs = given.map((one) => one.split('=').map((part) => cells(part)[0] ?? ''));
  const parameters = pairs.map(([name, value = '']) => [name.replace(/\s/g, ''), value]);
  return {
    ...place,
    keyword: keyword.replace(/\s/g, ''),
    parameters: Object.fromEntries(parameters),
    rows: [],
  };
}

/** An included file may hold the data of the keyword above it, so all files feed one list. */
export function readBlocks(main: Input): Block[] {
  const blocks: Block[] = [];
  let includes = 0;
  const read = (input: Input, depth: number): void => {
    const lines = readText(input, 'an input file').split('\n');
    for (let k = 0; k < lines.length; k++) {
      let text = lines[k].trim();
      if (text === '' || text.startsWith('**')) continue;
      if (!text.startsWith('*')) {
        blocks.at(-1)?.rows.push(cells(text.toUpperCase()));
        continue;
      }
      const place = { at: `${input.name}:${k + 1}`, line: text };
      while (text.endsWith(',') && /^[^*]*=/.test(lines[k + 1] ?? '')) text += lines[++k].trim();
      const included = /^\*\s*INCLUDE\s*,\s*INPUT\s*=\s*"?([^"]+)/i.exec(text)?.[1];
      if (!included) blocks.push(heading(text, place));
      else if (depth >= DEEPEST_INCLUDE || ++includes > MOST_INCLUDES)
        throw new Fault({ ...place, message: 'files are included too deeply, or too many times' });
      else
        read(
          fileInput(isAbsolute(included) ? included : join(dirname(main.path ?? ''), included)),
          depth + 1,
        );
    }
  };
  read(main, 0);
  return blocks;
}

/** A blank is `fallback`, if there is one. */
export function numberIn(cell: string | undefined, fallback?: number): number {
  const value = cell ? Number(cell.replace('D', 'E')) : fallback;
  refuseIf(!Number.isFinite(value), cell ? `'${cell}' is not a number` : 'a number is missing');
  return value as number;
}

export function idIn(cell: string | undefined): number {
  const id = numberIn(cell);
  refuseIf(!Number.isInteger(id) || id < 1, `'${cell}' is not an id`);
  return id;
}

/** The keywords that one part of the reader knows: the parameters that each may have, and its work. */
export type Keywords = Readonly<
  Record<string, readonly [parameters: string, read: (block: Block) => void]>
>;
