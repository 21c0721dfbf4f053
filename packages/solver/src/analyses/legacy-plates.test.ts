import { expect, test } from 'vitest';
import { run } from '../testing.ts';
import { normalModes } from './normal-modes.ts';
import { statics } from './statics.ts';

const COSMIC = { dialect: 'cosmic' } as const;
const SQUARE = 'GRID,1; GRID,2,,1.; GRID,3,,1.,1.; GRID,4,,0.,1.; GRDSET,,,,,,,6; SPC1,1,12345,1,4';
const END_MOMENT = 'MOMENT,1,2,,.5,0.,1.; MOMENT,1,3,,.5,0.,1.';
const strip = (bulk, control = '') =>
  run(statics, `SPC=1; LOAD=1; ${control}`, `${SQUARE}; ${END_MOMENT}; ${bulk}`, COSMIC);

test('a MAT2 is turned by the angle on the element', () => {
  const { row } = strip('CQUAD1,1,1,1,2,3,4,90.; PQUAD1,1,1,1.,1,1.; MAT2,1,100.,,,400.,,50.');
  expect(row('displacements', { grid: 2 }).r2).toBeNear(1 / 400);
  expect(row('shell-forces')).toBeNear({ mx: -1, my: 0, mxy: 0 });
});

test('a plate takes its modulus from a table, at its own temperature', () => {
  const table = 'MAT1,1,1.,,0.; MATT1,1,7; TABLEM1,7; ,0.,1200.,100.,3600.,ENDT; TEMPD,5,50.';
  const { row } = strip(`CQUAD2,1,1,1,2,3,4; PQUAD2,1,1,1.; ${table}`, 'TEMP(MATERIAL)=5');
  expect(row('displacements', { grid: 2 }).r2).toBeNear(12 / 2400);
  expect(row('shell-stresses', { fibre: 2 })).toBeNear({ z: 0.5, sx: 6 });
});

test('CPQUAD2 couples the mass of CQUAD2, and CPQUAD1 does not', () => {
  const lowest = (parameter) =>
    run(
      normalModes,
      'SPC=1; METHOD=1',
      `${SQUARE}; CQUAD2,1,1,1,2,3,4; PQUAD2,1,1,.001; MAT1,1,1.2+7,,0.,1.; EIGRL,1,,,1; PARAM,${parameter},1`,
      COSMIC,
    ).row('eigenvalues').eigenvalue;
  expect(lowest('CPQUAD1')).toBeLessThan(7);
  expect(Math.abs(lowest('CPQUAD2') / 1.8751 ** 4 - 1)).toBeLessThan(0.03);
});

test('mid-side grids without coordinates lie at the middles, and are loaded there', () => {
  const grids = 'GRID,1,,1.; GRID,2; GRID,3,,3.; GRID,4; GRID,5,,1.,3.; GRID,6';
  const { rows } = run(
    statics,
    'SPC=1; LOAD=1',
    `${grids}; CTRPLT1,1,1,1,2,3,4,5,6; PTRPLT1,1,1,1.; MAT1,1,1.,,.3; SPC1,1,123456,1,THRU,6; PLOAD2,1,1.,1`,
    COSMIC,
  );
  expect(rows('spc-forces').reduce((total, { t3 }) => total + t3, 0)).toBeNear(-3);
});

test('a plate that is turned inside out is an error that names it', () => {
  expect(() => strip('CQUAD2,9,1,1,2,4,3; PQUAD2,1,1,1.; MAT1,1,1.,,.3')).toThrow(/CQUAD2 9/);
});
