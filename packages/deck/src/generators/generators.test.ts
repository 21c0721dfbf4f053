import { expect, test } from 'vitest';
import { cardsOf, columns, faultOf, json, read } from '../testing.ts';

/** A deck that calls INPUT with these parameters, and has these lines after ENDDATA. */
function calling(parameters, data, bulk = '', inputs = ',,,,') {
  return `SOL 1,1
ALTER 1 $
PARAM //C,N,NOP/V,N,TRUE=-1 $
INPUT, ${inputs}/G1,G2,G3,G4,/${parameters.map((value) => `C,N,${value}`).join('/')} $
EQUIV G1,GEOM1/TRUE / G2,GEOM2/TRUE /
      G3,GEOM3/TRUE / G4,GEOM4/TRUE $
ENDALTER
CEND
BEGIN BULK
${bulk}
ENDDATA
${data.map((line) => columns(...line.map((field) => String(field).padStart(8)))).join('')}`;
}
const named = (text, name) => cardsOf(text).filter(({ card }) => card === name);
const terminals = (text, name) => named(text, name).map(({ eid, s1, s2 }) => [eid, s1, s2]);
const PLATE = calling(
  [3, 2],
  [
    [2, 2, '2.0E+00', 0.5, 126],
    [4, 5, 0, 34],
  ],
);

test('a Laplace network ties each inner point to its four neighbours, and holds its edges', () => {
  const text = calling([1, 1], [[2, 3, 10]]);
  expect(terminals(text, 'CELAS4')).toEqual([
    [4, 4, 5],
    [5, 5, 6],
    [1000002, 2, 5],
    [1000005, 5, 8],
  ]);
  expect(named(text, 'SPC').map(({ sid, points: [{ g, d }] }) => [sid, g, d])).toEqual([
    [1002, 4, 10],
    [1002, 6, 0],
    [1002, 2, 0],
    [1002, 8, 0],
  ]);
});

test('coupling takes 4 f m from a point along the grid lines, and 2 f m along the diagonals', () => {
  const masses = named(calling([1, 3], [[2, 1, 8, 0.125]]), 'CMASS4');
  expect(masses.every(({ s1, s2 }) => s1 + s2 === 5)).toBe(true);
  expect(masses.map(({ m }) => m)).toEqual([8, -1, -1, -1, -1, -0.5, -0.5, -0.5, -0.5]);
});

test('a frame of 3 × 4 cells has 31 sides, and 2 n − 3 rods when it is determinate', () => {
  const members = (c) => cardsOf(calling([2, 1, c], [[3, 4, 1, 2, 345]])).filter(({ eid }) => eid);
  expect([0, 1, 2, 3].map((c) => members(c).length)).toEqual([31, 55, 43, 2 * 20 - 3]);
  expect(members(1).slice(31, 33)).toMatchObject([
    { eid: 2000001, g: [2, 5] },
    { eid: 2000002, g: [1, 6] },
  ]);
});

test.each([
  [2, [3, 4, 1, 2, 5, 6]],
  [3, [5, 6, 1, 2, 3, 4]],
  [4, [1, 4, 2, 5, 3, 6]],
])('banding option %i reorders the rows or the columns', (b, order) => {
  const cards = named(calling([2, b], [[1, 2, 1, 1]]), 'SEQGP');
  expect(cards.map(({ points }) => points[0].seqid)).toEqual(order);
});

test('a corner of a plate is held as both of its edges are', () => {
  expect(named(PLATE, 'GRID')[8]).toEqual({ card: 'GRID', id: 9, x: [4, 1, 0], ps: 126 });
  expect(named(PLATE, 'CQUAD1')[2]).toMatchObject({ eid: 4, pid: 101, g: [4, 5, 8, 7] });
  const held = named(PLATE, 'SPC').map(({ sid, points: [{ g, c }] }) => `${sid}:${g}:${c}`);
  expect(held.join(' ')).toBe('2002:1:45 2002:2:4 2002:3:34 2002:4:5 2002:6:34 2002:7:5 2002:9:34');
});

test('a swept plate keeps the length of its sides, and omits the grids between its kept lines', () => {
  const text = calling(
    [4, 1, 2],
    [
      [2, 2, 1, 4, 126, 30],
      [0, 0, 0, 0, 1, 1],
    ],
  );
  const { x, ps } = named(text, 'GRID')[4];
  expect(x[0]).toBeNear(3, 1e-12);
  expect(x[1]).toBeNear(Math.sqrt(12), 1e-12);
  expect([ps, named(text, 'OMIT')]).toEqual([6, [{ card: 'OMIT', points: [{ g: 5, c: 12345 }] }]]);
  expect(
    named(text, 'CTRIA1')
      .slice(0, 2)
      .map(({ g }) => g),
  ).toEqual([
    [1, 2, 4],
    [5, 4, 2],
  ]);
});

test('a string is grounded at both ends, and has no element whose value is 0', () => {
  const text = calling([5], [[3, 1e7, 0, 10, 0]]);
  expect(terminals(text, 'CELAS4')).toEqual([
    [1, 0, 2],
    [2, 2, 3],
    [3, 3, 0],
  ]);
  expect(terminals(text, 'CMASS4')).toEqual([
    [1000002, 2, 0],
    [1000003, 3, 0],
  ]);
  expect(cardsOf(text)).toHaveLength(5);
});

test('a beam, a full matrix and a wheel have their connections', () => {
  const ends = (text) =>
    named(text, 'CBAR')
      .map(({ ga, gb }) => `${ga}${gb}`)
      .join(' ');
  const beam = calling(
    [6],
    [
      [4, 8, 0, 1, 0, 1, 1],
      [0, 0, 1],
    ],
  );
  expect(ends(beam)).toBe('12 23 34 45 25');
  expect(named(beam, 'OMIT').map(({ points }) => points[0].g)).toEqual([2, 4]);
  expect(terminals(calling([7], [[2, 1]]), 'CELAS4')).toEqual([
    [1, 1, 0],
    [2, 1, 2],
    [3, 2, 0],
  ]);
  const wheel = calling(
    [8],
    [
      [3, 10, 12456, 1, 0, 123456],
      [0, 0, 1],
    ],
  );
  expect(ends(wheel)).toBe('12 23 31 14 24 34');
  expect(named(wheel, 'GRID')[1]).toMatchObject({ cp: 2, cd: 2, x: [10, 120, 0], ps: 12456 });
});

test('a deck that has been parsed or edited is not expanded again', () => {
  const rewritten = (text, edit) =>
    Buffer.concat([...read(text).rewrite(edit)].map((chunk) => Buffer.from(chunk)));
  for (const again of [json(read(PLATE)), rewritten(PLATE, {})]) {
    expect(cardsOf(again)).toEqual(cardsOf(PLATE));
    expect(read(again).executive.statements.map(({ keyword }) => keyword)).toEqual(['SOL']);
  }
  expect(named(rewritten(PLATE, { drop: ['SEQGP'] }), 'SEQGP')).toEqual([]);
});

test('only the blocks that the ALTER puts in place are made, and none is lost unsaid', () => {
  expect(named(PLATE.replace(' / G4,GEOM4/TRUE', ''), 'SPC')).toEqual([]);
  const extra = (inputs) => calling([5], [[3, 1]], 'CELAS4,9,1.,2', inputs);
  expect(faultOf(extra(',,,,'))).toMatch('a.bdf:10: CELAS4: the ALTER discards this card');
  expect(named(extra(',GEOM2,,,'), 'CELAS4')).toHaveLength(4);
});

test.each([
  [[5], [], 'a.bdf:4: INPUT: a line after ENDDATA must give N, K1, K2, M, B'],
  [[9], [[1]], 'a.bdf:4: INPUT: its parameters must be whole numbers, the first from 1 to 8'],
  [[5], [['2.5', 1]], "a.bdf:12: INPUT, field N: '2.5' is not a whole number above 0"],
  [[3], [[1, 1, 1, 1], [7]], "a.bdf:13: INPUT, field IY0: '7' is not a list of the digits 1 to 6"],
  [[7], [[1, 1, 1]], "a.bdf:12: INPUT: '1' is past the last of its fields"],
  [[2], [[99999, 99999, 1, 1]], 'it would make 10000000000 points; the most is 999999'],
])('INPUT %j with the data %j is refused at its line', (parameters, data, message) => {
  expect(faultOf(calling(parameters, data))).toMatch(message);
});

test('a reference from a generated card is reported at the line of data', () => {
  expect(read(PLATE).referenceProblems()[0]).toMatchObject({ at: 'a.bdf:12' });
});
