import { expect, test } from 'vitest';
import { statics } from '../../analyses/statics.ts';
import { run } from '../../testing.ts';

/** Half of a disc: four five-grid tip elements, and a ring of four-grid ones. `turn` spins it in its plane. */
function disc({ turn = 0, middle = 0.5, ring = 'CDUM1,ID,2' } = {}) {
  const rays = [0, 1, 2, 3, 4];
  const grids = rays.flatMap((k) =>
    [middle, 1, 2].map(
      (r, level) => `GRID,${10 * (level + 1) + k},1,${r.toFixed(2)},${45 * k + turn}.,0.,1,3456`,
    ),
  );
  const elements = rays
    .slice(1)
    .flatMap((k) => [
      `CDUM1,${k},1,1,${19 + k},${20 + k},${9 + k},${10 + k}`,
      `${ring.replace('ID', 10 + k)},${19 + k},${29 + k},${30 + k},${20 + k}`,
    ]);
  return `${[...grids, ...elements].join(';')}; GRID,1,,0.,0.,0.,,123456; CORD2C,1,,0.,0.,0.,0.,0.,1.; ,1.
    ADUM1,5; PDUM1,1,1,1.,,STRESS; PDUM1,2,1,1.,2.,STRESS; PQDMEM,3,1,1.; PQDMEM,4,1,2.; MAT1,1,1000.,,.3,,.01
    SPC1,1,2,10,20,30; FORCE,1,34,1,1.,0.,-1.; FORCE,2,24,1,1.,0.,-1.; TEMPD,3,5.`;
}
const solve = (control, bulk = disc()) => run(statics, `SPC=1; ${control}`, bulk);

test('the direction of a crack and its symmetry are found, and K does not depend on the direction', () => {
  const [along, turned] = [0, 30].map((turn) =>
    solve('LOAD=1', disc({ turn })).row('stress-intensities'),
  );
  expect(along.k1).toBeGreaterThan(0);
  expect([turned.k1, turned.k1_displacement]).toBeNear([along.k1, along.k1_displacement], 1e-9);
  expect(turned).toMatchObject({ grid: 1, model: 'symmetric', k2: 0, rings: 1 });
  expect([turned.x_x, turned.x_y]).toBeNear([Math.sqrt(0.75), 0.5]);
});

test('free thermal growth neither opens the crack nor stresses it', () => {
  const { row } = solve('TEMP(LOAD)=3');
  expect(Math.abs(row('stress-intensities').k1_displacement)).toBeLessThan(1e-9);
  expect(row('shell-stresses', { element: 1 }).von_mises).toBeLessThan(1e-9);
  expect(row('displacements', { grid: 32 }).t1).toBeNear(0.1, 1e-9);
});

test('other membranes may surround the tip', () => {
  expect(solve('LOAD=1', disc({ ring: 'CQDMEM,ID,3' })).row('stress-intensities').rings).toBe(1);
});

test.each([
  ['a point force beside the tip', 'LOAD=2', {}],
  ['a change of thickness', 'LOAD=1', { ring: 'CQDMEM,ID,4' }],
])('the integral is withheld for %s', (_, control, options) => {
  const { row, warnings } = solve(control, disc(options));
  expect(row('stress-intensities').k1).toBeUndefined();
  expect(warnings).toContainEqual(expect.stringMatching(/only from displacements/));
});

test('a half model with no line of symmetry has no K', () => {
  const { rows, warnings } = solve('LOAD=1', disc().replace('10,20,30', '30'));
  expect(rows('stress-intensities')).toEqual([]);
  expect(warnings).toContainEqual(expect.stringMatching(/a half model needs/));
});

test('quarter points, and a CDUM1 without ADUM1, are refused', () => {
  expect(() => solve('LOAD=1', disc({ middle: 0.25 }))).toThrow(/CDUM1 1: .*midpoint/);
  expect(() => solve('LOAD=1', disc().replace('ADUM1,5;', ''))).toThrow(/needs an ADUM1/);
});
