import { sampleMesh, sampleResults } from '@strake/results/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csvLines } from './csv.ts';
import { isTableName, tableNamed, tableNames } from './tables.ts';

const mesh = sampleMesh({ 1: [0, 0, 0], 2: [2.5, 0, -1] }, [[7, 'rod', 'line', [1, 2]]]);
const results = sampleResults(mesh, {
  'rod-stresses': [{ element: 7, axial: -0.5, torsional: undefined }],
});
const csv = (table) => [...csvLines(table)].join('');
const column = (values) => csv({ rows: values.length, columns: new Map([['a', { values }]]) });

it('a table has a header, and nothing in an empty cell', () => {
  expect(csv(tableNamed(results, 'ROD-STRESSES'))).toBe(
    'subcase,element,axial,torsional\n1,7,-0.5,\n',
  );
});

it('every number reads back to the same value', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(fc.property(finite, (x) => Number(column(Float64Array.of(x)).split('\n')[1]) === x));
});

it('text is quoted where needed, and a formula stays text', () => {
  expect(column(['a,"b"', '=1+1', '@x\ny', 'plain'])).toBe(
    `a\n"a,""b"""\n"'=1+1"\n"'@x\ny"\nplain\n`,
  );
});

it('the mesh is tables too', () => {
  expect(tableNames(results)).toEqual([
    'rod-stresses',
    'mesh/grids',
    'mesh/elements',
    'mesh/connectivity',
  ]);
  expect(csv(tableNamed(results, 'mesh/grids'))).toBe('grid,x,y,z,cd\n1,0,0,0,0\n2,2.5,0,-1,0\n');
});

it.each([
  ['spc-forces', /SPCFORCES = ALL.*solve --all/],
  ['rod-forces', /put FORCE = ALL/],
  ['strain-energies', /ESE = ALL/],
  ['weight', /GRDPNT/],
  ['bar-stresses', /the model has no bar elements/],
  ['constructor', /no table 'constructor'\n/],
])('the missing table %s says how to get it, and lists those present', (name, advice) => {
  expect(() => tableNamed(results, name)).toThrow(advice);
  expect(() => tableNamed(results, name)).toThrow('The file has rod-stresses, mesh/grids');
});

it('a lone operand is a table unless it looks like a file', () => {
  const operands = ['displacements', 'flutter', 'mesh/grids', 'wing.strake', 'runs/wing', '-'];
  expect(operands.filter(isTableName)).toEqual(['displacements', 'flutter', 'mesh/grids']);
});
