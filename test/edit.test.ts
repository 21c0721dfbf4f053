import { expect, test } from 'vitest';
import { scratchShell } from './shell.ts';

const { sh } = scratchShell();

test('a wing with its mirror image, in millimetres, has twice the mass on the centre line', async () => {
  const report = async (script) => JSON.parse((await sh(`${script} | strake check --json`)).stdout);
  const half = await report('strake parse fixtures/wing.bdf');
  const whole = await report(
    'strake parse fixtures/wing.bdf | strake edit --units length=in:mm,mass=1 --mirror-copy y=0 --renumber compact',
  );
  expect(whole).toMatchObject({ errors: 0, grids: 2 * half.grids - 6, parts: [{ point: 1 }] });
  expect(whole.mass).toBeNear(2 * half.mass, 1e-9);
  expect(whole.centre_of_gravity[0]).toBeNear(25.4 * half.centre_of_gravity[0], 1e-9);
  expect(Math.abs(whole.centre_of_gravity[1])).toBeLessThan(1e-6);
});

test('check writes its report, and then exits 1 for an error', async () => {
  const { exitCode } = await sh('echo CROD,1,1,1,2 | strake check -o report.txt');
  expect(exitCode).toBe(1);
  expect((await sh('cat report.txt')).stdout).toContain('no GRID 2');
});
