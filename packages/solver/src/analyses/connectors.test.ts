import { expect, test } from 'vitest';
import { run } from '../testing.ts';
import { statics } from './statics.ts';

const solved = (bulk, dialect = 'msc') => run(statics, 'LOAD=1', bulk, { dialect });
const six = ({ t1, t2, t3, r1, r2, r3 }) => [t1, t2, t3, r1, r2, r3];
const motion = ({ row }, grid) => six(row('displacements', { grid }));

/** Three grids on unit springs, held 3-2-1, which is statically determinate. */
const TRIPOD = `GRID,1,,0.,0.; GRID,2,,2.,0.; GRID,3,,0.,4.
  CELAS2,11,1.,1,1; CELAS2,12,1.,1,2; CELAS2,13,1.,1,3; CELAS2,14,1.,2,2; CELAS2,15,1.,2,3; CELAS2,16,1.,3,3`;
const springs = ({ rows }) => rows('spring-forces').map(({ force }) => force);

test.each([
  ['RBE1', 'msc', 'YES'],
  ['CRBE1', 'cosmic', '1'],
])('an %s led by three grids carries a load to them by statics', (name, dialect, on) => {
  const results = solved(
    `${TRIPOD}; PARAM,AUTOSPC,${on}; GRID,4,,1.,1.,2.
    ${name},1,1,123,2,23,3,3; ,UM,4,123456; FORCE,1,4,,1.,4.,0.,8.`,
    dialect,
  );
  expect(springs(results)).toBeNear([4, 2, 6, -2, 0, 2]);
  // The springs turn the body by (−1, 3, −2) about grid 1.
  expect(motion(results, 4)).toBeNear([12, 2, 2, -1, 3, -2]);
});

test.each([
  ['1,123,2,23', /six independent components, and has 5/],
  ['1,123,2,123', /RBE1 1/],
])('an RBE1 led by %s, which fix no body, is refused', (leaders, message) => {
  expect(() =>
    solved(`${TRIPOD}; GRID,4,,1.,1.,2.; RBE1,1,${leaders}; ,UM,4,123; FORCE,1,4,,1.,1.`),
  ).toThrow(message);
});

test('an RTRPLT moves all its other components with the six that lead', () => {
  const results = solved(`${TRIPOD}; RTRPLT,1,1,2,3,123,23,3; FORCE,1,3,,1.,1.; MOMENT,1,2,,8.,1.`);
  expect(springs(results)).toBeNear([1, 2, -2, -2, 0, 2]);
  expect(motion(results, 3)).toBeNear([9, 2, 2, 1, -1, -2]);
});

test('an RTRPLT that names its dependent components leaves the rest free', () => {
  const results = solved(
    `${TRIPOD}; RTRPLT,1,1,2,3,123,23,3; ,,,1; FORCE,1,3,,1.,1.,5.; CELAS2,17,10.,3,2`,
  );
  expect(motion(results, 3).slice(0, 2)).toBeNear([9, 0.5]);
});

test.each(['1,2,,1', '1,2,,2', '2,1,2'])(
  'RROD %s keeps its length, and pulls only along itself',
  (fields) => {
    const results = solved(`GRID,1,,0.,,,,123456; GRID,2,,3.,4.,,,3456; RROD,1,${fields}
    CELAS2,2,1.,2,1; CELAS2,3,1.,2,2; FORCE,1,2,,25.,1.`);
    expect(motion(results, 2).slice(0, 2)).toBeNear([16, -12]);
    expect(six(results.row('spc-forces', { grid: 1 }))).toBeNear([-9, -12, 0, 0, 0, 0]);
  },
);

test("an RROD's dependent component is in its grid's own axes", () => {
  const rod = (
    component,
  ) => `CORD2R,5,,0.,0.,0.,0.,0.,1.; ,0.,1.,0.; GRID,1,,0.,,,,23456; GRID,2,,3.,,,5,13456
    RROD,1,1,2,,${component}; CELAS2,2,2.,1,1; FORCE,1,2,,1.,1.`;
  expect(motion(solved(rod(2)), 2)[1]).toBeNear(-0.5);
  expect(() => solved(rod(1))).toThrow(/square to it/);
});

const BUSH = 'GRID,1,,1.,,,,123456; GRID,2,,5.; PBUSH,1,K,1.,2.,4.,5.,8.,10.';

test.each([
  ['basic axes', '0,1.,2.,0.'],
  ['turned axes', '5,2.,-1.,0.; CORD2R,5,,7.,7.,0.,7.,7.,1.; ,7.,8.,0.'],
  [
    'a cylindrical system, taken at grid A',
    '5,2.,-1.,0.; CORD2C,5,,1.,-3.,0.,1.,-3.,1.; ,2.,-3.,0.',
  ],
])("OCID puts a bush's springs at an offset from grid A, in %s", (_, offset) => {
  const results = solved(`${BUSH}; FORCE,1,2,,1.,0.,0.,1.; CBUSH,1,1,1,2,0.,1.,0.; ,,${offset}`);
  // From the springs to the force is (3, −2, 0).
  expect(Object.values(results.row('bush-forces')).slice(-6)).toBeNear([0, 0, 1, -2, -3, 0]);
  expect(motion(results, 2)[2]).toBeNear(1 / 4 + 4 / 5 + 9 / 8);
});
