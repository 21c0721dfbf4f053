import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { parseArguments } from './arguments.ts';
import { Fault, filter, numberOption, runFilter } from './index.ts';
import { describe } from './log.ts';

let folder;
const at = (name) => join(folder, name);
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'strake-filter-'));
  writeFileSync(at('in'), 'ab');
});
afterEach(() => rmSync(folder, { recursive: true }));

const tool = (run) =>
  filter({
    name: 'repeat',
    summary: '',
    examples: [],
    reads: { what: 'text', options: {}, read: (input) => Buffer.concat([...input.chunks()]) },
    options: { timesOver: numberOption('N', '', { whole: true, least: 1 }) },
    run,
  });
const repeat = tool((bytes, { options }) => ({
  chunks: Array(options.timesOver).fill([bytes, '-']).flat(),
}));

test('bytes and text go out in order, through a link to the file that it names', async () => {
  writeFileSync(at('real'), '');
  symlinkSync(at('real'), at('out'));
  expect(await runFilter(repeat, [at('in'), '--times-over', '2', '-o', at('out')])).toBe(0);
  expect(readFileSync(at('real'), 'utf8')).toBe('ab-ab-');
});

test('a name of the greatest length can be written', async () => {
  expect(await runFilter(repeat, [at('in'), '-o', at('n'.repeat(255))])).toBe(0);
  expect(readFileSync(at('n'.repeat(255)), 'utf8')).toBe('ab-');
});

test('-o /dev/stdout is standard output itself, so that >> appends', () => {
  expect(parseArguments(repeat, ['-o', '/dev/stdout']).outputPath).toBeUndefined();
});

test.each(['0', '1.5', 'many', ''])('the value "%s" is a wrong call', async (value) => {
  expect(await runFilter(repeat, [at('in'), '--times-over', value])).toBe(2);
});

test('a fault halfway through leaves neither the file nor its companions', async () => {
  function* failing() {
    yield new Uint8Array(10);
    throw new Fault('halfway');
  }
  const halfway = tool(() => ({
    chunks: failing(),
    companions: [{ path: at('part'), chunks: ['x'] }],
  }));
  expect(await runFilter(halfway, [at('in'), '-o', at('out')])).toBe(1);
  expect(readdirSync(folder)).toEqual(['in']);
});

test("a quoted line cannot drive the user's terminal", () => {
  expect(describe('strake', 'error', { at: 'a:1', message: 'bad', line: '\x1b[2J' })).toBe(
    'a:1: error: bad\n    \ufffd[2J\n',
  );
});
