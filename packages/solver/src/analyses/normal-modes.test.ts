import { expect, test } from 'vitest';
import { run } from '../testing.ts';
import { normalModes } from './normal-modes.ts';

/** Five unit masses between six unit springs: λₖ = 4 sin²(kπ/12). */
const CHAIN = [0, 1, 2, 3, 4, 5]
  .map((i) => `CELAS4,${i + 1},1.,${i},${(i + 1) % 6}${i ? `; CMASS4,${i + 10},1.,${i}` : ''}`)
  .join(';');
const root = (k) => 4 * Math.sin((k * Math.PI) / 12) ** 2;
const roots = (results) => results.rows('eigenvalues').map(({ eigenvalue }) => eigenvalue);

test.each([
  ['EIGRL,1,,,2', [1, 2]],
  ['EIGRL,1', [1]],
  ['EIGRL,1,.1,.3', [2, 3, 4]],
  ['EIGRL,1,.1,,2', [2, 3]],
  ['EIGRL,1,,,50', [1, 2, 3, 4, 5]],
  ['EIGR,1,GIV,.2,.3,,2', [1, 2]],
  ['EIGR,1,GIV', [1, 2, 3, 4, 5]],
  ['EIGR,1,INV,.1,.25,1', [2, 3]],
  ['EIGR,1,FEER,.26,,,2', [1, 2, 3, 4, 5]],
])('%s finds the roots %j', (method, numbers) => {
  expect(roots(run(normalModes, 'METHOD=1', `${CHAIN}; ${method}`))).toBeNear(numbers.map(root));
});

test.each([
  ['MASS', 1 / Math.sqrt(3), 1],
  ['MAX', 1, 3],
  ['POINT,1', 2, 12],
])('a mode normalised by %s has the matching generalised mass', (norm, peak, mass) => {
  const { row } = run(normalModes, 'METHOD=1', `${CHAIN}; EIGR,1,GIV,,,,1; ,${norm}`);
  expect(row('displacements', { step: 1, grid: 3 }).t1).toBeNear(peak);
  expect(row('eigenvalues')).toBeNear({
    generalized_mass: mass,
    generalized_stiffness: mass * root(1),
    residual: 0,
  });
});

test.each(['ASET,3', 'OMIT1,,1,2,4,5'])(
  '%s gives the Rayleigh quotient of the static shape',
  (cards) => {
    const results = run(normalModes, 'METHOD=1', `${CHAIN}; ${cards}; EIGR,1,GIV; ,MAX`);
    expect(roots(results)).toBeNear([2 / 3 / (19 / 9)]);
    expect(results.rows('displacements').map(({ t1 }) => t1)).toBeNear([
      1 / 3,
      2 / 3,
      1,
      2 / 3,
      1 / 3,
    ]);
  },
);

test('subcases with their own constraints have their own modes', () => {
  const { rows } = run(
    normalModes,
    'METHOD=1; SUBCASE 1; SUBCASE 2; SPC=1',
    `${CHAIN}; SPC1,1,,3; EIGRL,1,,,2`,
  );
  expect(rows('eigenvalues', { subcase: 2 }).map(({ eigenvalue }) => eigenvalue)).toBeNear([1, 1]);
});

test('subcases that share a method take its modes in turn', () => {
  const { rows } = run(
    normalModes,
    'METHOD=1; SUBCASE 1; MODES=2; SUBCASE 3',
    `${CHAIN}; EIGRL,1,,,4`,
  );
  expect(rows('eigenvalues').map(({ subcase }) => subcase)).toEqual([1, 1, 3, 3]);
});

test('a free body has six rigid modes, though its rotations have no mass', () => {
  const bulk = `GRID,1; GRID,2,,1.; GRID,3,,1.,1.; CBAR,1,1,1,2,0.,0.,1.; CBAR,2,1,2,3,0.,0.,1.
    PBAR,1,1,1.,1.,1.,1.; MAT1,1,100.,40.,,1.; EIGRL,1,,,20`;
  const values = roots(run(normalModes, 'METHOD=1', bulk));
  expect(values).toHaveLength(9);
  expect(values.filter((value) => Math.abs(value) < 1e-8)).toHaveLength(6);
});

test('the reaction of a mode is its inertia force', () => {
  const bulk =
    'GRID,1,,,,,,123456; GRID,2,,1.; CELAS2,1,8.,1,1,2,1; CONM1,2,2,,2.; EIGR,1,GIV; ,MAX';
  const { row } = run(normalModes, 'METHOD=1', bulk);
  expect(row('eigenvalues').frequency).toBeNear(1 / Math.PI);
  expect(row('spc-forces', { grid: 1 }).t1).toBeNear(-8);
});

test.each([
  ['METHOD=1', `${CHAIN}; CMASS4,99,-2.,3; EIGRL,1`, /mass of scalar point 3 is negative/],
  [
    'METHOD=1',
    `${CHAIN}; OMIT1,,1,THRU,5; EIGRL,1`,
    /every freedom is fixed, dependent or omitted/,
  ],
  ['', `${CHAIN}`, /needs a METHOD/],
  ['METHOD=1', 'CELAS4,1,1.,1; EIGRL,1', /no free freedom has mass/],
  ['METHOD=1', `${CHAIN}; EIGRL,1,5.,6.`, /no mode lies in the range/],
  [
    'METHOD=1',
    `${CHAIN}; CELAS4,99,1.,8,9; EIGRL,1; PARAM,AUTOSPC,NO`,
    /mechanism: nothing holds scalar point [89]/,
  ],
])('"%s" on a faulty deck is refused', (caseControl, bulk, message) => {
  expect(() => run(normalModes, caseControl, bulk)).toThrow(message);
});

test('the massless twist of a free straight bar is held, with a warning', () => {
  const bulk =
    'GRID,1; GRID,2,,1.; CBAR,1,1,1,2,0.,1.; PBAR,1,1,1.,1.,1.,1.; MAT1,1,100.,40.,,1.; EIGRL,1,,,6';
  const results = run(normalModes, 'METHOD=1', bulk);
  expect(roots(results)).toBeNear([0, 0, 0, 0, 0, 400]);
  expect(results.warnings).toEqual([expect.stringMatching(/R1, in a motion with neither/)]);
});

test('a soft spring that AUTOSPC overrides is warned of, and a lower EPZERO keeps it', () => {
  const bulk = 'GRID,1; CONM2,1,1,,1.; CELAS2,2,1.+12,1,1; CELAS2,3,1.+3,1,2; EIGRL,1';
  expect(run(normalModes, 'METHOD=1', bulk).warnings[0]).toMatch(/GRID 1 T2.*small but not zero/);
  expect(roots(run(normalModes, 'METHOD=1', `${bulk}; PARAM,EPZERO,1.-12`))).toBeNear([1000]);
});
