import { describe, expect, test } from 'vitest';
import {
  CBAR,
  CBUSH,
  CHEXA,
  CROD,
  GENEL,
  GRID,
  MPC,
  PLOAD4,
  PSHEAR,
  RBE2,
  SEQGP,
  SPC1,
  TABLEM1,
} from '../index.ts';
import { cardsOf, columns, faultOf, read } from '../testing.ts';

const grid = (text: string) => read(text).cards(GRID)[0];

describe('fields', () => {
  test('fixed fields are cut by column, even where they touch', () => {
    expect(grid('GRID    7               2.500000-1.250003.00E+02').x).toEqual([2.5, -1.25, 300]);
  });

  test('a tab moves to the next stop, and is padding beside commas', () => {
    expect(cardsOf('GRID\t7\t\t2.5\t0.\t1.')).toEqual([{ card: 'GRID', id: 7, x: [2.5, 0, 1] }]);
    expect(cardsOf('grid,\t7,\t,2.5,0.,\t1.')).toEqual([{ card: 'GRID', id: 7, x: [2.5, 0, 1] }]);
  });

  test.each(['4.5+3', '4.5E3', '.45D+4', '4500.', '45E2', '.45E 04', '4.5  +3', '45000.-1'])(
    '%s is 4500',
    (text) => {
      expect(grid(columns('GRID', 1, '', text)).x[0]).toBe(4500);
    },
  );

  test('a long free-field number keeps every digit', () => {
    expect(grid('GRID,7,,-1234.56789012,.12345678901234567,1.-300').x).toEqual([
      -1234.56789012, 0.12345678901234566, 1e-300,
    ]);
  });

  test('a long free-field line flows on, and a tag in it is not data', () => {
    const ids = [11, 12, 13, 14, 15, 16, 17, 18, 19, 20];
    const expected = [{ card: 'SET1', fields: [4, ...ids] }];
    expect(cardsOf(`SET1,4,${ids}`)).toEqual(expected);
    expect(cardsOf('SET1,4,11,12,13,14,15,16,17,+A\n+A,18,19,20')).toEqual(expected);
    expect(cardsOf('SET1,4,11,12,13,14,15,16,17,+A,18,19,20')).toEqual(expected);
    expect(faultOf('SET1,4,11,12,13,14,15,16,17,+18')).toMatch('no line continues +18');
  });

  test('any card may be large, and each continuation sets its own width', () => {
    const large = (...fields: (string | number)[]) =>
      fields.map((field) => String(field).padStart(16)).join('');
    expect(read(`CROD*   ${large(31, 2, 7, 8)}`).cards(CROD)).toMatchObject([
      { eid: 31, pid: 2, g: [7, 8] },
    ]);
    const brick = `CHEXA  *${large(3, 1, 1, 2)}\n*       ${large(3, 4, 5, 6)}\n${columns('+', 7, 8)}`;
    expect(read(brick).cards(CHEXA)[0].g).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(grid('GRID*,1,,1.,2.\n*,3.').x).toEqual([1, 2, 3]);
  });

  test('sequence numbers in columns 73 to 80 are not data', () => {
    const lines = [
      'SOL 101',
      'CEND',
      'LOAD = 1',
      'BEGIN BULK',
      'GRID,1,,2.',
      '=,*(1),==',
      'SPC1    1       1       2',
      '        3',
      'ENDDATA',
    ];
    const numbered = lines
      .map((line, index) => line.padEnd(72) + String(10 * index).padStart(8, '0'))
      .join('\n');
    expect(cardsOf(numbered)).toEqual(cardsOf(lines.join('\n')));
    expect(read(numbered).caseControl.subcases[0].selected('LOAD')).toBe(1);
  });

  test('blank is not zero', () => {
    const [given, blank] = read('CBUSH,6,2,7,8,,,,0\nCBUSH,7,2,7,8').cards(CBUSH);
    expect([given.cid, blank.cid]).toEqual([0, undefined]);
    expect(cardsOf('GRID,1,,,0.')).toEqual([{ card: 'GRID', id: 1, x: [null, 0, null] }]);
    expect(grid('GRID,1,,,2.').x).toEqual([0, 2, 0]);
  });
});

describe('continuations', () => {
  const parent = columns('SPC1', 1, 1, 2, '', '', '', '', '', 'XK4');

  test('a tagged line joins its parent wherever it stands, whatever is in column 73', () => {
    for (const text of [`${parent}GRID,1\n+K4,3`, `+K4,3\nGRID,1\n${parent}`]) {
      expect(read(text).cards(SPC1)[0].g).toEqual([2, 3]);
    }
  });

  test('one without a parent, with two, or in a loop is an error', () => {
    expect(faultOf('SPC1,1,1,2\n+K4,3')).toBe(
      'a.bdf:2: no card calls for continuation +K4 in its field 10',
    );
    expect(faultOf(`${parent}${parent}GRID,1\n+K4,3`)).toMatch('2 cards call for');
    expect(faultOf('GRID,1\n+A,1,+B\n+B,1,+A')).toMatch('does not lead back');
  });
});

describe('replication', () => {
  test('=, *( ), == and =(n) make a row of grids', () => {
    const grids = read('GRID,21,,0.,5.,0.\n=,*(1),=,*(2.5),==\n=(2)').cards(GRID);
    expect(grids.map(({ id, x }) => [id, ...x])).toEqual(
      [0, 1, 2, 3].map((k) => [21 + k, 2.5 * k, 5, 0]),
    );
  });

  test('steps land on the decimals that were meant', () => {
    const xs = (text: string) =>
      read(text)
        .cards(GRID)
        .map(({ x }) => x[0]);
    expect(xs('GRID,1,,.3\n=(4),*(1),,*(-.1)')).toEqual([0.3, 0.2, 0.1, 0, -0.1]);
    expect(xs('GRID,1,,1.\n=(4),*(1),,%(1.8)')).toEqual([1, 1.2, 1.4, 1.6, 1.8]);
    expect(xs(columns('GRID', 1, '', '1.') + columns('=', '*1', '', '*.5') + '=1')).toEqual([
      1, 1.5, 2,
    ]);
  });

  test('/ repeats a token, n) places one, and tags count up', () => {
    expect(read('CROD,1,1,1,2\n=(1),*(1),=,*(2),/').cards(CROD)[1].g).toEqual([3, 4]);
    expect(cardsOf('GRDSET, 8)246')).toEqual([{ card: 'GRDSET', ps: 246 }]);
    const tagged = 'SPC1,1,1,1 )+A-1\n=(1),=,=,*(1)\n+A-1,7\n=(1),*(1)';
    expect(
      read(tagged)
        .cards(SPC1)
        .map(({ g }) => g),
    ).toEqual([
      [1, 7],
      [2, 8],
    ]);
  });

  test('an absurd count is refused at once', () => {
    expect(faultOf('GRID,1\n=(999999999),*(1)')).toMatch('a.bdf:2: replication may make at most');
  });
});

describe('cards', () => {
  test('two elements on one card are two values, and a blank PID is the EID', () => {
    expect(read('CROD,1,,1,2,2,5,2,3').cards(CROD)).toMatchObject([
      { eid: 1, pid: 1 },
      { eid: 2, pid: 5, g: [2, 3] },
    ]);
  });

  test('the type of a field selects its meaning', () => {
    expect(
      read('CBAR,1,1,1,2,9\nCBAR,2,1,1,2,9.')
        .cards(CBAR)
        .map(({ g0, x }) => [g0, x?.[0]]),
    ).toEqual([
      [9, undefined],
      [undefined, 9],
    ]);
    expect(
      read('PSHEAR,1,1,.1,,2,1,.2\nPSHEAR,3,1,.1,,1.')
        .cards(PSHEAR)
        .map(({ pid, f1 }) => [pid, f1]),
    ).toEqual([
      [1, 0],
      [2, 0],
      [3, 1],
    ]);
    expect(read('PLOAD4,1,15.,7,,,,THRU,9').cards(PLOAD4)).toMatchObject([
      { eid: 7, eid2: 9, p1: 15 },
    ]);
    expect(read('PLOAD4,1,15.,7,THRU,9').cards(PLOAD4)).toMatchObject([
      { eid: 7, eid2: 9, p1: 15 },
    ]);
    expect(read('RBE2,1,2,123,3,4,1.-5').cards(RBE2)).toMatchObject([{ gm: [3, 4], alpha: 1e-5 }]);
  });

  test('an orientation that could be a grid or a vector is refused', () => {
    expect(faultOf('CBAR,1,1,1,2,3,0,0')).toMatch('for a vector write reals');
    expect(read('CBAR,1,1,1,2,3,0,0,2').cards(CBAR)[0].g0).toBe(3);
  });

  test('ranges stay ranges, and run upwards', () => {
    const [{ g }] = read('SPC1,1,1,1,THRU,99999999,18,THRU,9\n,BY,-4,5').cards(SPC1);
    expect(g).toEqual([{ from: 1, thru: 99999999 }, { from: 10, thru: 18, by: 4 }, 5]);
  });

  test('groups, tables and matrices are read across lines', () => {
    expect(read('MPC,3,28,3,6.2\n,,1,4,-2.').cards(MPC)[0].terms).toEqual([
      { g: 28, c: 3, a: 6.2 },
      { g: 1, c: 4, a: -2 },
    ]);
    expect(read('TABLEM1,1\n,1.,2.,SKIP,SKIP,3.,4.,ENDT').cards(TABLEM1)[0].points).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(faultOf('TABLEM1,1\n,1.,2.')).toMatch('lacks its ENDT');
    expect(read('GENEL,1,,1,1,2,1\n,UD,,3,1\n,Z,1.,,2.\n,S,1.').cards(GENEL)).toMatchObject([
      { ud: [{ g: 3, c: 1 }], z: [1, 0, 2], s: [1, 0] },
    ]);
  });

  test('a sequence number is not a real', () => {
    expect(
      read('SEQGP,1,1.10,2,1.1,3,7')
        .cards(SEQGP)[0]
        .points.map(({ seqid }) => seqid),
    ).toEqual(['1.10', '1.1', 7]);
  });

  test('all the errors come in one run, each at the line of its field', () => {
    expect(
      faultOf('GRID,1,,x\nCBAR,31,1,1,2\n,77\nCSHEAR,1,1,1,2,3,4,5\nCROD,1.5,1,1,2').split('\n'),
    ).toEqual([
      "a.bdf:1: GRID 1, field X1: 'X' is not a number",
      'a.bdf:3: CBAR 31, field PA: 77 is not a list of distinct digits 1 to 6',
      "a.bdf:4: CSHEAR 1, field 8: '5' is not something that a CSHEAR has here",
      'a.bdf:5: CROD 1.5, field EID: 1.5 is not an integer from 1 to 2147483647',
    ]);
    expect(faultOf('GRID,1,,x\n'.repeat(130))).toMatch(/\nand 30 more$/);
  });
});

test('a bare number goes on from a final comma, in the very next field', () => {
  expect(cardsOf('XYZ,1,,\n2,3,4,5,6,7,8,\n$ a remark\n-9\n,10')).toEqual([
    { card: 'XYZ', fields: [1, null, 2, 3, 4, 5, 6, 7, 8, -9, ...Array(6).fill(null), 10] },
  ]);
  expect(faultOf('XYZ,1\n2,3')).toMatch("'2' is not the name of a card");
});
