import { readDeck } from '@strake/deck';
import { memoryInput } from '@strake/filter';
import { expect, test } from 'vitest';
import { run } from '../testing.ts';
import { statics } from './statics.ts';

/** Two elements of a long cylinder with R = 10 and t = 0.1, over 20°, free to swell. */
function arc(first = '11,31,33,13,21,32; ,23,12') {
  const places = [1, 2, 3, 4, 5].flatMap((i) =>
    [1, 2, 3].filter((j) => i % 2 || j !== 2).map((j) => [i, j]),
  );
  const grids = places.map(([i, j]) => {
    const fixed = (i === 1 || i === 5 ? '246' : '') + (j === 1 ? '3' : '');
    return `GRID,${10 * i + j},1,10.,${5 * i}.,${j}.,1,${fixed}; SHLNORM,${10 * i + j},1,.1,${5 * i}.`;
  });
  return `${grids.join(';')}; CORD2C,1,,1.,2.,3.,1.,3.,4.; ,5.,2.,3.; MAT1,1,1.+5,,.3,2.,1.-3
    CQUAD4,1,,${first}; CQUAD4,2,1,31,51,53,33,41,52; ,43,32,30.`;
}

test.each(['PLOAD4,1,2.,1,2', 'PLOAD4,1,2.,1,THRU,2', 'PLOAD4,1,2.,1; PLOAD4,1,2,2.'])(
  '%s presses against the normal, for a hoop stress of −pR/t',
  (load) => {
    const { rows } = run(statics, 'LOAD=1', `${arc()}; ${load}`, {
      stressAxes: 1,
      dialect: 'cosmic',
    });
    expect(rows('shell-stresses')).toHaveLength(20);
    expect(rows('grid-shell-stresses')).toHaveLength(26);
    for (const { sx } of [...rows('shell-stresses'), ...rows('grid-shell-stresses')])
      expect(sx).toBeNear(-200, 0.1 / 20); // the faces differ from the mean by up to t/2R
    for (const { nx } of rows('shell-forces')) expect(nx).toBeNear(-20, 1e-4);
  },
);

test('a curved one swells freely with heat', () => {
  const { rows, row } = run(statics, 'TEMP(LOAD)=1', `${arc()}; TEMPD,1,10.`);
  expect(row('displacements', { grid: 32 }).t1).toBeNear(0.1, 1e-4);
  for (const { von_mises } of rows('shell-stresses')) expect(von_mises).toBeLessThan(1e-4 * 1000);
});

test('an inverted one, and a grid without a normal, are named', () => {
  expect(() => run(statics, '', arc('11,13,33,31,12,23; ,32,21'))).toThrow(
    /CQUAD4 1: it is inverted/,
  );
  expect(() => run(statics, '', arc().replace('SHLNORM,12,1,.1,5.', ''))).toThrow(
    /CQUAD4 1: GRID 12 has no SHLNORM/,
  );
});

test('both kinds of CQUAD4 and of PLOAD4 pass through JSON', () => {
  const text =
    'CQUAD4,1,2,1,2,3,4,5,6\n,7,8\nCQUAD4,2,3,1,2,3,4,5,6\nPLOAD4,1,2.,1,2\nPLOAD4,1,2,3.\n';
  const parsed = (source) => [...readDeck(memoryInput('deck', source)).jsonLines()].join('');
  const cards = (json) =>
    json
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => ({ ...JSON.parse(line), at: undefined }));
  expect(cards(parsed(text))).toEqual([
    { card: 'CQUAD4', eid: 1, mid: 2, g: [1, 2, 3, 4, 5, 6, 7, 8] },
    { card: 'CQUAD4', eid: 2, pid: 3, g: [1, 2, 3, 4], mcid: 5, zoffs: 6 },
    { card: 'PLOAD4', sid: 1, p: 2, eids: [1, 2] },
    { card: 'PLOAD4', sid: 1, eid: 2, p1: 3 },
  ]);
  expect(cards(parsed(parsed(text)))).toEqual(cards(parsed(text)));
});
