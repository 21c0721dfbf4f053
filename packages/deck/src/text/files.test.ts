import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fileInput } from '@strake/filter';
import { afterAll, expect, test } from 'vitest';
import { type Deck, GRID, readDeck } from '../index.ts';
import { cardsOf, faultOf, json, read } from '../testing.ts';

const clean = '$ cured at 180°C\nGRID,1,,2.\nGRID    2               3.\n';
const wide = Buffer.from(`\ufeff${clean}`, 'utf16le');
const saved = {
  CRLF: Buffer.from(clean.replaceAll('\n', '\r\n')),
  CR: Buffer.from(clean.replaceAll('\n', '\r')),
  'a byte-order mark': Buffer.from(`\ufeff${clean}`),
  'UTF-16': wide,
  'big-endian UTF-16': Buffer.from(wide).swap16(),
  'Windows-1252': Buffer.from(clean, 'latin1'),
  'Ctrl-Z': Buffer.from(`${clean.trimEnd()}\x1a`),
  gzip: gzipSync(clean),
};

test.each(Object.entries(saved))(
  'a file with %s reads as the clean one, byte by byte too',
  (_, bytes) => {
    const dripped = readDeck({
      name: 'a.bdf',
      chunks: () => Array.from(bytes, (byte) => Uint8Array.of(byte)),
    });
    expect([json(read(bytes)), json(dripped)]).toEqual([json(read(clean)), json(read(clean))]);
  },
);

test('what is not a deck gets one message', () => {
  expect(faultOf(`manifest.json${'\0'.repeat(499)}`)).toBe(
    'a.bdf: this is a results file, and a deck is needed',
  );
  expect(faultOf('\x89PNG\r\n\x1a\n\0\0\0')).toBe(
    'a.bdf: this is binary data, and a deck is needed',
  );
  expect(faultOf(saved.gzip.subarray(0, 20))).toMatch('damaged');
  expect(faultOf('$ nothing')).toMatch('no statement and no card');
});

const folder = mkdtempSync(join(tmpdir(), 'strake-deck-'));
afterAll(() => rmSync(folder, { recursive: true }));

function readFiles(files: Record<string, string>): Deck {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return readDeck(fileInput(join(folder, Object.keys(files)[0])));
}

function rewritten(deck: Deck, edit = {}): string {
  return Array.from(deck.rewrite(edit) as Iterable<string>, (chunk) =>
    Buffer.from(chunk).toString(),
  ).join('');
}

test('a bare name is sought beside its includer first, and a path from the main deck', () => {
  const deck = readFiles({
    'main.bdf': "INCLUDE 'wing/\n   box.bdf'\nGRID,3",
    'wing/box.bdf': "include 'ribs.bdf'\nREADFILE,NOPRINT mat/m.bdf",
    'wing/ribs.bdf': 'GRID,1',
    'ribs.bdf': 'GRID,91',
    'mat/m.bdf': 'GRID,2',
    'wing/mat/m.bdf': 'GRID,92',
  });
  const grids = deck.cards(GRID);
  expect(grids.map(({ id }) => id)).toEqual([1, 2, 3]);
  expect(grids.map((grid) => deck.problem(grid, '').at)).toEqual(
    ['wing/ribs.bdf:1', 'mat/m.bdf:1', 'main.bdf:3'].map((at) => join(folder, at)),
  );
  expect(cardsOf(rewritten(deck))).toEqual([1, 2, 3].map((id) => ({ card: 'GRID', id })));
});

test('a missing file, a cycle and too deep a nest are refused', () => {
  expect(() => readFiles({ 'm.bdf': "INCLUDE 'none.bdf'" })).toThrow(
    `tried ${join(folder, 'none.bdf')}`,
  );
  expect(() => readFiles({ 'm.bdf': "INCLUDE 'n.bdf'", 'n.bdf': "INCLUDE './m.bdf'" })).toThrow(
    'includes itself',
  );
  const nest = Array.from({ length: 40 }, (_, depth) => [
    `${depth}.bdf`,
    `INCLUDE ${depth + 1}.bdf`,
  ]);
  expect(() => readFiles(Object.fromEntries(nest))).toThrow('at most 32 deep');
});

test('an edit leaves every other line as it was, in the form given', () => {
  const edit = { drop: ['SPC1'], add: [{ card: 'GRID', id: 2 }] };
  const text = '$ c\r\ngrid, 1  $ d\r\nSPC1,1,1,1\r\n,2\r\nENDDATA\r\nmore\r\n';
  expect(rewritten(read(text))).toBe(text);
  expect(rewritten(read(text), edit)).toBe(
    '$ c\r\ngrid, 1  $ d\r\nGRID    2\r\nENDDATA\r\nmore\r\n',
  );
  expect(rewritten(read('{\n "card": "SPC1",\n "sid": 1, "g": [1]\n}'), edit)).toBe(
    '{"card":"GRID","id":2}\n',
  );
});

test('blank lines at the end of a file are no trailer', () => {
  expect(read('GRID,1\nENDDATA\n\n  \n').trailer).toEqual([]);
});

test('a JSON array is refused with the way to mend it', () => {
  expect(() => read('[\n  {"card":"GRID","id":1}\n]')).toThrow("jq -c '.[]'");
});
