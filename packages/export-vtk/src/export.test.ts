import { silentLog } from '@strake/filter';
import { sampleMesh, sampleResults } from '@strake/results/testing';
import { XMLParser } from 'fast-xml-parser';
import { expect, it } from 'vitest';
import { exportVtk } from './export.ts';

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
});
const parsed = ({ chunks }) => parser.parse([...chunks].join(''), true).VTKFile;
const exported = (results, settings) =>
  exportVtk(results, { format: 'vtu', ...settings }, silentLog);

function arraysOf(output) {
  const { PointData, CellData, Cells } = parsed(output).UnstructuredGrid.Piece;
  const arrays = [PointData, CellData, Cells].flatMap(({ DataArray }) => DataArray);
  return Object.fromEntries(arrays.map((array) => [array.Name, array['#text']]));
}

const mesh = sampleMesh({ 10: [0, 0, 0], 20: [1, 0, 0] }, [
  [7, 'rod', 'line', [10, 20]],
  [8, 'mass', 'points', [20]],
]);
const statics = sampleResults(
  mesh,
  {
    displacements: [1, 2].map((subcase) => ({ subcase, grid: 20, t1: subcase })),
    'rod-stresses': [{ subcase: 2, element: 7, axial: -3 }],
  },
  { subcases: [{ id: 1 }, { id: 2 }], title: '</VTKFile> %numbers% &' },
);

it('names carry their subcase only when there are several', () => {
  expect(Object.keys(arraysOf(exported(statics)))).toEqual(
    expect.arrayContaining(['displacement_subcase_1', 'von_mises_subcase_2']),
  );
  expect(arraysOf(exported(statics, { subcase: 1 }))).toHaveProperty('displacement');
});

it('an element without a stress has NaN, not zero', () => {
  const arrays = arraysOf(exported(statics, { subcase: 2, encoding: 'ascii' }));
  expect(arrays).toMatchObject({
    element_id: '7 8',
    rod_stress_axial: '-3 NaN',
    von_mises: '3 NaN',
  });
});

it('a long array is one run of base64, after its length', () => {
  const count = 300_000;
  const ids = Int32Array.from({ length: count }, (_, i) => i + 1);
  const grids = { ids, positions: new Float64Array(3 * count), systems: ids };
  const text = [...exported(sampleResults({ ...mesh, grids })).chunks].join('');
  const bytes = Buffer.from(/"grid_id"[^>]*>([^<]*)/.exec(text)[1], 'base64');
  expect(bytes.readBigUInt64LE()).toBe(BigInt(4 * count));
  expect(bytes.subarray(8).equals(Buffer.from(ids.buffer))).toBe(true);
});

it('a twenty-grid brick goes out as G1-G12, G17-G20, G13-G16', () => {
  const corner = (i) => [((i + 1) >> 1) & 1, (i >> 1) & 1, i >> 2];
  const ids = Array.from({ length: 20 }, (_, i) => i + 1);
  const grids = Object.fromEntries(ids.map((id) => [id, corner((id - 1) % 8)]));
  const brick = sampleResults(sampleMesh(grids, [[1, 'solid', 'hexahedron', ids]]));
  const { connectivity } = arraysOf(exported(brick, { encoding: 'ascii' }));
  expect(connectivity.split(/\s+/).map((place) => Number(place) + 1)).toEqual([
    ...ids.slice(0, 12),
    ...[17, 18, 19, 20, 13, 14, 15, 16],
  ]);
});

it('a series without steps has a piece for each subcase, named beside it', () => {
  const output = exported(statics, { format: 'pvd', path: 'out/a&"b.pvd' });
  expect(parsed(output).Collection.DataSet).toMatchObject([
    { timestep: '1', file: 'a&"b_0001.vtu' },
    { timestep: '2', file: 'a&"b_0002.vtu' },
  ]);
  expect([...output.companions].map(({ path }) => path)).toEqual([
    'out/a&"b_0001.vtu',
    'out/a&"b_0002.vtu',
  ]);
});

it('what cannot be written is refused', () => {
  expect(() => exported(statics, { format: 'pvd' })).toThrow('needs -o FILE');
  expect(() => exported(statics, { format: 'vtk', encoding: 'ascii' })).toThrow('always binary');
  expect(() => exported(sampleResults(sampleMesh({}, [])))).toThrow('no grid points');
});
