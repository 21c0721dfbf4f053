import { expect, test } from 'vitest';
import { run } from '../testing.ts';
import { statics } from './statics.ts';

const MATERIAL = 'MAT1,1,1000.,400.,,,.001';
const SPAN = `GRID,1,,0.,,,,123456; GRID,2,,10.; ${MATERIAL}`;
const SLENDER = 'PBEAM,7,1,2.,3.,4.,,5.; ,1.,0.,0.,2.; ,0.,0.';
const solved = (bulk, control = 'LOAD=1') => run(statics, control, bulk);
const fibres = ({ axial, c, d, e, f }) => [axial, c, d, e, f];

test.each([
  ['a vector', 'BEAMOR,,7,,,0.,0.,1.; CBEAM,1,,1,2', 4],
  ['a grid', 'BEAMOR,,7,,,3; GRID,3,,5.,0.,1.,,123456; CBEAM,1,,1,2', 4],
  [
    "nothing over the CBEAM's own",
    'BEAMOR,,8,,,0.,0.,1.; PBEAM,8,1,1.,1.,1.; CBEAM,1,7,1,2,0.,1.,0.',
    3,
  ],
])('BEAMOR supplies a property and %s', (_, cards, I) => {
  const { row } = solved(`${SPAN}; ${SLENDER}; ${cards}; FORCE,1,2,,1.,0.,1.`);
  expect(row('displacements', { grid: 2 }).t2).toBeNear(1 / (3 * I));
});

test("BEAMOR's OFFT puts the offsets in the element's axes", () => {
  const { row } = solved(`${SPAN}; ${SLENDER}; BEAMOR,,7,,,0.,0.,1.,GOO
    CBEAM,1,,1,2; ,,,0.,2.,0.,0.,2.,0.; FORCE,1,2,,1.,1.`);
  expect([row('bar-forces').moment_1, row('bar-forces').moment_2]).toBeNear([2, 0]);
});

test('a BAROR gives nothing to a CBEAM', () => {
  expect(() =>
    solved(`${SPAN}; ${SLENDER}; BAROR,,,,,0.,0.,1.; CBEAM,1,7,1,2; FORCE,1,2,,1.,1.`),
  ).toThrow(/orientation/);
});

const PAIR = `${SPAN}; GRID,3,,20.,,,,123456; ${SLENDER}; CBEAM,1,7,1,2,0.,1.,0.; CBEAM,2,7,2,3,0.,1.,0.`;

test.each([
  [1, 'FORCE,1,2,,1.,1.', 't1', 10 / 2000, 'axial'],
  [2, 'MOMENT,1,2,,1.,0.,0.,1.', 'r3', 10 / 6000, 'shear_1'],
  [3, 'MOMENT,1,2,,1.,0.,1.', 'r2', 10 / 8000, 'shear_2'],
  [4, 'MOMENT,1,2,,1.,1.', 'r1', 10 / 2000, 'torque'],
  [5, 'FORCE,1,2,,1.,0.,0.,1.', 't3', 1 / 24, 'moment_2'],
  [6, 'FORCE,1,2,,1.,0.,1.', 't2', 1 / 18, 'moment_1'],
])(
  "a CBEAM's pin %i releases its force, and leaves the stiffness of theory",
  (pin, load, component, expected, force) => {
    const { row } = solved(`${PAIR}; ,${pin}; ${load}`);
    expect(row('displacements', { grid: 2 })[component]).toBeNear(expected);
    expect(row('bar-forces', { element: 2, end: 'A' })[force]).toBeNear(0);
  },
);

test('a CBEAM that is pinned at both ends is a strut', () => {
  const { row } = solved(`${PAIR}; ,456,56; FORCE,1,2,,1.,1.,1.`);
  const { t1, t2 } = row('displacements', { grid: 2 });
  expect([t1, t2]).toBeNear([10 / 4000, 1 / 9]);
});

/** A quarter circle about the origin. Its stress points are on top, inside, below and outside. */
const RING = `GRID,1,,10.,,,,123456; GRID,2,,0.,10.; ${MATERIAL}; CELBOW,1,1,1,2,-1.,0.,0.,1
  PELBOW,1,1,2.,4.,5.,6.; ,1.,0.,1.,90.,1.,180.,1.,270.; ,,,1.5,,,,10.,90.`;

test('a pull that opens an elbow stretches its inside, by the intensified stress', () => {
  const [a, b] = solved(`${RING}; FORCE,1,2,,1.,0.,1.`).rows('bar-stresses');
  expect(fibres(a)).toBeNear([0.5, 0, 3.75, 0, -3.75]);
  expect(fibres(b)).toBeNear([0, 0, 0, 0, 0]);
});

test('a moment that closes an elbow compresses its inside at both ends', () => {
  const { rows } = solved(`${RING}; MOMENT,1,2,,8.,0.,0.,1.`);
  expect(rows('bar-stresses').map(({ d }) => d)).toBeNear([-3, -3]);
});

test('lifting an elbow compresses its top, and twists it', () => {
  const { row } = solved(`${RING}; FORCE,1,2,,1.,0.,0.,1.`);
  expect(fibres(row('bar-stresses'))).toBeNear([0, -2, 0, 2, 0]);
  const { moment_2, shear_2, torque } = row('bar-forces');
  expect([moment_2, shear_2, torque]).toBeNear([10, 1, 10]);
});

test("an elbow's strains are its stresses over E", () => {
  const { row } = solved(`${RING}; FORCE,1,2,,1000.,0.,1.`);
  expect(fibres(row('bar-strains'))).toBeNear([0.5, 0, 3.75, 0, -3.75]);
});

test('an elbow that is hotter at one end grows along its tangents there', () => {
  const { row, rows } = solved(`${RING}; TEMP,1,1,0.,2,100.`, 'TEMP(LOAD)=1');
  const { t1, t2 } = row('displacements', { grid: 2 });
  // ∫ (2φ/π)(−sin φ, cos φ) dφ
  expect([t1, t2]).toBeNear([-2 / Math.PI, 1 - 2 / Math.PI]);
  expect(rows('bar-strains').map(({ axial }) => axial)).toBeNear([0, 0.1]);
});

const MEMBERS = [
  ['CBAR', 'CBAR,1,7,1,2,0.,1.,0.; PBAR,7,1,2.,3.,4.,5.; ,1.,0.,0.,2.'],
  ['CBEAM', `CBEAM,1,7,1,2,0.,1.,0.; ${SLENDER}`],
];

test.each(MEMBERS)('a loaded %s has the strains N/EA and −Mc/EI', (_, member) => {
  const strains = solved(`${SPAN}; ${member}; FORCE,1,2,,1000.,4.,3.,-1.`).row('bar-strains');
  expect([...fibres(strains), strains.max, strains.min]).toBeNear([2, -10, 5, 0, 0, 7, -8]);
});

test.each(MEMBERS)(
  "a hot %s's strains are total: free, its growth, and held, none",
  (_, member) => {
    const hot = `${SPAN}; ${member}; TEMPRB,1,1,30.,30.,5.,5.,7.,7.; DEFORM,2,1,.1; SPC1,3,123456,2`;
    const { row } = solved(hot, 'TEMP(LOAD)=1; DEFORM=2; SUBCASE 1; SUBCASE 2; SPC=3');
    expect(fibres(row('bar-strains', { subcase: 1 }))).toBeNear([0.04, 0.005, 0.014, 0, 0]);
    expect(Math.hypot(...fibres(row('bar-strains', { subcase: 2 })))).toBeLessThan(1e-14);
  },
);
