import { describe, expect, test } from 'vitest';
import { run } from '../testing.ts';
import { statics } from './statics.ts';

const GRIDS = `GRID,1,,0.,0.,0.; GRID,2,,1.,0.,0.; GRID,3,,1.,1.,0.; GRID,4,,0.,1.,0.
  GRID,5,,0.,0.,1.; GRID,6,,1.,0.,1.; GRID,7,,1.,1.,1.; GRID,8,,0.,1.,1.; GRID,9,,.5,0.,1.`;
const STEEL = 'PSOLID,1,1; MAT1,1,1000.,,.3';
const BRICK = 'CHEXA,1,1,1,2,3,4,5,6; ,7,8';
const HELD = 'GRDSET,,,,,,,123456';
const ON_ROLLERS = 'SPC1,1,3,1,2,3,4; SPC1,1,1,1,4; SPC1,1,2,1';
const ORTHOTROPIC = (name) =>
  `${name},1,100.,0.,0.,0.,0.,0.,200.; ,0.,0.,0.,0.,400.,0.,0.,0.; ,50.,0.,0.,50.,0.,50.,0.,1.; ,2.,3.`;
const solve = (caseControl, ...bulk) => run(statics, caseControl, [GRIDS, ...bulk].join(';'));
const loads = (...bulk) =>
  solve('LOAD=1', HELD, 'GRID,99,,9.,9.,9.,,23456; CELAS2,99,1.,99,1', ...bulk).rows(
    'applied-loads',
  );
const resultant = (rows) =>
  ['t1', 't2', 't3'].map((t) => rows.reduce((total, row) => total + row[t], 0));

describe('pressure', () => {
  test.each([
    [BRICK, '5,7', [0, 0, -6]],
    ['CHEXA,1,1,5,6,7,8,1,2; ,3,4', '5,7', [0, 0, -6]],
    [`${BRICK},,,,,,; ,,,9`, '6,8', [0, 0, -6]],
    ['CTETRA,1,1,1,2,4,5', '1,5', [0, 0, 3]],
    ['CPENTA,1,1,1,2,4,5,6,8', '6', [0, 0, -3]],
    ['CPENTA,1,1,1,2,4,5,6,8', '2,8', [-6, -6, 0]],
    ['CPYRAM,1,1,1,2,3,4,5', '1,3', [0, 0, 6]],
    ['CPYRAM,1,1,1,2,3,4,5', '1,2', [0, 3, 0]],
  ])('a PLOAD4 pushes into %s on the face %s', (element, face, force) => {
    expect(resultant(loads(STEEL, element, `PLOAD4,1,1,6.,,,,${face}`))).toBeNear(force, 1e-12);
  });

  test('P2 is at the corner after G1, anticlockwise from outside', () => {
    const rows = loads(STEEL, BRICK, 'PLOAD4,1,1,0.,36.,0.,0.,7,5');
    expect(rows.find(({ grid }) => grid === 8).t3).toBeNear(-4);
  });

  test('grids that name no face are refused', () => {
    expect(() => loads(STEEL, BRICK, 'PLOAD4,1,1,1.,,,,1,7')).toThrow(/no face of CHEXA 1/);
  });

  test('a SURF4 takes a PLOAD2 along its normal', () => {
    expect(resultant(loads('SURF4,1,5,6,7,8; PLOAD2,1,2.,1'))).toBeNear([0, 0, 2], 1e-12);
  });
});

describe('materials', () => {
  const top = (caseControl, ...bulk) =>
    solve(`SPC=1; ${caseControl}`, ON_ROLLERS, ...bulk).row('displacements', { grid: 7 });
  const TURNED = 'CORD2R,5,,0.,0.,0.,1.,0.,0.; ,0.,0.,1.';

  test('a MAT9 lies in the axes that CORDM names', () => {
    const bulk = [
      BRICK,
      'PSOLID,1,1,5',
      TURNED,
      ORTHOTROPIC('MAT9'),
      'PLOAD4,1,1,1.,,,,5,7; TEMPD,2,1.',
    ];
    expect(top('LOAD=1', ...bulk).t3).toBeNear(-1 / 100);
    const { t1, t2, t3 } = top('TEMP(LOAD)=2', ...bulk);
    expect([t1, t2, t3]).toBeNear([3, 2, 1], 1e-9);
  });

  test('a CIHEX takes its material at each Gauss point', () => {
    // With E = T and α = T from 0 to 1 along z, and ΔT = T, two points integrate T³ exactly.
    const rows = solve(
      'TEMP=1',
      HELD,
      'GRID,99,,9.,9.,9.,,23456; CELAS2,99,1.,99,1; CIHEX1,1,1,1,2,3,4,5,6; ,7,8; PIHEX,1,1',
      'MAT1,1,1.,,0.,,1.; MATT1,1,7,,,,7; TABLEM1,7; ,0.,0.,1.,1.,ENDT',
      'TEMPD,1,1.; TEMP,1,1,0.,2,0.,3,0.; TEMP,1,4,0.',
    ).rows('spc-forces');
    expect(resultant(rows.filter(({ grid }) => grid > 4))[2]).toBeNear(-1 / 4);
  });

  test('a CIS3D8 takes a MAT7, beside thermal materials that change nothing', () => {
    const bulk =
      'APPISO,1; CIS3D8,1,1,2,3,4,5,6,7; ,8,,,1; MAT7,1,100.,,.3; MAT4,1,5.; SURF4,2,5,6,7,8; PLOAD2,1,1.,2';
    expect(top('LOAD=1', bulk).t3).toBeNear(1 / 100);
  });

  test('under a PIS2D4, a MAT8 is a matrix with its TREF after three expansions', () => {
    const bulk =
      'CIS2D4,1,1,1,2,3,4; PIS2D4,1,1,.1; MAT8,1,100.,0.,0.,200.,0.,50.; ,1.,2.,0.,4.; TEMPD,1,5.';
    const { t1, t2 } = solve('SPC=1; TEMP(LOAD)=1', ON_ROLLERS, bulk).row('displacements', {
      grid: 3,
    });
    expect([t1, t2]).toBeNear([1, 2], 1e-9);
  });
});

test("a grid pushed through a tetrahedron's opposite face is an error that names both elements", () => {
  const pair = (z) =>
    loads(STEEL, `GRID,10,,.2,.2,${z}; CTETRA,1,1,1,2,4,5; CTETRA,2,1,1,2,4,10; FORCE,1,1,,1.,1.`);
  expect(resultant(pair('-.3'))).toEqual([1, 0, 0]);
  expect(() => pair('.3')).toThrow(/CTETRA 2: it and CTETRA 1 .* inside out/);
});

test.each([
  ['a CHEXA', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]],
  ['VTK', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 17, 18, 19, 20, 13, 14, 15, 16]],
  ['a CIHEX2', [1, 9, 2, 10, 3, 11, 4, 12, 13, 14, 15, 16, 5, 17, 6, 18, 7, 19, 8, 20]],
])('a CIS3D20 in the order of %s stretches evenly under a SURF8', (_, order) => {
  const corners = [0, 1].flatMap((z) => [
    [0, 0, z],
    [1, 0, z],
    [1, 1, z],
    [0, 1, z],
  ]);
  const middles = '01 12 23 30 04 15 26 37 45 56 67 74'
    .split(' ')
    .map(([a, b]) => corners[a].map((x, i) => (x + corners[b][i]) / 2));
  const held = (at) => at.map((x, i) => (x === 0 ? i + 1 : '')).join('');
  const grids = [...corners, ...middles].map(
    (at, i) => `GRID,${i + 1},,${at.map((x) => x.toFixed(1))},,${held(at)}456`,
  );
  const bulk = `${grids.join(';')}; APPISO,1; MAT7,1,100.,,.3; SURF8,2,5,6,7,8,17,18,19; ,20; PLOAD2,1,1.,2
    CIS3D20,1,${order.slice(0, 7)}; ,${order.slice(7, 15)}; ,${order.slice(15)},,3,1`;
  const { rows } = run(statics, 'LOAD=1', bulk, { dialect: 'cosmic' });
  expect([5, 7, 18].map((grid) => rows('displacements', { grid })[0].t3)).toBeNear([
    0.01, 0.01, 0.01,
  ]);
});

test('a misspelt ISOP is warned of', () => {
  const grids = 'GRDSET,,,,,,,123456; GRID,1; GRID,2,,1.; GRID,3,,0.,1.; GRID,4,,0.,0.,1.';
  const bulk = `${grids}; CTETRA,1,1,1,2,3,4; PSOLID,1,1,,,,FUL; MAT1,1,1.,,.3`;
  expect(run(statics, '', bulk).warnings.join()).toMatch(/FUL is neither FULL nor REDUCED/);
});
