import { sampleMesh, sampleResults } from '@strake/results/testing';
import { expect, it } from 'vitest';
import { report } from './report.ts';
import { summarise } from './summary.ts';

const plain = sampleMesh({ 1: [0, 0, 0], 2: [10, 0, 0] }, [[5, 'bar', 'line', [1, 2]]]);
/** At grid 2, T1 is basic +y and T2 is basic -x. */
const axes = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, -1, 0, 0, 0, 0, 1);
const mesh = { ...plain, grids: { ...plain.grids, axes } };
const cantilever = sampleResults(
  mesh,
  {
    displacements: [{ grid: 1 }, { grid: 2, t1: 3, t3: -4 }, { grid: 900, t1: 77 }],
    'applied-loads': [{ grid: 2, t1: 6 }],
    'spc-forces': [{ grid: 1, t2: -6, r3: -60 }],
    'bar-stresses': [
      { element: 5, end: 'A', max: 8, min: -9 },
      { element: 5, end: 'B', max: 1, min: -1 },
    ],
    residuals: [{ epsilon: 1e-16 }],
    weight: [{ mass: 2, mass_x: 2, mass_y: 2, mass_z: 2, cg_x: 5 }],
  },
  { title: 'Beam\x1b[2J', warnings: ['mind the gap'] },
);

it("a cantilever's load and reaction sum to opposites, in basic axes about the origin", () => {
  expect(summarise(cantilever).subcases[0].resultants).toEqual([
    { table: 'applied-loads', grids: 1, force: [0, 6, 0], moment: [0, 0, 60] },
    { table: 'spc-forces', grids: 1, force: [0, -6, 0], moment: [0, 0, -60] },
  ]);
});

it('the report gives the mesh, the largest values with their places, the weight and warnings', () => {
  const text = report(summarise(cantilever)).replace(/ +/g, ' ');
  for (const line of [
    'CBAR 1',
    'x 0 to 10',
    'displacement 5 at grid 2',
    'bar-stresses, min -9 at element 5, end A',
    'centre of gravity 5 0 0',
    '1e-16',
    'mind the gap',
    'displacements 3 rows',
  ]) {
    expect(text).toContain(line);
  }
});

it("a bar's min is its lowest stress, though all are tensile", () => {
  const rows = [9, 2].map((min, i) => ({ element: 5, end: 'AB'[i], max: 20 - min, min }));
  expect(
    summarise(sampleResults(mesh, { 'bar-stresses': rows })).subcases[0].largest,
  ).toMatchObject([
    { quantity: 'max', value: 18, at: { end: 'B' } },
    { quantity: 'min', value: 2, at: { end: 'B' } },
  ]);
});

it('a title cannot drive the terminal', () => {
  expect(report(summarise(cantilever))).not.toContain('\x1b');
});

it('modes are listed with their frequencies, and a peak names its mode', () => {
  const tables = {
    eigenvalues: [1, 2].map((mode) => ({ mode, frequency: 12.5 * mode })),
    displacements: [1, 2].map((step) => ({ step, grid: 2, t3: step })),
  };
  const summary = summarise(sampleResults(mesh, tables, { subcases: [{ id: 1, step: 'mode' }] }));
  expect(summary.subcases[0].eigenvalues.map(({ frequency }) => frequency)).toEqual([12.5, 25]);
  expect(report(summary)).toMatch(/displacement +2 +at mode 2, grid 2/);
});

it('a file with nothing in it has a report', () => {
  expect(report(summarise(sampleResults(sampleMesh({}, []))))).toContain('0 grids, 0 elements');
});
