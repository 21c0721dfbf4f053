import { expect, test } from 'vitest';
import { CQUAD4, GRID, PARAM } from '../index.ts';
import { cardsOf, faultOf, json, read } from '../testing.ts';

test('each kind of line has its documented form', () => {
  const text =
    '$MPC YES\nSOL 101\nCEND\nSET 1 = 2\nDISP(PLOT)=1\nBEGIN BULK\nGRID,7,,2.5,0.,1.\nXYZ,1,,1.,a\nENDDATA\n 5';
  expect(json(read(text)).split('\n')).toEqual([
    '{"dialect":"msc"}',
    '{"comment":"$MPC YES","section":"executive","at":"a.bdf:1"}',
    '{"executive":"SOL","value":101,"at":"a.bdf:2"}',
    '{"case":"SET","id":1,"value":"2","at":"a.bdf:4"}',
    '{"case":"DISPLACEMENT","options":["PLOT"],"value":1,"at":"a.bdf:5"}',
    '{"card":"GRID","id":7,"x":[2.5,0,1],"at":"a.bdf:7"}',
    '{"card":"XYZ","fields":[1,null,{"real":1},"A"],"at":"a.bdf:8"}',
    '{"trailer":" 5","at":"a.bdf:10"}',
    '',
  ]);
});

test('integers and whole reals stay apart through indented JSON', () => {
  const lines = json(read('CQUAD4,1,1,1,2,3,4,30.\nCQUAD4,2,1,1,2,3,4,30\nPARAM,G,1.\nXYZ,1.,1'))
    .trim()
    .split('\n');
  const deck = read(lines.map((line) => JSON.stringify(JSON.parse(line), null, 2)).join('\n'));
  expect(deck.cards(CQUAD4).map(({ theta, mcid }) => [theta, mcid])).toEqual([
    [30, undefined],
    [undefined, 30],
  ]);
  expect(deck.cards(PARAM)[0].real).toBe(1);
  expect([...deck.rawCards('XYZ')][0].fields).toEqual([{ real: 1 }, 1]);
});

test('any card may be given by its fields', () => {
  expect(cardsOf('{"card":"GRID","fields":[7,null,2.5,{"real":0},"1."]}')).toEqual([
    { card: 'GRID', id: 7, x: [2.5, 0, 1] },
  ]);
});

test('a problem is placed where the card first stood', () => {
  const deck = read('{"card":"GRID","id":7,"at":"wing.bdf:12"}');
  expect(deck.problem(deck.cards(GRID)[0], 'loose').at).toBe('wing.bdf:12');
});

test.each([
  ['{"card":"GRID","id":7,"xx":[1]}', 'GRID 7, key "xx": no such field'],
  ['{"card":"GRID","id":"7"}', 'key "id": "7" is not an integer'],
  ['{"card":"GRID","id":7,"x":[1,2,3,4]}', 'at most 3'],
  ['{"card":"GRID"}', 'field ID: must not be blank'],
  ['{"card":"CQUAD4","eid":1,"g":[1,2,3,4],"theta":1,"mcid":1}', 'another key already fills'],
  ['{"card":"MPC","sid":1,"terms":[{"g":1,"k":1}]}', 'key "k": no such field'],
  ['{"card":"XYZ","id":1}', 'the fields are fields'],
  ['{"case":"LOAD","valu":1}', 'key "valu": no such key'],
  ['{"crad":"GRID"}', 'needs one of the keys'],
  ['{"card":"GRID","id":7', 'this is not JSON'],
  ['{"dialect":"msc"}\n{"card":"CTETRA","eid":1,"mid":1,"g":[1,2,3,4]}', 'is cosmic, but'],
])('%s is refused', (text, message) => {
  expect(faultOf(text)).toMatch(message);
});
