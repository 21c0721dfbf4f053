import { expect, test } from 'vitest';
import { run } from '../testing.ts';
import { statics } from './statics.ts';

const SPAN = 'GRID,1,,0.,,,,123456; GRID,2,,10.; MAT1,1,1000.,400.';
const BEAM = `${SPAN}; CBEAM,1,1,1,2,0.,1.,0.`;
const solved = (bulk) => run(statics, 'LOAD=1', bulk);
const tip = (bulk) => solved(bulk).row('displacements', { grid: 2 });

test('a PBEAM is flexible in shear unless it says otherwise', () => {
  const beam = `${BEAM}; FORCE,1,2,,1.,0.,1.; PBEAM,1,1,2.,3.,4.,,5.`;
  expect(tip(beam).t2).toBeNear(1 / 9 + 10 / 800);
  expect(tip(`${beam}; ,0.; ,0.,0.`).t2).toBeNear(1 / 9);
});

test('a beam whose area doubles stretches PL ln 2/EA', () => {
  const beam = `${BEAM}; FORCE,1,2,,1.,1.; PBEAM,1,1,1.,3.,4.,,5.; ,NO,1.,2.`;
  expect(tip(beam).t1).toBeNear(Math.LN2 / 100);
});

test('a pull along the shear centres of a tee bends it about its centroid', () => {
  const { row } = solved(`${BEAM}; FORCE,1,2,,1.,1.; PBEAML,1,1,,T; ,4.,5.,1.,1.`);
  const [A, e, I] = [8, 1.25, 17 / 3 + 12.5];
  expect(row('bar-stresses').max).toBeNear(1 / A + (e * 1.75) / I);
  expect(row('displacements', { grid: 2 }).t2).toBeNear((-e * 50) / (1000 * I));
});

test('a rectangular PBARL has the stress 6M/bh²', () => {
  const bar = `${SPAN}; CBAR,1,1,1,2,0.,1.,0.; FORCE,1,2,,1.,0.,1.; PBARL,1,1,,BAR; ,1.,2.`;
  expect(solved(bar).row('bar-stresses', { end: 'A' }).max).toBeNear(15);
});

test('a quarter ring deflects πPR³/4EI under a radial force', () => {
  const ring = `GRID,1,,10.,,,,123456; GRID,2,,0.,10.; MAT1,1,1000.,400.; FORCE,1,2,,1.,0.,1.
    CELBOW,1,1,1,2,-1.,0.,0.,1; PELBOW,1,1,2.,3.,3.,6.; ,0.; ,,,,,,,10.,90.`;
  expect(tip(ring).t2).toBeNear((Math.PI / 4) * (1 / 3 + 10 / 2000 + 10 / 800));
});

test('an RBE3 preserves force and moment', () => {
  const { rows } = solved(`GRID,1,,0.,1.,,,123456; GRID,2,,0.,-1.,,,123456; GRID,3,,4.,1.,,,123456
    GRID,4,,4.,-1.,,,123456; GRID,9,,1.; RBE3,1,,9,123456,1.,123,1,2; ,3,4; FORCE,1,9,,8.,0.,0.,1.
    GRID,8,,7.; CELAS2,5,1.,8,1`);
  expect(
    rows('spc-forces')
      .slice(0, 4)
      .map(({ t3 }) => t3),
  ).toBeNear([-3, -3, -1, -1]);
});

test('an RSPLINE follows the cubic of a cantilever', () => {
  const { row } = solved(`${SPAN}; CBAR,1,1,1,2,0.,1.,0.; PBAR,1,1,2.,3.,4.,5.; FORCE,1,2,,1.,0.,1.
    GRID,3,,5.; RSPLINE,2,,1,3,123456,2`);
  expect(row('displacements', { grid: 3 }).t2).toBeNear(5 / 16 / 9);
});

test('an RBE3 with UM is the same constraint, solved for another grid', () => {
  const { row } = solved(`GRID,1,,-1.,,,,123456; GRID,2,,1.,,,,23456; GRID,3,,0.,,,,23456
    RBE3,1,,3,1,1.,123,1,2; ,UM,2,1; CELAS2,5,1.,2,1; FORCE,1,3,,2.,1.`);
  expect([2, 3].map((grid) => row('displacements', { grid }).t1)).toBeNear([1, 0.5]);
});

test('a bush midway between its grids carries the moment of half the span', () => {
  const { row } = solved(`${SPAN}; CBUSH,1,1,1,2,0.,1.,0.; PBUSH,1,K,1.,2.,3.,4.,5.,10.
    ,,RCV,3.; FORCE,1,2,,1.,0.,1.`);
  expect(row('displacements', { grid: 2 }).t2).toBeNear(1 / 2 + 25 / 10);
  expect([row('bush-forces').rz, row('bush-stresses').ty]).toBeNear([5, 3]);
});

test('a grounded bush takes its axes from CID', () => {
  const bush = 'GRID,2; CBUSH,1,1,2,,,,,0; PBUSH,1,K,1.,2.,3.,4.,5.,6.; FORCE,1,2,,1.,0.,1.';
  expect(tip(bush).t2).toBeNear(0.5);
});

const BUSH = 'GRID,1,,0.,,,,123456; GRID,2,,10.,,,,23456; PBUSH,1,K,4.';

test("a bush's damping changes no static answer", () => {
  const damped = `${BUSH}; ,,B,7.; ,,GE,.05; ,,T,,20.; CBUSH,1,1,1,2; FORCE,1,2,,1.,1.`;
  expect(tip(damped).t1).toBeNear(1 / 4);
});

test("a bush's mass goes mostly to the grid that is nearer its spring", () => {
  const sag = (place) => tip(`${BUSH}; ,,M,8.; CBUSH,1,1,1,2; ,${place}; GRAV,1,,1.,1.`).t1;
  expect(['.5', '.75', ',0,1.'].map(sag)).toBeNear([1, 1.5, 0.2]);
});

test('a bush that would grow with heat is refused', () => {
  expect(() => tip(`${BUSH}; ,,T,1.-5; CBUSH,1,1,1,2; FORCE,1,2,,1.,1.`)).toThrow(/ALPHA/);
});

test('a tube keeps its first diameter', () => {
  const tube = `${SPAN}; CTUBE,1,1,1,2; PTUBE,1,1,3.,1.,,5.; FORCE,1,2,,1.,1.`;
  expect(tip(tube).t1).toBeNear(1 / (200 * Math.PI));
});

test('a beam that is free to warp twists TL/GJ, whatever its CW', () => {
  const beam = `${BEAM}; MOMENT,1,2,,1.,1.; PBEAM,1,1,2.,3.,4.,,5.; ,0.; ,,,,,,,90.,90.`;
  expect(tip(beam).r1).toBeNear(10 / 2000);
});

test("a DBOX's blank thicknesses are those of its outer webs", () => {
  const pulled = `${BEAM}; FORCE,1,2,,1.,1.; PBEAML,1,1,,DBOX`;
  expect(tip(`${pulled}; ,10.,6.,5.,1.`).t1).toBeNear(0.01 / (60 - 7 * 4));
  expect(tip(`${pulled}; ,10.,6.,5.,1.,,2.`)).toEqual(
    tip(`${pulled}; ,10.,6.,5.,1.,1.,2.,1.,1.; ,2.,2.`),
  );
});

test('a missing or impossible dimension is named', () => {
  const hat = `${BEAM}; FORCE,1,2,,1.,1.; PBEAML,1,1,,HAT`;
  expect(() => tip(`${hat}; ,4.,1.,3.`)).toThrow('a HAT needs DIM4');
  expect(() => tip(`${hat}; ,4.,1.,2.,1.`)).toThrow('2 × DIM2 must be less than DIM3');
});

test('design variables and requests for more stations leave a bar as its property gives it', () => {
  const bar = `${SPAN}; CBAR,1,1,1,2,0.,1.,0.; PBAR,1,1,2.,3.,4.,5.; FORCE,1,2,,1.,1.
    CBARAO,1,FR,.5; DESVAR,1,AREA,7.; DVPREL1,1,PBAR,1,A; ,1,1.`;
  expect(tip(bar).t1).toBeNear(1 / 200);
});
