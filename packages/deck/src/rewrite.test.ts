import { memoryInput } from '@strake/filter';
import { expect, test } from 'vitest';
import type { Edit } from './deck.ts';
import { readDeck } from './read.ts';

const read = (text: string) => readDeck(memoryInput('a.bdf', text));
const edited = (text: string, edit: Edit) =>
  Array.from(read(text).rewrite(edit) as Iterable<string>, (chunk) => Buffer.from(chunk)).join('');

test('a replaced card keeps its place, its blanks and its comment, and the rest their bytes', () => {
  const text = 'grid,1,,1.0\r\nGRID,2,,2. $ tip\r\nGRID,3\r\ngrid,4\r\n';
  const card: Edit['card'] = (old) => (old.id === 2 ? { ...old, id: 9 } : old.id === 3 ? [] : old);
  expect(edited(text, { card, width: 'free' })).toBe(
    'grid,1,,1.0\r\nGRID,9,,2.\r\n$ tip\r\ngrid,4\r\n',
  );
});

test('the other half of a paired card survives', () => {
  const card: Edit['card'] = (old) => (old.eid === 1 ? [] : undefined);
  expect(edited('CROD,1,7,1,2,2,7,2,3\n', { card, width: 'free' })).toBe('CROD,2,7,2,3\n');
});

test('without a width no digit is lost', () => {
  const text = edited('GRID,1,,1.5\nGRID,2,,1.23456789\nGRID,3,,.12345678901234566\n', {
    card: (old) => ({ ...old }),
  });
  expect(text.match(/^GRID./gm)).toEqual(['GRID ', 'GRID*', 'GRID,']);
});

test('lines that copy a changed line are written out', () => {
  const card: Edit['card'] = (old) => ([1, 4].includes(old.id as number) ? [] : old);
  const text = edited('GRID,1,,1.\n=,*(1),,*(1.)\n=(3)\nGRID,8\n=,*(1)\n', { card, width: 'free' });
  expect(text).toBe('GRID,2,,2.\nGRID,3,,3.\nGRID,5,,5.\nGRID,8\n=,*(1)\n');
});

const CONTROL =
  'SOL 1\nTIME 5\nCEND\nSET 1 = 1, $ root\n 2\nSUBCASE 1\n  LOAD = 2\nOUTPUT(PLOT)\nBEGIN BULK\nGRID,1\n';
const CHANGES: Edit = {
  statement: (old) =>
    old.keyword === 'TIME' ? [] : old.keyword === 'SUBCASE' ? old : { ...old, value: '7' },
  text: () => [],
  addExecutive: [{ keyword: 'APP', value: 'DISP' }],
  addCase: [{ keyword: 'STRESS', options: ['PLOT'], value: 'ALL' }],
};

test('statements are replaced, dropped and added', () => {
  expect(edited(CONTROL, CHANGES)).toBe(
    'SOL 7\nAPP DISP\nCEND\nSTRESS(PLOT) = ALL\nSET 1 = 7\n$ root\nSUBCASE 1\n  LOAD = 7\nBEGIN BULK\nGRID,1\n',
  );
});

test('an edit of JSON gives the deck that the edit of its text gives', () => {
  const edit: Edit = { ...CHANGES, card: (old) => ({ ...old, id: 5 }), dialect: 'cosmic' };
  const json = (text: string) => [...read(text).jsonLines()].join('');
  const bare = (text: string) => json(text).replace(/,"at":"[^"]*"|{"comment.*\n/g, '');
  expect(bare(edited(json(CONTROL), edit))).toBe(bare(edited(CONTROL, edit)));
});

test('statements added to a bare mesh bring their headings', () => {
  expect(
    edited('GRID,1\n', {
      addExecutive: [{ keyword: 'SOL', value: '101' }],
      addCase: [{ keyword: 'SPC', value: '1' }],
    }),
  ).toBe('SOL 101\nCEND\nSPC = 1\nBEGIN BULK\nGRID,1\n');
});

test('a long SET is broken into lines that read back', () => {
  const value = Array.from({ length: 60 }, (_, index) => 1000 + index).join(', ');
  const text = edited('SET 1 = 1\n', { statement: (old) => ({ ...old, value }) });
  expect(text.split('\n').every((line) => line.length <= 72)).toBe(true);
  expect(read(text).caseControl.statements[0].value).toBe(value);
});
