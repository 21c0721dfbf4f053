import { expect, test } from 'vitest';
import { GRID } from './cards/index.ts';
import { refuseParts } from './parts.ts';
import { cardsOf, faultOf, json, read } from './testing.ts';

const DECK = `SOL 101
CEND
BEGIN BULK
GRID,1,,1.
begin bulk super = 2
GRID,1,,2.
$ between
XYZ,1,,,,,,,,+A
+A,5
BEGIN SUPER 3
BEGIN BULK
GRID,2,,3.
BEGIN SUPER=2 MASSID = 30
GRID,1,,4.
ENDDATA
`;
const xs = (bulk) => bulk.cards(GRID).map(({ x }) => x[0]);
const textOf = (chunks) => Buffer.concat([...chunks].map((chunk) => Buffer.from(chunk))).toString();

test.each([
  ['text', DECK],
  ['JSON', json(read(DECK))],
])('the parts of a deck in %s keep their ids apart, and pass through an edit', (_, text) => {
  const add = [{ card: 'GRID', id: 9, x: [5, 0, 0] }];
  const edited = textOf(read(text).rewrite({ drop: ['GRID'], add }));
  expect([xs(read(text)), xs(read(edited))]).toEqual([[1, 3], [5]]);
  for (const deck of [read(text), read(edited)]) {
    expect(deck.referenceProblems()).toEqual([]);
    expect(deck.parts.map(({ name, bulk }) => [name, xs(bulk)])).toEqual([
      ['SUPER=2', [2]],
      ['SUPER=3', []],
      ['SUPER=2 MASSID=30', [4]],
    ]);
  }
  expect(() => refuseParts(read(text))).toThrow('a.bdf:5: BEGIN SUPER=2 is not implemented');
});

test('each card of a part names it in JSON, and is checked as any other', () => {
  expect(cardsOf(DECK).map(({ part }) => part)).toEqual([
    undefined,
    'SUPER=2',
    'SUPER=2',
    undefined,
    'SUPER=2 MASSID=30',
  ]);
  expect(faultOf('BEGIN SUPER=1\nGRID,1,,A')).toMatch('a.bdf:2: GRID 1, field X1');
  expect(faultOf('GRID,1\nBEGIN SUPER=1\n,5')).toMatch('a continuation line with no card');
  expect(faultOf('{"card":"GRID","id":1,"part":2}')).toMatch('key "part"');
  expect(read('BEGIN SUPER=0\nGRID,1').parts).toEqual([]);
});

test('an edit reaches the cards of a part only when it asks to', () => {
  const shift = (card) => (card.card === 'GRID' ? { ...card, x: [card.x[0] + 10, 0, 0] } : card);
  const part = ({ name }) => (name === 'SUPER=2' ? { card: shift } : {});
  for (const text of [DECK, json(read(DECK))]) {
    const deck = read(textOf(read(text).rewrite({ part })));
    expect([deck, ...deck.parts.map(({ bulk }) => bulk)].map(xs)).toEqual([[1, 3], [12], [], [4]]);
  }
});
