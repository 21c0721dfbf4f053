import { describe, expect, test } from 'vitest';
import { run } from '../testing.ts';
import { statics } from './statics.ts';

const MATERIAL = 'MAT1,1,1000.,400.,,,.001';
const CLAMPED = `GRID,1,,0.,,,,123456; GRID,2,,10.,,,,123456; ${MATERIAL}`;
const BAR = 'CBAR,1,1,1,2,0.,1.,0.';
const PBAR = 'PBAR,1,1,2.,3.,4.,5.; ,1.,0.,0.,1.';
const solved = (bulk, control = 'LOAD=1') => run(statics, control, bulk);
const six = ({ t1, t2, t3, r1, r2, r3 }) => [t1, t2, t3, r1, r2, r3];
const numbers = (row) =>
  Object.entries(row).flatMap(([key, value]) => (/subcase|element|end/.test(key) ? [] : value));
const column = ({ rows }, name) => rows('bar-forces').map((row) => row[name]);
const field = (x) => x.toExponential(15);

test('a uniform load on a clamped bar gives the end moments wL²/12', () => {
  const results = solved(`${CLAMPED}; ${BAR}; ${PBAR}; PLOAD1,1,1,FY,FR,0.,6.,1.,6.`);
  expect(column(results, 'moment_1')).toBeNear([50, 50]);
  expect(column(results, 'shear_1')).toBeNear([30, -30]);
  expect(results.row('bar-stresses').c).toBeNear(-50 / 3);
});

test('a triangular load gives wL²/30 and wL²/20', () => {
  const results = solved(`${CLAMPED}; ${BAR}; ${PBAR}; PLOAD1,1,1,FZE,LE,0.,0.,10.,6.`);
  expect(column(results, 'moment_2')).toBeNear([20, 30]);
});

test('a pin at one end raises the moment at the other to wL²/8', () => {
  const results = solved(`${CLAMPED}; ${BAR}; ,,6; ${PBAR}; PLOAD1,1,1,FY,FR,0.,6.,1.,6.`);
  expect(column(results, 'moment_1')).toBeNear([75, 0]);
  expect(column(results, 'shear_1')).toBeNear([37.5, -22.5]);
});

const TYPES = ['F', 'M'].flatMap((kind) => [...'XYZ'].map((axis) => kind + axis));
const beamAt = (t) => [2 + t, 3 + 6 * t, 9 - 5 * t, 1 - t, 5 + 3 * t].map(field).join(',');
const SECTIONS = {
  'a bar that shears': ['CBAR', (id) => `PBAR,${id},1,2.,30.,40.,5.; ,1.,2.; ,.5,.8`],
  'a bar with I12': ['CBAR', (id) => `PBAR,${id},1,2.,3.,4.,5.; ,1.,2.; ,,,1.5`],
  'a tapered beam off its shear centre': [
    'CBEAM',
    (id, a, b) => `PBEAM,${id},1,${beamAt(a)}; ,1.,2.; ,YESA,1.,${beamAt(b)}; ,.5,.8; ,,,,,.3,-.4`,
  ],
};

describe.each(Object.entries(SECTIONS))('%s, skew, pinned and offset', (_, [name, property]) => {
  // The axis runs from (1, 0, 1) to (3, 3, 7), and end B rests on springs.
  const frame = `GRID,1,,0.,0.,0.,,123456; GRID,2,,3.,4.,7.; ${MATERIAL}
    CBUSH,9,9,2,,,,,0; PBUSH,9,K,90.,80.,70.,600.,500.,400.`;
  const whole = `${frame}; ${name},1,1,1,2,0.,1.,0.; ,5,6,1.,0.,1.,0.,-1.; ${property(1, 0, 1)}`;
  const cut = `${frame}; GRID,3,,1.6,.9,2.8; ${property(1, 0, 0.3)}; ${property(2, 0.3, 1)}
    ${name},1,1,1,3,0.,1.,0.; ,5,,1.,0.,1.; ${name},2,2,3,2,0.,1.,0.; ,,6,,,,0.,-1.`;
  const outcome = ({ row, rows }) => [
    ...six(row('displacements', { grid: 2 })),
    ...six(row('spc-forces', { grid: 1 })),
    ...['bar-forces', 'bar-stresses'].flatMap((table) =>
      [rows(table)[0], rows(table).at(-1)].flatMap(numbers),
    ),
  ];

  test.each(TYPES)('a concentrated %s acts as it would on a grid there', (type) => {
    const along = [...'XYZ'].map((axis) => (axis === type[1] ? '1.' : '0.'));
    const onGrid = `${type[0] === 'F' ? 'FORCE' : 'MOMENT'},1,3,,5.,${along}`;
    expect(outcome(solved(`${whole}; PLOAD1,1,1,${type},LE,2.1,5.`))).toBeNear(
      outcome(solved(`${cut}; ${onGrid}`)),
      1e-9,
    );
  });

  test.each(TYPES)('a linear %sE is the sum of concentrated loads', (type) => {
    const gauss = [-1, 0, 1].map((k) => [(1 + k * Math.sqrt(0.6)) / 2, k ? 5 / 18 : 8 / 18]);
    const points = [...Array(12).keys()].flatMap((panel) =>
      gauss.map(([x, weight]) => {
        const t = (panel + x) / 12;
        return `PLOAD1,1,1,${type}E,FR,${field(0.2 + 0.6 * t)},${field(((3 - 4 * t) * 4.2 * weight) / 12)}`;
      }),
    );
    expect(outcome(solved(`${whole}; PLOAD1,1,1,${type}E,FR,.2,3.,.8,-1.`))).toBeNear(
      outcome(solved(`${whole}; ${points.join(';')}`)),
      1e-9,
    );
  });

  test('the forces on every grid balance', () => {
    const { rows } = solved(`${whole}; PLOAD1,1,1,FY,FR,.2,3.,.8,1.`, 'LOAD=1; GPFORCE=ALL');
    const totals = rows('force-balance', { source: 'total' }).flatMap(six);
    expect(totals).toHaveLength(12);
    expect(Math.hypot(...totals)).toBeLessThan(1e-10);
    const onGrids = rows('force-balance', { element: 1 });
    expect(onGrids[0].t2 + onGrids[1].t2).toBeNear(8.4);
  });
});

test.each([
  ['FY,LE,0.,1.,5.,1.', [0, 5]],
  ['FY,LEPR,0.,1.,5.,1.', [0, 3]],
  ['FX,FRPR,0.,1.,1.,1.', [4, 0]],
  ['FY,FRPR,.5,1.', [0, 1]],
  ['FYE,FRPR,0.,1.,1.,1.', [-4, 3]],
  ['FXE,LE,0.,2.,5.0001', [3, 4]],
])('on a slope of 4 in 3, %s has the resultant %j', (load, resultant) => {
  const slope = `GRID,1,,0.,,,,123456; GRID,2,,3.,4.; ${MATERIAL}; ${BAR}; ${PBAR}`;
  const { t1, t2 } = solved(`${slope}; PLOAD1,1,1,${load}`).row('spc-forces');
  expect([-t1, -t2]).toBeNear(resultant);
});

test('a load on the very end is felt by the section just inside it only if it must pass there', () => {
  const cantilever = `GRID,1,,0.,,,,123456; GRID,2,,10.; ${MATERIAL}; ${BAR}; ${PBAR}`;
  const results = solved(`${cantilever}; PLOAD1,1,1,FY,FR,0.,7.; PLOAD1,1,1,FY,FR,1.,2.`);
  expect(column(results, 'shear_1')).toBeNear([2, 2]);
  expect(results.row('spc-forces').t2).toBeNear(-9);
});

test('span loads combine, with one another and with heat, in a LOAD and in a SUBCOM', () => {
  const { row } = solved(
    `${CLAMPED}; ${BAR}; ${PBAR}; PLOAD1,1,1,FY,FR,0.,6.,1.,6.; PLOAD1,2,1,FY,FR,.5,8.
    LOAD,3,2.,1.,1,-1.5,2; TEMPD,7,10.`,
    `SUBCASE 1; LOAD=1; SUBCASE 2; LOAD=2; TEMP(LOAD)=7; SUBCOM 3; SUBSEQ=2.,-3.; SUBCASE 4; LOAD=3`,
  );
  const forces = [1, 2, 3, 4].map((subcase) => row('bar-forces', { subcase }));
  expect(forces.map(({ moment_1 }) => moment_1)).toBeNear([50, 10, 70, 70]);
  expect(forces.map(({ axial }) => axial)).toBeNear([0, -20, 60, 0]);
});

test('a beam without torsional stiffness still passes a torque to its ends', () => {
  const results = solved(
    `${CLAMPED}; CBEAM,1,1,1,2,0.,1.,0.; PBEAM,1,1,2.,3.,4.; PLOAD1,1,1,MX,FR,.25,4.`,
  );
  expect(column(results, 'torque')).toBeNear([3, -1]);
});

test.each([
  [`${BAR}; PLOAD1,1,1,FY,LE,0.,1.,11.,1.`, /X2.*beyond end B, which is at 10/],
  [`${BAR}; PLOAD1,1,1,FY,FR,2.,1.`, /X1.*beyond end B/],
  [`${BAR}; PLOAD1,1,1,FY,FR,.5,1.,.2,1.`, /less than X1/],
  [`${BAR}; PLOAD1,1,1,FY,FR,-.5,1.`, /negative/],
  [`${BAR}; ,4,4; PLOAD1,1,1,MX,FR,.5,1.`, /CBAR 1.*free to move/],
  [`${BAR}; ,26,6; PLOAD1,1,1,FY,FR,.5,1.`, /CBAR 1.*free to move/],
  ['CBAR,1,1,1,2,1.,0.,0.; PLOAD1,1,1,FY,FR,.5,1.', /lies along the axis/],
  ['CONROD,1,1,2,1,1.; PLOAD1,1,1,FX,FR,.5,1.', /not a bar or a beam/],
  [
    'CELBOW,1,2,1,2,0.,1.,0.,1; PELBOW,2,1,2.,3.,3.,6.; ,0.; ,,,,,,,10.,60.; PLOAD1,1,1,FY,FR,.5,1.',
    /CELBOW is not implemented/,
  ],
])('%s is refused', (cards, message) => {
  expect(() => solved(`${CLAMPED}; ${PBAR}; ${cards}`)).toThrow(message);
});
