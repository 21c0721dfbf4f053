import { describe, expect, test } from 'vitest';
import { run } from '../testing.ts';
import { statics } from './statics.ts';

const SQUARE = 'GRID,1; GRID,2,,1.; GRID,3,,1.,1.; GRID,4,,0.,1.';
const SIX = 'GRID,1; GRID,2,,1.; GRID,3,,2.; GRID,4,,1.,1.; GRID,5,,0.,2.; GRID,6,,0.,1.';
const HELD = 'GRDSET,,,,,,,123456';

describe('in plane strain, von Mises counts the stress along the normal', () => {
  const MATERIAL = 'MAT1,1,1000.,,.25,,.001';
  const SLICE = `${SQUARE}; CQUAD4,1,1,1,2,3,4; PSHELL,1,1,1.,-1`;
  const CRACK_SHEET = `${SQUARE}; ADUM1,8,0,3,3; CDUM1,1,1,1,2,3,4; PDUM1,1,1,1.,2.,STRAIN`;
  const FREE = 'GRDSET,,,,,,,3456; SPC1,1,1,1,4; SPC1,1,2,1';

  describe.each([SLICE, CRACK_SHEET])('%s', (sheet) => {
    test.each([
      ['a pull s gives s√(1 − ν + ν²)', 'LOAD=1', 8 * Math.sqrt(1 - 0.25 + 0.25 ** 2)],
      ['free growth in the plane gives EαΔT', 'TEMP(LOAD)=2', 20],
    ])('%s', (_, control, expected) => {
      const loads = 'FORCE,1,2,,4.,1.; FORCE,1,3,,4.,1.; TEMPD,2,20.';
      const { row } = run(
        statics,
        `SPC=1; ${control}`,
        `${sheet}; ${MATERIAL}; ${FREE}; ${loads}`,
        { stressAxes: 0 },
      );
      for (const table of ['shell-stresses', 'turned-shell-stresses', 'grid-shell-stresses'])
        expect(row(table).von_mises).toBeNear(expected);
    });
  });
});

describe('temperature through a held plate', () => {
  const heated = (bulk) => run(statics, 'TEMP(LOAD)=1', `${HELD}; MAT1,1,1000.,,0.,,.001; ${bulk}`);

  test.each([
    'CQUAD1,1,1,1,2,3,4; PQUAD1,1,1,.1,1,.1; ,-1.,1.',
    'CQUAD4,1,1,1,2,3,4; PSHELL,1,1,.1,1,1200.; ,-1.,1.',
  ])("a TEMPP3 spans a sandwich's depth, not its skins: %s", (sandwich) => {
    const { row, rows } = heated(`${SQUARE}; ${sandwich}; TEMPP3,1,1,-1.,-10.,1.,10.`);
    expect(row('shell-forces').mx).toBeNear(1); // EIαT′
    expect(rows('shell-stresses').map(({ sx }) => sx)).toBeNear([10, -10]);
  });

  test.each([
    ['TEMPP1,1,1,0.,20.,10.,-10.', 10, -10],
    ['TEMPP1,1,1,0.,20.,15.,-10.', 10, -15],
    ['TEMPP3,1,1,0.,0.,.5,10.,1.,40.', 15, -25], // without a membrane, the mean of 15 causes no stress
  ])('a CTRPLT1 with its upper fibre first has -EαT in each: %s', (temperatures, lower, upper) => {
    const plate = 'CTRPLT1,1,1,1,2,3,4,5,6; PTRPLT1,1,1,8.333333333333-2; ,,,.5,-.5,.5,-.5,.5,-.5';
    const rows = heated(`${SIX}; ${plate}; ${temperatures}`).rows('shell-stresses');
    expect(rows).toHaveLength(8);
    for (const { z, sx } of rows) expect(sx).toBeNear(z > 0 ? upper : lower, 1e-6);
  });
});

test("corner thicknesses move a laminate's centre of mass with its plies", () => {
  const { row } = run(
    statics,
    '',
    `${SQUARE}; ${HELD}; CQUAD4,1,1,1,2,3,4; ,,,.1,.3,.3,.1; PCOMP,1,0.,.2; ,1,.1; MAT1,1,1.,,.3,4.`,
  );
  // ρ∫t²/2 over ρ∫t + NSM, for a wedge that stands on its reference plane.
  expect(row('weight')).toBeNear({ mass: 1, cg_z: (2 * (0.01 + 0.03 + 0.09)) / 3 });
});

describe('subcases with different constraints', () => {
  const real = (x) => x.toExponential(15).toUpperCase();
  /** Six by one, clamped at grids 1 and 2, and loaded at grid 13. */
  function strip(twist) {
    const cards = ['PSHELL,1,1,.3,1,,1; MAT1,1,1.+6,,.3; FORCE,1,13,,1.,0.,1.,1.'];
    for (let i = 0; i <= 6; i++) {
      const [angle, a] = [(twist * i) / 6, 2 * i + 1];
      [-0.5, 0.5].forEach((s, j) =>
        cards.push(`GRID,${a + j},,${[i, s * Math.cos(angle), s * Math.sin(angle)].map(real)}`),
      );
      if (i < 6) cards.push(`CQUAD4,${i + 1},1,${a},${a + 2},${a + 3},${a + 1}`);
    }
    return `${cards.join(';')}; SPC1,1,123456,1,2; SPC1,2,123456,1,2`;
  }
  const BOTH = 'LOAD=1; SUBCASE 1; SPC=1; SUBCASE 2; SPC=2';
  const disputes = ({ warnings }) => warnings.filter((one) => /run of its own/.test(one));

  test('one that holds every grid leaves a twisted shell as stiff as it is alone', () => {
    const bulk = `${strip(1.5)}; SPC1,2,123456,3,THRU,14`;
    const [alone, both] = ['LOAD=1; SPC=1', BOTH].map((control) => run(statics, control, bulk));
    expect(both.row('displacements', { grid: 13 })).toBeNear(
      alone.row('displacements', { grid: 13 }),
    );
    expect(disputes(both)).toEqual([]);
  });

  test.each([
    ['SPC1,2,456,3,THRU,14', 1],
    ['SPC1,2,6,13,14', 2],
  ])('with %s in the second, subcase %i is warned of', (held, subcase) => {
    expect(disputes(run(statics, BOTH, `${strip(0)}; ${held}`))).toEqual([
      expect.stringContaining(`subcase ${subcase} and another`),
    ]);
  });

  test('symmetry beside antisymmetry is not warned of', () => {
    const bulk = `${strip(0)}; SPC1,1,156,13,14; SPC1,2,234,13,14`;
    expect(disputes(run(statics, BOTH, bulk))).toEqual([]);
  });
});

test('a MAT8 whose limits are neither stresses nor strains is refused', () => {
  const ply = 'MAT8,1,1000.,100.,0.,50.; ,,,,1.,1.,1.,1.,1.; ,,,2.';
  const bulk = `${SQUARE}; ${HELD}; CQUAD4,1,1,1,2,3,4; PCOMP,1,,,,TSAI; ,1,.1; ${ply}`;
  expect(() => run(statics, '', bulk)).toThrow(/STRN: it must be 0 or 1/);
});
