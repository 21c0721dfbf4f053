import { solved } from '../../strake.ts';
import {
  cantileverGrids,
  cbeams,
  flexibilityAt,
  material,
  pbeam,
  rectangle,
  type Section,
} from '../beam-models.ts';
import { type Case, check, EXACT } from '../case.ts';
import { card, deck, type Point, real, repeat } from '../decks.ts';

const [E, NU, L, K] = [2e11, 0.25, 2, 5 / 6];
const G = E / (2 + 2 * NU);
const STEEL = material(E, NU);
const alongY = (): Point => [0, 1, 0];
const straightGrids = (n: number, length = L): string[] =>
  cantileverGrids(n, (t) => [length * t, 0, 0]);
const quarterCircle =
  (R: number) =>
  (t: number): Point => [R * Math.cos((Math.PI * t) / 2), R * Math.sin((Math.PI * t) / 2), 0];

/** Castigliano's tip deflections of a quarter circle: along its radius, and out of its plane. */
function arcDeflections(
  R: number,
  [A, I1, I2, J]: Section,
  E: number,
  G: number,
): [number, number] {
  const shear = R / (K * G * A);
  return [
    (Math.PI / 4) * (R ** 3 / (E * I1) + R / (E * A) + shear),
    R ** 3 * (Math.PI / (4 * E * I2) + (0.75 * Math.PI - 2) / (G * J)) + (Math.PI / 2) * shear,
  ];
}

const spanLoads: Case = {
  name: 'loads on the span of a beam',
  source:
    'One deep CBAR, or one CBEAM, under PLOAD1. Timoshenko beam theory, with Φ = 12EI/KGAL²: a cantilever under a uniform and a triangular load, a propped one, and a clamped beam with a force at a quarter of its span.',
  async run() {
    const section = rectangle(0.5, 0.2);
    const [A, I] = section;
    const phi = (12 * E * I) / (K * G * A * L * L);
    const properties = {
      CBAR: card('PBAR', 1, 1, ...section.map(real), ...repeat(10, () => ''), K, K),
      CBEAM: pbeam(1, K, section),
    };
    const control = [
      [1, 0],
      [2, 0],
      [1, 1],
      [3, 2],
    ].flatMap(([load, spc], k) => [
      `SUBCASE ${k + 1}`,
      `LOAD=${load}`,
      ...(spc ? [`SPC=${spc}`] : []),
    ]);
    const loads = [
      'PLOAD1,1,1,FY,FR,0.,1.,1.,1.',
      'PLOAD1,2,1,FYE,LE,0.,1.,2.,0.',
      'PLOAD1,3,1,FY,FR,.25,1.',
      'SPC1,1,2,2',
      'SPC1,2,26,2',
    ];
    const checks = Object.entries(properties).map(async ([name, property]) => {
      const bulk = [straightGrids(1), `${name},1,1,1,2,0.,1.,0.`, property, STEEL, loads];
      const results = await solved(deck(101, control, bulk));
      const [uniform, triangular] = await results.rows('displacements', { grid: 2 });
      const [, , propped, clamped] = await results.rows('bar-forces', { end: 'A' });
      const scale = L ** 4 / (E * I);
      const [a, b] = [L / 4, (3 * L) / 4];
      return [
        check(`${name} tip, uniform load`, scale * (1 / 8 + phi / 24), uniform.t2, EXACT),
        check(`${name} tip, triangular load`, scale * (1 / 30 + phi / 72), triangular.t2, EXACT),
        check(`${name} root moment, propped`, (L * L) / (8 + 2 * phi), propped.moment_1, EXACT),
        check(
          `${name} end moment, clamped`,
          (a * b * (b + (phi * L) / 2)) / (L * L * (1 + phi)),
          clamped.moment_1,
          EXACT,
        ),
      ];
    });
    return (await Promise.all(checks)).flat();
  },
};

const taperedBeam: Case = {
  name: 'tapered beam',
  source:
    'One CBEAM, rigid in shear, whose I falls linearly to a thousandth: the integrals of M m/EI in closed form. Then sixteen, for a wedge whose depth halves: 8(ln 2 − 5/8)PL³/EI. Its cubic I is taken as linear in each element, which errs by at most 0.3%.',
  async run() {
    const [I, b] = [1e-5, 1e-3];
    const [a, log] = [1 - b, -Math.log(b)];
    // ∫ (1 − ξ)ⁿ / (1 − aξ) dξ
    const integral = (n: number): number => (n === 0 ? log / a : (1 / n - b * integral(n - 1)) / a);
    const one = [
      straightGrids(1),
      cbeams(1, alongY),
      pbeam(1, 0, [0.01, I, I, I], [0.01, b * I, I, I]),
      STEEL,
    ];
    const tip = await flexibilityAt(2, one);
    const propped = await solved(
      deck(101, ['LOAD=1', 'SPC=1'], [...one, 'PLOAD1,1,1,FY,FR,0.,1.,1.,1.', 'SPC1,1,2,2']),
    );
    const depth = (i: number): Section => rectangle(0.2 * (1 - i / 32), 0.1);
    const elements = repeat(16, (i) => [
      card('CBEAM', i + 1, i + 1, i + 1, i + 2, '0.', '1.', '0.'),
      pbeam(i + 1, 0, depth(i), depth(i + 1)),
    ]);
    const wedge = await flexibilityAt(17, [straightGrids(16), elements, STEEL]);
    return [
      check('tip deflection under a force', (L ** 3 * integral(2)) / (E * I), tip[1].t2, EXACT),
      check('tip rotation under a moment', (L * integral(0)) / (E * I), tip[5].r3, EXACT),
      check(
        'force of a prop, under a uniform load',
        (-L * integral(3)) / (2 * integral(2)),
        (await propped.row('spc-forces', { grid: 2 })).t2,
        EXACT,
      ),
      check(
        'tip deflection of the wedge',
        (8 * (Math.LN2 - 5 / 8) * L ** 3) / (E * depth(0)[1]),
        wedge[1].t2,
        3e-3,
      ),
    ];
  },
};

const channel: Case = {
  name: 'channel about its shear centre',
  source:
    'A cantilever of PBEAML CHAN, free to warp. Thin-wall theory, good to t/b = 1%: the shear centre is 3b²/(6b + h) behind the web, and J = (2b + h)t³/3. The grids are on the shear centres, or by offsets on the centroids.',
  async run() {
    const [b, h, t] = [0.05, 0.1, 5e-4];
    const centroid = (b * b) / (2 * b + h);
    const d = centroid + (3 * b * b) / (6 * b + h);
    const J = ((2 * b + h) * t ** 3) / 3;
    const I2 = (2 * t * b ** 3) / 3 - (2 * b + h) * t * centroid ** 2;
    const tipWith = (offset: number): ReturnType<typeof flexibilityAt> =>
      flexibilityAt(2, [
        straightGrids(1),
        card(
          'CBEAM',
          1,
          1,
          1,
          2,
          '0.',
          '1.',
          '0.',
          '',
          '',
          '',
          ...[0, 0, offset, 0, 0, offset].map(real),
        ),
        card('PBEAML', 1, 1, '', 'CHAN', '', '', '', '', b + t / 2, h + t, t, t),
        STEEL,
      ]);
    const [onShearCentre, onCentroid] = [await tipWith(0), await tipWith(-d)];
    const twist = (-d * L) / (G * J);
    return [
      check('twist, loaded at the centroid', twist, onCentroid[1].r1, 0.01),
      check('twist, loaded at the shear centre, over that', 0, onShearCentre[1].r1 / twist, EXACT),
      check('sideways motion of the centroid under a torque', twist, onCentroid[3].t2, 0.01),
      check(
        'deflection, pulled along the shear centres',
        (d * L * L) / (2 * E * I2),
        onShearCentre[0].t3,
        0.01,
      ),
    ];
  },
};

const elbows: Case = {
  name: 'curved beam of elbows',
  source:
    "A quarter circle of three CELBOWs, with unit loads at its tip. Castigliano's theorem, with stretch and shear.",
  async run() {
    const [R, section] = [0.5, rectangle(0.1, 0.06)];
    const place = quarterCircle(R);
    const tip = await flexibilityAt(4, [
      cantileverGrids(3, place),
      repeat(3, (i) =>
        card('CELBOW', i + 1, 1, i + 1, i + 2, ...place(i / 3).map((x) => real(-x)), 1),
      ),
      card(
        'PELBOW',
        1,
        1,
        ...section.map(real),
        '',
        '',
        '0.',
        ...repeat(7, () => ''),
        K,
        K,
        '',
        '',
        '',
        '',
        R,
        '30.',
      ),
      STEEL,
    ]);
    const [radial, across] = arcDeflections(R, section, E, G);
    return [
      check('deflection along the radius', radial, tip[1].t2, EXACT),
      check('deflection out of the plane', across, tip[2].t3, EXACT),
      check(
        'rotation under a moment in the plane',
        (Math.PI * R) / (2 * E * section[1]),
        tip[5].r3,
        EXACT,
      ),
    ];
  },
};

const straightBeam: Case = {
  name: 'MacNeal-Harder straight beam of CBEAMs',
  source:
    "Six CBEAMs. MacNeal and Harder (1985), to the figures that they print. The twist is Saint-Venant's, for their 0.03208 is 6% below it.",
  async run() {
    const tip = await flexibilityAt(7, [
      straightGrids(6, 6),
      cbeams(6, alongY),
      pbeam(1, K, rectangle(0.2, 0.1)),
      material(1e7, 0.3),
    ]);
    return [
      check('extension', 3e-5, tip[0].t1, EXACT),
      check('in-plane shear', 0.1081, tip[1].t2, 5e-4),
      check('out-of-plane shear', 0.4321, tip[2].t3, 1.2e-4),
      check('twist', 0.0341, tip[3].r1, 1.5e-3),
    ];
  },
};

const curvedBeam: Case = {
  name: 'MacNeal-Harder curved beam of CBEAMs',
  source:
    "Six CBEAMs, against MacNeal and Harder (1985), and 48 against Castigliano's theorem for the arc. Chords that each span θ err by about θ²/4.",
  async run() {
    const [R, section] = [4.22, rectangle(0.2, 0.1)];
    const place = quarterCircle(R);
    const tipOf = (n: number): ReturnType<typeof flexibilityAt> =>
      flexibilityAt(n + 1, [
        cantileverGrids(n, place),
        cbeams(n, place),
        pbeam(1, K, section),
        material(1e7, 0.25),
      ]);
    const [coarse, fine] = [await tipOf(6), await tipOf(48)];
    const [radial, across] = arcDeflections(R, section, 1e7, 4e6);
    return [
      check('in-plane, 6 elements', 0.08734, coarse[1].t2, 0.02),
      check('out-of-plane, 6 elements', 0.5022, coarse[2].t3, 0.02),
      check('in-plane, 48 elements', radial, fine[1].t2, 3e-4),
      check('out-of-plane, 48 elements', across, fine[2].t3, 3e-4),
    ];
  },
};

const twistedBeam: Case = {
  name: 'MacNeal-Harder twisted beam of CBEAMs',
  source:
    'Twelve prismatic CBEAMs, each turned θ = 7.5° from the last, which errs by about θ²/2. MacNeal and Harder (1985).',
  async run() {
    const tip = await flexibilityAt(13, [
      straightGrids(12, 12),
      cbeams(12, (t) => [0, Math.cos((Math.PI * t) / 2), Math.sin((Math.PI * t) / 2)]),
      pbeam(1, K, rectangle(1.1, 0.32)),
      material(29e6, 0.22),
    ]);
    return [
      check("along the tip's width", 0.005424, tip[2].t3, 0.01),
      check("along the tip's thickness", 0.001754, tip[1].t2, 0.01),
    ];
  },
};

export default [spanLoads, taperedBeam, channel, elbows, straightBeam, curvedBeam, twistedBeam];
