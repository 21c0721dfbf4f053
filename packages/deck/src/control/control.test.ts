import { expect, test } from 'vitest';
import { faultOf, json, read } from '../testing.ts';

const subcases = (text: string) => read(`SOL 101\nCEND\n${text}\nBEGIN BULK`).caseControl.subcases;

test('the executive keeps every statement, and DMAP lines apart', () => {
  const { executive } = read(
    'NASTRAN FILES=PLT2\nID A,B\nAPP DISP\nSOL 1,1\nDIAG 8,\n 14\nALTER 3 $\nPARAM //*ADD*/ $\nENDALTER\nCEND',
  );
  expect(executive).toMatchObject({ app: 'DISPLACEMENT', sol: 1 });
  expect(executive.statements.map(({ keyword }) => keyword).join(' ')).toBe(
    'NASTRAN ID APP SOL DIAG ALTER DMAP ENDALTER',
  );
  expect(executive.statements[4]).toMatchObject({ value: '8,14', at: 'a.bdf:5' });
});

test('abbreviations and synonyms are resolved, and unknown keywords kept', () => {
  const [{ statements, title }] = subcases(
    'TITLE = a, b = $3,\nvect(plot, sort1)=all\nELFO=NONE\nSTRESSES=ALL\nLOADSET=2\nWEIGHTCHECK=YES',
  );
  expect([...statements.keys()].join(' ')).toBe(
    'TITLE DISPLACEMENT FORCE STRESS LOADSET WEIGHTCHECK',
  );
  expect(statements.get('DISPLACEMENT')).toMatchObject({
    options: ['PLOT', 'SORT1'],
    value: 'ALL',
  });
  expect(title).toBe('a, b = $3,');
});

test('subcases inherit what stands above them', () => {
  const [first, second, sum, again] = subcases(
    'SPC=1\nTEMP(MAT)=4\nPARAM,WTMASS,.5\nSUBCASE 1\nLOAD=1\nTEMP(LOAD)=5\nSUBCASE 2\nSPC=2\nSUBCOM 3\nSUBSEQ=1.,\n-2.\nREPCASE 4',
  );
  expect(['SPC', 'LOAD', 'TEMPERATURE(LOAD)', 'TEMPERATURE(MATERIAL)'].map(first.selected)).toEqual(
    [1, 1, 5, 4],
  );
  expect(['SPC', 'LOAD'].map(second.selected)).toEqual([2, undefined]);
  expect(second.parameters.get('WTMASS')?.real).toBe(0.5);
  expect(sum).toMatchObject({ kind: 'SUBCOM', id: 3, coefficients: [1, -2] });
  expect(again.kind).toBe('REPCASE');
});

test('EXCEPT ends at the first id beyond its range', () => {
  const [subcase] = subcases('SET 1 = 2, 5 THRU 9 EXCEPT 6,\n 8, 12, 100 THRU 99999999\nDISP=1');
  const members = [1, 2, 5, 6, 7, 8, 9, 12, 5e7].filter((id) =>
    subcase.requested('DISPLACEMENT')?.has(id),
  );
  expect(members).toEqual([2, 5, 7, 9, 12, 5e7]);
});

test('a plot packet has its own sets, and cannot hide a subcase', () => {
  const { caseControl } = read('CEND\nSET 1=1\nOUTPUT(PLOT)\nSET 1 = QUAD2\nSUBCASE 2\nLOAD=1');
  expect(caseControl.plots).toHaveLength(2);
  expect(caseControl.subcases[0].sets.get(1)?.values).toEqual([1]);
  expect(caseControl.subcases[0].selected('LOAD')).toBe(1);
});

test('bad statements are located', () => {
  expect(faultOf('CEND\nLOAD = one\nSUBCASE 1\nSUBCASE 1')).toBe(
    "a.bdf:2: LOAD: 'ONE' is not a whole number\na.bdf:4: SUBCASE: the number 1 is taken at a.bdf:3",
  );
  expect(read('CEND\nDISP=4').referenceProblems()).toMatchObject([
    { message: 'DISPLACEMENT: no SET 4' },
  ]);
  expect(read('CEND\nESE = 1,2').referenceProblems()).toMatchObject([
    { message: 'ESE: a list of SETs is not implemented' },
  ]);
  expect(faultOf('CEND\nBEGIN BLUK')).toMatch('BEGIN BLUK begins neither');
});

test.each([
  'GRID,1',
  'PARAM,POST,1\nGRID,1',
  'ABCD    1       2\nGRID,1',
  '$ BEGIN BULK\nbegin  bulk\nGRID,1\nenddata\nGRID,2',
  'SOL 101\nCEND\nLOAD=1\nFORCE,1,1,,1.\nGRID,1',
  'SOL 101\nCEND\nBEGIN BULK\nFORCE,1,1,,1.\nBEGIN BULK\nGRID,1\nENDDATA',
  'SOL 101\nCEND\nBEGIN BULK\n{"card":"GRID","id":1}',
])('the bulk data is found in %j', (text) => {
  expect(read(text).kinds.get('GRID')?.count).toBe(1);
});

test.each([
  ['SOL 101\nCEND\nBEGIN BULK\nCNGRNT,1,2', 'msc', true],
  ['APP DISP\nSOL 1\nCEND', 'cosmic', true],
  ['CBAR,1,1,1,2,3,,,2', 'cosmic', true],
  ['DESVAR,1', 'msc', true],
  ['GRID,1', 'msc', false],
  ['CTETRA,1,1,1,2,3,4\nMAT1,1,1.', 'cosmic', false],
])('%j is %s, in JSON too', (text, dialect, dialectIsDecisive) => {
  expect(read(text)).toMatchObject({ dialect, dialectIsDecisive });
  expect(read(json(read(text))).dialect).toBe(dialect);
});
