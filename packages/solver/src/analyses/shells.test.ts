import { describe, expect, test } from 'vitest';
import { run } from '../testing.ts';
import { statics } from './statics.ts';

const real = (x) => x.toExponential(15).toUpperCase();
const PATTERNS = {
  CQUAD4: ['00 20 22 02'],
  CTRIA3: ['00 20 22', '00 22 02'],
  CQUAD8: ['00 20 22 02 10 21 12 01'],
  CTRIA6: ['00 20 22 10 21 11', '00 22 02 11 12 01'],
};
const CARDS = Object.keys(PATTERNS);
const card = (name, ...fields) =>
  `${name},${fields.map((field, k) => (k > 0 && k % 8 === 0 ? `;,${field}` : k ? `,${field}` : field)).join('')}`;

/** A strip of unit width along x, of `n` unit squares. Grid 100i + j + 1 is at (i/2, j/2). */
function strip(name, { n = 2, after = [], place = (x, y) => [x, y, 0] } = {}) {
  const cells = Array.from({ length: n }, (_, i) =>
    PATTERNS[name].map((steps) => steps.split(' ').map(([a, b]) => 100 * (2 * i + +a) + +b + 1)),
  ).flat();
  const ids = [...new Set(cells.flat())];
  const shares = ids.includes(2) ? [1 / 6, 2 / 3, 1 / 6] : [1 / 2, 0, 1 / 2];
  const atEnd = (kind, vector, set = 1) =>
    shares
      .flatMap((share, j) =>
        share ? card(kind, set, 200 * n + j + 1, '', real(share), ...vector.map(real)) : [],
      )
      .join(';');
  const bulk = [
    ...ids.map((id) =>
      card('GRID', id, '', ...place(Math.floor(id / 100) / 2, ((id % 100) - 1) / 2).map(real)),
    ),
    ...cells.map((grids, k) => card(name, k + 1, 1, ...grids, ...after)),
    'SPC1,1,123456,1,THRU,3',
  ].join(';');
  return { bulk, tip: 200 * n + 1, atEnd, count: cells.length };
}
const STEEL = 'MAT1,1,1.2+4,,0.,2.,.001';
const PLATE = `PSHELL,1,1,.1,1,,1; ${STEEL}`; // EI = 1, EA = 1200
const solved = (bulk, control = 'LOAD=1', options) =>
  run(statics, `SPC=1; ${control}`, bulk, options);
const centre = { element: 1, grid: undefined };

describe.each(CARDS)('%s', (name) => {
  const { bulk, tip, atEnd, count } = strip(name);

  test('an end moment bends a strip into a circle, and stretches its lower face', () => {
    const results = solved(
      `${bulk}; ${PLATE}; ${atEnd('MOMENT', [0, -1, 0])}`,
      'LOAD=1; STRESS(CORNER)=ALL',
    );
    expect(results.row('displacements', { grid: tip })).toBeNear({ t3: 2, r2: -2 }, 1e-8);
    const rows = results.rows('shell-stresses', { element: 1, fibre: 1 });
    expect(rows).toHaveLength(name.includes('QUAD') ? 5 : 4);
    for (const row of rows) expect(row).toBeNear({ z: -0.05, sx: 600 }, 1e-8);
    expect(results.row('shell-forces', centre).mx).toBeNear(1, 1e-8);
    expect(results.row('shell-strains', { ...centre, fibre: 2 }).ex).toBeNear(-0.05, 1e-8);
  });

  test.each([
    ['flexible', PLATE],
    ['rigid', `PSHELL,1,1,.1,1; ${STEEL}`],
  ])('%s in shear, a long strip carries its end load as a shear force', (_, property) => {
    const long = strip(name, { n: 8 });
    const results = solved(`${long.bulk}; ${property}; ${long.atEnd('FORCE', [0, 0, 1])}`);
    expect(results.row('displacements', { grid: long.tip }).t3).toBeNear(512 / 3, 3e-3);
    const middle = results.row('shell-forces', { element: long.count / 2 + 1, grid: undefined });
    expect(middle.qx).toBeNear(1, name === 'CTRIA3' ? 0.25 : 0.02);
  });

  test('a free strip grows and curls with heat, without stress', () => {
    const results = solved(
      `${bulk}; ${PLATE}; TEMPP1,1,1,0.,30.; ,2,THRU,${count}`.replace(
        '123456,1,THRU,3',
        '123456,1',
      ),
      'TEMP(LOAD)=1',
    );
    expect(results.row('displacements', { grid: tip }).t3).toBeNear((-0.03 * 4) / 2, 1e-7);
    for (const row of results.rows('shell-stresses')) expect(row.von_mises).toBeLessThan(1e-6);
  });

  test('pressure and weight add up to their totals', () => {
    const total = (load) =>
      solved(`${bulk}; ${PLATE}; ${load}`)
        .rows('applied-loads')
        .reduce((sum, { t3 }) => sum + t3, 0);
    expect(total(`PLOAD4,1,1,3.,,,,THRU,${count}`)).toBeNear(6);
    expect(total(`PLOAD2,1,3.,1,THRU,${count}`)).toBeNear(6);
    expect(total('GRAV,1,,10.,0.,0.,1.')).toBeNear(4);
  });

  test('a membrane has no bending stiffness, and a plate no membrane stiffness', () => {
    const stretched = solved(`${bulk}; PSHELL,1,1,.1; ${STEEL}; ${atEnd('FORCE', [600, 0, 0])}`);
    expect(stretched.row('displacements', { grid: tip }).t1).toBeNear(1, 1e-9);
    const bent = solved(`${bulk}; PSHELL,1,,.1,1,2.; ${STEEL}; ${atEnd('MOMENT', [0, -1, 0])}`);
    expect(bent.row('displacements', { grid: tip }).t3).toBeNear(1, 1e-7);
    expect(bent.row('shell-stresses', { ...centre, fibre: 1 }).sx).toBeNear(300, 1e-7);
  });

  test('an offset and a Z0 both make a pull eccentric', () => {
    const after = name === 'CQUAD8' ? ['', '', '', '', '', '.05'] : ['', '.05'];
    const pull = atEnd('FORCE', [20, 0, 0]);
    const expected = { t3: 2, t1: (20 * 2) / 1200 + 0.05 * 2 };
    for (const deck of [
      `${strip(name, { after }).bulk}; ${PLATE}`,
      `${bulk}; PCOMP,1,0.; ,1,.1; ${STEEL}`,
    ]) {
      const results = solved(`${deck}; ${pull}; PARAM,GRDPNT,0`);
      expect(results.row('displacements', { grid: tip })).toBeNear(expected, 1e-7);
      expect(results.row('shell-stresses', { ...centre, fibre: 1 }).sx).toBeNear(800, 1e-7);
      expect(results.row('weight').cg_z).toBeNear(0.05);
    }
  });

  test('a folded one is an error that names it', () => {
    const folded = strip(name, { place: (x, y) => [x, x === 2 ? y * 0 : y, 0] });
    expect(() => solved(`${folded.bulk}; ${PLATE}`, '')).toThrow(new RegExp(`${name} [23]`));
  });
});

describe('the tie about the normal', () => {
  const { bulk, tip, atEnd } = strip('CQUAD4', { n: 10 });
  const bentInPlane = (extra, dialect = 'msc') =>
    solved(
      `${bulk}; ${PLATE}; FORCE,1,${tip},,1.,1.; FORCE,1,${tip + 2},,1.,-1.; ${extra}`,
      'LOAD=1',
      { dialect },
    ).row('displacements', { grid: tip });

  test.each([
    '',
    'GRDSET,,,,,,,6',
    'GRDSET,,,,,,,3456',
    'SPC1,1,6,1,THRU,1003',
    'PARAM,K6ROT,100.',
  ])('does not stiffen a membrane, with "%s"', (extra) =>
    expect(bentInPlane(extra).t2).toBeNear(100 / 2 / 100, 1e-9),
  );

  test('does not stiffen a tilted membrane whose nearest rotation is fixed', () => {
    const tilted = strip('CQUAD4', { n: 10, place: (x, y) => [x, 0.8 * y, 0.6 * y] }).bulk;
    const couple = `FORCE,1,${tip},,1.,1.; FORCE,1,${tip + 2},,1.,-1.`;
    const results = solved(`${tilted}; ${PLATE}; ${couple}; GRDSET,,,,,,,6`);
    expect(results.row('displacements', { grid: tip })).toBeNear({ t2: 0.4, t3: 0.3 }, 1e-8);
  });

  test('gives the grids the rotation of the membrane, without AUTOSPC', () => {
    expect(bentInPlane('', 'cosmic').r3).toBeNear(10 / 100, 1e-9);
  });

  test('carries a moment about the normal into the membrane', () => {
    const results = solved(`${bulk}; ${PLATE}; ${atEnd('MOMENT', [0, 0, 1])}`);
    expect(results.row('displacements', { grid: 1001 }).t2).toBeNear(25 / 2 / 100, 1e-6);
  });

  test('lets an angle section bend as a beam', () => {
    const flange = Array.from({ length: 11 }, (_, i) => `GRID,${5000 + i},,${i}.,0.,1.`);
    const web = Array.from({ length: 10 }, (_, i) =>
      card('CQUAD4', 100 + i, 1, 200 * i + 1, 200 * i + 201, 5001 + i, 5000 + i),
    );
    const couple = `FORCE,1,${tip},,-2.,1.; FORCE,1,${tip + 2},,1.,1.; FORCE,1,5010,,1.,1.`;
    const results = solved(
      `${bulk}; ${flange.join(';')}; ${web.join(';')}; SPC1,1,123456,5000; ${PLATE}; ${couple}`,
    );
    // About its weak axis I = t/12 + t³/12, and the moment is √2; the corner moves √2 L²/2EI diagonally.
    expect(results.row('displacements', { grid: tip }).t2).toBeNear(-50 / 101, 3e-3);
  });
});

describe('sections', () => {
  const { bulk, tip, atEnd } = strip('CQUAD4');
  const pull = atEnd('FORCE', [1, 0, 0]);
  const PLY = 'MAT8,2,1000.,100.,0.,50.; PSHELL,1,2,1.,2';

  test.each([
    ['90.', ''],
    ['7', 'CORD2R,7,,0.,0.,0.,0.,0.,1.; ,0.,1.,0.'],
  ])('the material axis follows %s', (axis, system) => {
    const results = solved(
      `${strip('CQUAD4', { after: [axis] }).bulk}; ${PLY}; ${pull}; ${system}`,
    );
    expect(results.row('displacements', { grid: tip }).t1).toBeNear(2 / 100);
    expect(results.row('shell-stresses', { ...centre, fibre: 1 }).sx).toBeNear(1);
  });

  test("COSMIC's PSHELL gives default material and stress axes", () => {
    const results = solved(`${bulk}; ${PLY}; ,,,,90.,45.; ${pull}`, 'LOAD=1', {
      dialect: 'cosmic',
    });
    expect(results.row('displacements', { grid: tip }).t1).toBeNear(2 / 100);
    expect(results.row('shell-stresses', { ...centre, fibre: 1 })).toBeNear({ sx: 0.5, sxy: -0.5 });
  });

  test("MSC's x axis halves the angle of the diagonals, and COSMIC's lies along side 1-2", () => {
    const skewed = strip('CQUAD4', { place: (x, y) => [x + y, y, 0] });
    const deck = `${skewed.bulk}; ${PLATE}; ${pull}`;
    const angle = (dialect) =>
      solved(deck, 'LOAD=1', { dialect }).row('shell-stresses', { ...centre, fibre: 1 }).angle;
    expect(angle('msc') - angle('cosmic')).toBeNear(
      (90 - (Math.atan(0.5) * 180) / Math.PI) / 2,
      1e-9,
    );
  });

  test.each([
    ['', '.1,.3,.3,.1'],
    ['1', ',3.,3.,'],
  ])('thickness varies, with TFLAG "%s"', (flag, thicknesses) => {
    const one = strip('CQUAD4', { n: 1, after: ['', '', '', flag, ...thicknesses.split(',')] });
    const results = solved(
      `${one.bulk}; ${PLATE}; ${one.atEnd('FORCE', [1, 0, 0])}; PARAM,GRDPNT,0`,
    );
    expect(results.row('displacements', { grid: one.tip }).t1).toBeNear(
      Math.log(3) / 0.2 / 1.2e4,
      0.01,
    );
    expect(results.row('weight')).toBeNear({ mass: 0.4, cg_x: 7 / 12 });
    expect(results.row('shell-stresses', { ...centre, fibre: 2 }).z).toBeNear(0.1);
  });

  test('MID4 couples as a laminate off its reference plane does', () => {
    const coupled = `PSHELL,1,1,.1,1,4.; ,,,4; MAT2,4,-6000.,,,-6000.,,-3000.; ${STEEL}`;
    expect(
      solved(`${bulk}; ${coupled}; ${atEnd('FORCE', [20, 0, 0])}`).row('displacements', {
        grid: tip,
      }).t3,
    ).toBeNear(2, 1e-8);
  });

  test('a side without its mid-side grid joins a CQUAD8 to a CQUAD4', () => {
    const grids = 'GRID,2,,0.,.5; GRID,101,,.5,0.; GRID,103,,.5,1.';
    const mixed = `${bulk.replace('CQUAD4,1,1,1,201,203,3', 'CQUAD8,1,1,1,201,203,3,101,;,103,2')}; ${grids}`;
    const results = solved(
      `${mixed}; ${PLATE}; ${atEnd('MOMENT', [0, -1, 0])}; ${atEnd('FORCE', [600, 0, 0])}`,
    );
    expect(results.row('displacements', { grid: tip })).toBeNear({ t1: 1, t3: 2 }, 1e-8);
  });

  test('F1 gives a shear panel rods along its sides, which expand with heat', () => {
    const panel = `${strip('CQUAD4').bulk.replaceAll('CQUAD4', 'CSHEAR')}; ${STEEL}; ${pull}; TEMPD,2,10.`;
    const stretch = (f1, control) =>
      solved(`${panel}; PSHEAR,1,1,.1,,${f1},1.`, control).row('displacements', { grid: tip }).t1;
    expect(stretch('1.')).toBeNear(2 / 1200);
    expect(stretch('30.')).toBeNear(2 / 3600);
    expect(stretch('1.', 'TEMP(LOAD)=2')).toBeNear(0.02);
  });
});

describe('loads on a unit square', () => {
  const { bulk } = strip('CQUAD4', { n: 1 });
  const forces = (load, t) => {
    const results = solved(`${bulk}; ${PLATE}; ${load}`);
    return [1, 201, 203, 3].map((grid) => results.row('applied-loads', { grid })?.[t] ?? 0);
  };

  test.each([
    ['PLOAD4,1,1,36.,0.,0.,0.', 't3', [4, 2, 1, 2]],
    ['PLOAD4,1,1,4.; ,,0.,5.,0.', 't2', [1, 1, 1, 1]],
    ['PLOAD4,1,1,,6.,12.; ,,,,,LINE', 't1', [0, 4, 5, 0]],
    ['PLOAD4,1,1,2.; ,,,,,LINE,TANG', 't1', [1, 1, 0, 0]],
    ['PLOAD4,1,1,2.,2.,2.,2.; ,,,,,LINE,Z', 't3', [2, 2, 2, 2]],
  ])('%s', (load, component, expected) => expect(forces(load, component)).toBeNear(expected));

  test.each([
    ['TEMPP1,1,1,0.,200.', [120, -120]],
    ['TEMPP1,1,1,0.,200.,-10.,20.', [120, -240]],
    ['TEMPP2,1,1,0.,-.2,-.2,0.,-10.,10.', [120, -120]],
    ['TEMPP3,1,1,0.,0.,1.,10.,2.,40.', [0, -480]],
  ])('held all round, %s gives -EαT in each face', (temperatures, expected) => {
    const results = solved(
      `${bulk}; ${PLATE}; GRDSET,,,,,,,123456; ${temperatures}`,
      'TEMP(LOAD)=1',
    );
    expect(results.rows('shell-stresses').map(({ sx }) => sx)).toBeNear(expected);
  });
});

describe('laminates', () => {
  const { bulk, tip, atEnd } = strip('CQUAD4');
  const PLY = 'MAT8,2,1000.,100.,0.,50.,40.,40.,1.; ,.001,.01,,20.,10.,2.,8.,4.';
  const [pull, bend] = [atEnd('FORCE', [1, 0, 0]), atEnd('MOMENT', [0, -1, 0])];
  const CROSS = ',2,.25,0.,,,,90.';
  const tipOf = (property, load, options) =>
    solved(`${bulk}; ${PLY}; ${property}; ${load}`, 'LOAD=1', options).row('displacements', {
      grid: tip,
    });
  const D = (1000 * 7 + 100) / 96;

  test.each([
    `PCOMP,1,,,,,,,SYM; ${CROSS}`,
    `PCOMP,1; ${CROSS}; ,,,90.,,,,0.`,
    'PCOMPG,1,,,,,,,SYM; ,11,2,.25; ,12,,,90.',
    'PCOMP1,1,,,,,2,.25; ,0.,90.,90.,0.',
    'PCOMP2,1,,,,,2; ,.25,0.,.5,90.,.25,0.',
  ])('%s is [0/90]s', (property) => {
    expect(tipOf(property, `${pull}; ${bend}`)).toBeNear({ t1: 2 / 550, t3: 2 / D });
  });

  test("a blank angle is 0 in MSC's dialect, and the previous ply's in COSMIC's", () => {
    const property = 'PCOMP,1,,,,,,,SYM; ,2,.25,90.,,2';
    expect(tipOf(property, pull).t1).toBeNear(2 / 550);
    expect(tipOf(property, pull, { dialect: 'cosmic' }).t1).toBeNear(2 / 100);
  });

  test.each([
    ['MEM', pull, { t1: 4 / 550 }],
    ['SYMMEM', pull, { t1: 2 / 550 }],
    ['BEND', bend, { t3: 2 / (550 / 96) }],
    ['SMEAR', `${pull}; ${bend}`, { t1: 4 / 550, t3: 2 / (550 / 96) }],
    ['SMCORE', bend, { t3: 16 / D }],
  ])('%s', (lam, load, expected) =>
    expect(tipOf(`PCOMP,1,,,,,,,${lam}; ${CROSS}`, load)).toBeNear(expected),
  );

  test('a bimetal strip curls by 3ΔαΔT/2t, from TREF', () => {
    const pair = 'PCOMP,1,,,,,20.; ,1,.05,,,3; MAT1,3,1.2+4,,0.,,.002; TEMPD,1,30.';
    const results = solved(`${bulk.replace('1,THRU,3', '1')}; ${STEEL}; ${pair}`, 'TEMP(LOAD)=1');
    expect(results.row('displacements', { grid: tip }).r2).toBeNear((2 * 1.5 * 0.01) / 0.1, 1e-9);
    expect(results.rows('ply-stresses', { element: 1 }).map(({ s1 }) => s1)).toBeNear(
      [15, -15],
      1e-9,
    );
  });

  test('MATT8 takes a ply at its temperature', () => {
    const hot = 'PCOMP,1; ,2,1.; MATT8,2,5; TABLEM1,5; ,0.,1000.,100.,500.,ENDT; TEMPD,9,50.';
    expect(
      solved(`${bulk}; ${PLY}; ${hot}; ${pull}`, 'LOAD=1; TEMP(MAT)=9').row('displacements', {
        grid: tip,
      }).t1,
    ).toBeNear(2 / 750);
  });

  test('like plies have the shear stiffness 5Gt/6, and a parabola of shear between them', () => {
    const results = solved(
      `${bulk}; ${STEEL}; PCOMP,1,,,30.,,,,SYM; ,1,.025,,,1; ${atEnd('FORCE', [0, 0, 1])}`,
    );
    expect(results.row('displacements', { grid: tip }).t3).toBeNear(8 / 3 + 2 / 500, 1e-9);
    expect(results.rows('ply-stresses', { element: 1 }).map(({ sxz }) => sxz)).toBeNear(
      [11.25, 15, 11.25, 0],
      1e-8,
    );
    expect(results.row('ply-failures', { element: 1, ply: 2 }).bond_index).toBeNear(0.5, 1e-8);
  });

  // A ply at 45° under σx = −2 has σ1 = σ2 = −1 and τ = 1. Xt = 20, Xc = 10, Yt = 2, Yc = 8, S = 4.
  const quadratic = 0.05 - 0.375 + 1 / 200 + 1 / 16 + 1 / 16;
  test.each([
    ['HILL', 1 / 100 - 1 / 400 + 1 / 64 + 1 / 16],
    ['HOFF', quadratic - 1 / 200],
    ['TSAI', quadratic],
    ['STRESS', 1 / 4],
    ['STRN', 1 / 4],
  ])('the failure index of %s', (theory, index) => {
    const free = bulk.replace('SPC1,1,123456,1,THRU,3', 'SPC1,1,123456,1; FORCE,1,3,,1.,1.');
    const results = solved(
      `${free}; ${PLY}; PCOMP,1,,,,${theory}; ,2,1.,45.; ${atEnd('FORCE', [-2, 0, 0])}`,
    );
    expect(results.row('ply-stresses', { element: 1 })).toBeNear({ s1: -1, s2: -1, s12: 1 }, 1e-9);
    expect(results.row('ply-strains', { element: 1 })).toBeNear(
      { e1: -0.001, e2: -0.01, e12: 0.02 },
      1e-9,
    );
    expect(results.row('ply-failures', { element: 1 }).ply_index).toBeNear(index, 1e-9);
  });
});

test.each([
  ['PSHELL,1,,.1', /needs MID1 or MID2/],
  ['PSHELL,1,1', /thickness at corner 1/],
  ['PSHELL,1,1,.1; ,,,,,,.5', /an offset needs/],
  ['PSHELL,1,1,.1; ,,,,7; CORD2R,7,,0.,0.,0.,1.,0.,0.; ,0.,0.,1.', /along its normal/],
  ['PCOMP,1; ,1', /ply 1 needs a positive thickness/],
  ['PCOMP,1; ,2,1.; MAT8,2,1.,4.,.6', /less than E1\/E2/],
  ['PCOMP,1; ,1,1.; TEMPP2,5,1; ,2', /TEMPP2 on a laminate is not implemented/],
])('%s is refused', (property, message) => {
  const control = property.includes('TEMPP2') ? 'TEMP(LOAD)=5' : '';
  expect(() => solved(`${strip('CQUAD4').bulk}; ${STEEL}; ${property}`, control)).toThrow(message);
});
