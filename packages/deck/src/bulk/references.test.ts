import { expect, test } from 'vitest';
import { CHEXA, GRID } from '../index.ts';
import { read } from '../testing.ts';

const base = 'GRID,1\nGRID,2\nMAT1,1,1.\nPROD,1,1\n';
const problems = (text: string) =>
  read(base + text)
    .referenceProblems()
    .map(({ at, message }) => `${at}: ${message}`);

test('a dangling reference names its card, field and line', () => {
  expect(problems('CBAR,31,1,1,99\nCROD,1,,1,2\nCROD,2,1,1,2,3,,1,2')).toEqual([
    'a.bdf:5: CBAR 31, field PID: no PBAR or PBARL 1',
    'a.bdf:5: CBAR 31, field GB: no GRID 99',
    'a.bdf:7: CROD 3, field PID: no PROD 3',
  ]);
});

test('an id that an undeclared card may define is not reported', () => {
  expect(problems('CBAR,1,5,1,2\nPBARL,5,1,,ROD\n,1.')).toEqual([]);
});

test('scalar elements imply their points, and ranges may have gaps', () => {
  expect(problems('CELAS4,1,1.,7\nSLOAD,1,7,1.\nSPC1,1,1,1,THRU,99')).toEqual([]);
  expect(problems('CELAS2,1,1.,7,3')).toEqual([
    'a.bdf:5: CELAS2 1, field G1: no GRID or scalar point 7',
  ]);
});

test('element ids may repeat between types, but not within one', () => {
  expect(problems('CROD,1,1,1,2\nCONM2,1,1')).toEqual([]);
  expect(problems('CROD,1,1,1,2\nCROD,1,1,1,2')).toEqual([
    'a.bdf:6: CROD 1: duplicate id, which the CROD at a.bdf:5 has too',
  ]);
  expect(problems('MAT2,1')).toHaveLength(1);
  expect(problems('SPOINT,2')).toEqual(['a.bdf:2: GRID 2, field ID: there is also an SPOINT 2']);
});

test('an exact repeat of a grid is given once, and any other is an error', () => {
  expect(problems('GRID,1,,0.')).toEqual([]);
  expect(
    read(`${base}GRID,1,,0.`)
      .cards(GRID)
      .map(({ id }) => id),
  ).toEqual([1, 2]);
  expect(problems('GRID,1,,1.')).toHaveLength(1);
});

test('a problem with an item is shown at the line that holds it', () => {
  const deck = read('CHEXA,3,1,1,2,3,4,5,6\n,7,8');
  expect(deck.problem(deck.cards(CHEXA)[0], 'too far', 'g', 7)).toEqual({
    at: 'a.bdf:2',
    line: ',7,8',
    message: 'CHEXA 3, field G8: too far',
  });
});
