import { expect, test } from 'vitest';
import { run } from '../testing.ts';
import { inertiaRelief } from './inertia-relief.ts';
import { statics } from './statics.ts';

/** Masses of 1 and 3 on a free bar with EA/L = 100, pulled by 8 at the heavy end. */
const FREE = `GRID,1; GRID,2,,1.; CBAR,1,1,1,2,0.,1.; PBAR,1,1,1.,1.,1.,1.; MAT1,1,100.,40.
  CONM2,2,1,,1.; ,1.; CONM2,3,2,,3.; FORCE,1,2,,8.,1.`;

test('the bar carries only what accelerates the far mass', () => {
  const { row, analysis } = run(statics, 'LOAD=1', `${FREE}; SUPORT,1,123456; PARAM,INREL,-1`);
  expect(analysis).toBe('inertia-relief');
  expect(row('bar-forces').axial).toBeNear(2);
  expect(row('displacements', { grid: 2 }).t1).toBeNear(0.02);
  expect(row('spc-forces', { grid: 1 }).t1).toBeNear(0);
});

test('COSMIC reports the reactions that the supports would have without relief', () => {
  const { row } = run(inertiaRelief, 'LOAD=1', `${FREE}; SUPORT,1,123456`, { dialect: 'cosmic' });
  expect(row('spc-forces', { grid: 1 }).t1).toBeNear(-8);
});

test('with supports of its own choosing, the centre of mass stays put', () => {
  const { rows } = run(statics, 'LOAD=1', `${FREE}; PARAM,INREL,-2`);
  expect(rows('displacements').map(({ t1 }) => t1)).toBeNear([-0.015, 0.005]);
});

test.each([
  ['', /needs a SUPORT/],
  ['SUPORT,1,123456,2,1', /moving GRID 1 T1, GRID 2 T1 strains the structure/],
  ['SUPORT,1,12356', /mechanism: nothing holds GRID \d R1/],
])('the supports "%s" are refused', (supports, message) => {
  expect(() => run(inertiaRelief, 'LOAD=1', `${FREE}; ${supports}`)).toThrow(message);
});
