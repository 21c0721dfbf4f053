/** What `strake vtk` writes, opened in VTK itself (Debian's python3-vtk9). */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import vtk from '@strake/export-vtk/commands/vtk';
import { runFilter } from '@strake/filter';
import { bytesOf, sampleMesh, sampleResults } from '@strake/results/testing';
import { execaSync } from 'execa';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';

const PYTHON = '/usr/bin/python3';
const NO_VTK = `${PYTHON} cannot import VTK: install python3-vtk9`;
const hasVtk = !execaSync(PYTHON, ['-c', 'import vtkmodules'], { reject: false }).failed;
const folder = mkdtempSync(join(tmpdir(), 'strake-vtk-'));
afterAll(() => rmSync(folder, { recursive: true }));

if (!hasVtk && process.env.CI !== 'true')
  process.stderr.write(`Skipped the VTK tests. ${NO_VTK}\n`);
beforeEach(({ skip }) => {
  if (!hasVtk && process.env.CI === 'true') throw new Error(NO_VTK);
  skip(!hasVtk, NO_VTK);
});

async function write(results, name, ...flags) {
  const [input, output] = [join(folder, 'results.strake'), join(folder, name)];
  writeFileSync(input, bytesOf(results));
  expect(await runFilter(vtk, [input, '-o', output, ...flags])).toBe(0);
  return output;
}

function open(...paths) {
  const { stdout, stderr } = execaSync(PYTHON, [
    join(import.meta.dirname, 'read-vtk.py'),
    ...paths,
  ]);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/**
 * Corners as xyz digits, and the corners beside each mid-side grid as NASTRAN's manuals number
 * them; then the measure, and VTK's linear and quadratic types.
 */
const SHAPES = [
  ['line', '000 200', '12', 'Length', 2, 3, 21],
  ['triangle', '000 200 030', '12 23 31', 'Area', 3, 5, 22],
  ['quadrilateral', '000 200 230 030', '12 23 34 41', 'Area', 6, 9, 23],
  ['tetrahedron', '000 200 030 004', '12 23 31 14 24 34', 'Volume', 4, 10, 24],
  ['pyramid', '000 200 230 030 114', '12 23 34 41 15 25 35 45', 'Volume', 8, 14, 27],
  ['wedge', '000 200 030 004 204 034', '12 23 31 14 25 36 45 56 64', 'Volume', 12, 13, 26],
  [
    'hexahedron',
    '000 200 230 030 004 204 234 034',
    '12 23 34 41 15 26 37 48 56 67 78 85',
    'Volume',
    24,
    12,
    25,
  ],
];
const digits = (text) => text.split(' ').map((word) => [...word].map(Number));

/** Each shape linear and quadratic, and each of those also as its mirror image. */
const cases = SHAPES.flatMap(([shape, cornerText, edges, measure, size, linear, quadratic]) =>
  [1, -1].flatMap((side) => {
    const corners = digits(cornerText).map(([x, y, z]) => [x + 5, y, side * z + 1]);
    const midsides = digits(edges).map(([a, b]) =>
      corners[a - 1].map((x, k) => (x + corners[b - 1][k]) / 2),
    );
    return [
      { shape, measure, size, type: linear, points: corners },
      { shape, measure, size, type: quadratic, points: [...corners, ...midsides] },
    ];
  }),
);

function everyShape() {
  const grids = {};
  const elements = cases.map(({ shape, points }, i) => {
    const ids = points.map((_, k) => 100 * (i + 1) - k);
    ids.forEach((id, k) => (grids[id] = points[k]));
    return [1000 - i, 'solid', shape, ids];
  });
  return sampleResults(sampleMesh(grids, elements));
}

const plain = sampleMesh({ 3: [0, 0, 0], 9: [0, 2, 6], 40: [1, 0, 0] }, [
  [7, 'rod', 'line', [3, 9]],
  [7, 'shell', 'triangle', [3, 9, 40]],
  [8, 'rigid', 'star', [3, 9, 40]],
  [9, 'mass', 'points', [40]],
]);
/** At grid 9, T1 is basic +y and T2 is basic -x. */
const axes = Float64Array.from(['100010001', '010-00001', '100010001'].join(''), (digit) =>
  digit === '-' ? -1 : +digit,
);
const mesh = { ...plain, grids: { ...plain.grids, axes } };

describe.each([['a.vtu'], ['a.vtu', '--encoding', 'ascii'], ['a.vtk']])(
  'VTK reads %s %s %s',
  (...call) => {
    it('with every shape of the right type, order and positive size', async () => {
      const [{ types, cell, crookedness }] = open(await write(everyShape(), ...call));
      expect(types).toEqual(cases.map(({ type }) => type));
      expect(cases.map(({ shape, measure }, i) => [shape, cell[measure][i]])).toEqual(
        cases.map(({ shape, size }) => [shape, expect.closeTo(size, 9)]),
      );
      expect(Math.max(...crookedness)).toBe(0);
      expect(cell.element_id).toEqual(cases.map((_, i) => 1000 - i));
    });

    it('with original ids, vectors in basic axes, and no invented stress', async () => {
      const tables = {
        displacements: [1, 2].flatMap((subcase) =>
          [3, 9].map((grid) => ({ subcase, grid, t1: subcase / 3, t2: 2 })),
        ),
        'rod-stresses': [{ subcase: 2, element: 7, axial: -5 }],
        'shell-stresses': [{ subcase: 2, element: 7, fibre: 1, sx: 1e-300, von_mises: 8 }],
      };
      const results = sampleResults(mesh, tables, {
        subcases: [{ id: 1 }, { id: 2 }],
        title: 'é <&>\n'.repeat(60),
      });
      const [{ positions, types, point, cell }] = open(await write(results, ...call));
      expect(positions).toEqual([...mesh.grids.positions]);
      expect(types).toEqual([3, 5, 3, 3, 1]);
      expect(point.grid_id).toEqual([3, 9, 40]);
      expect(point.displacement_subcase_2).toEqual([2 / 3, 2, 0, -2, 2 / 3, 0, null, null, null]);
      expect(cell.element_id).toEqual([7, 7, 8, 8, 9]);
      expect(cell.von_mises_subcase_2).toEqual([5, 8, null, null, null]);
      expect(cell.shell_stress_sx_fibre_1_subcase_2).toEqual([null, 1e-300, null, null, null]);
    });
  },
);

it('VTK reads each piece of a series, with its mode, frequency and title', async () => {
  const tables = {
    eigenvalues: [1, 2].map((mode) => ({ mode, frequency: 12.5 * mode })),
    displacements: [1, 2].map((step) => ({ step, grid: 3, t3: step })),
  };
  const results = sampleResults(mesh, tables, {
    subcases: [{ id: 1, step: 'mode' }],
    title: 'Aile à <b> & c',
  });
  const listed = [
    ...readFileSync(await write(results, 'modes.pvd'), 'utf8').matchAll(
      /timestep="(.*?)".*file="(.*?)"/g,
    ),
  ];
  expect(listed.map(([, time]) => time)).toEqual(['1', '2']);
  const pieces = open(...listed.map(([, , file]) => join(folder, file)));
  expect(pieces.map(({ point }) => point.displacement[2])).toEqual([1, 2]);
  expect(pieces[1].field).toEqual({ title: ['Aile à <b> & c'], frequency: [25] });
  const [legacy] = open(await write(results, 'modes.vtk'));
  expect(legacy.field).toEqual({ frequency_mode_1: [12.5], frequency_mode_2: [25] });
});
