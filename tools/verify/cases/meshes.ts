/** Descriptions that go through `strake mesh | strake solve` as they stand. */
import { readFileSync } from 'node:fs';
import { meshed, type Row, solved, type Solved } from '../../strake.ts';
import { type Case, check, type Check, EXACT } from '../case.ts';

const [E, NU] = [1000, 0.3];
const STATICS = { materials: { m: { e: E, nu: NU } }, analysis: { type: 'statics' } };
const SOLID = { s: { type: 'solid', material: 'm' } };

function fixture(name: string): object {
  return JSON.parse(
    readFileSync(new URL(`../../../fixtures/mesh/${name}.json`, import.meta.url), 'utf8'),
  );
}

async function run(description: object): Promise<Solved> {
  return solved(await meshed(description));
}

/** The displacements of the one grid that a rule for a set picks. */
async function motionAt(description: object, rule: object): Promise<Row> {
  const report = await meshed({ ...description, sets: { probe: rule } }, '--report', 'json');
  const [grid] = JSON.parse(report).names.probe.grids;
  return (await run(description)).row('displacements', { grid });
}

const hole: Case = {
  name: 'meshed plate with a hole',
  source:
    "fixtures/mesh/hole.json: a strip in tension, with a hole a fifth as wide. Howland's stress at the hole is 3.14 times that on the gross section.",
  async run() {
    const rows = await (await run(fixture('hole'))).rows('shell-stresses');
    return [
      check('stress concentration', 3.14, Math.max(...rows.map(({ major }) => major)) / 100, 5e-3),
    ];
  },
};

const spheres: Case = {
  name: 'meshed spheres under pressure',
  source:
    "An eighth of a thin sphere of quadratic shells grows by pR²(1 − ν)/2Et. In a thick one of quadratic solids, with radii 1 and 2, the bore grows by Lamé's pa((1 − 2ν)a³ + (1 + ν)b³/2)/E(b³ − a³).",
  async run() {
    const octant = { ...STATICS, order: 2 };
    const planes = (names: string[]): object[] =>
      names.map((on, k) => ({ on, symmetry: 'xyz'[k] }));
    const thin = {
      ...octant,
      properties: { s: { type: 'shell', material: 'm', thickness: 0.01 } },
      parts: { p: { shape: 'sphere', radius: 1, latitudes: [0, 90], angle: 90, divisions: 8 } },
      supports: planes(['p.theta1', 'p.theta0', 'p.bottom']),
      loads: [{ on: 'p', pressure: 1 }],
    };
    const steps = [{ do: 'revolve', axis: 'x', angle: 90, divisions: 6 }];
    const thick = {
      ...octant,
      properties: SOLID,
      parts: {
        p: {
          shape: 'disc',
          hole: 1,
          radius: 2,
          angle: 90,
          divisions: [{ count: 5, ratio: 3 }, 6],
          steps,
        },
      },
      supports: planes(['p.theta1', 'p.end', 'p.start']),
      loads: [{ on: 'p.inner', pressure: 1 }],
    };
    const [membrane, lame] = [(1 - NU) / (2 * E * 0.01), (1 - 2 * NU + 4 * (1 + NU)) / (7 * E)];
    return [
      check('thin, at the equator', membrane, (await motionAt(thin, { x: 1 })).t1, 1e-3),
      check('thin, at the pole', membrane, (await motionAt(thin, { z: 1 })).t3, 5e-3),
      check('thick, at the equator', lame, (await motionAt(thick, { x: 0, y: 1, z: 0 })).t2, 2e-3),
      check('thick, at the pole', lame, (await motionAt(thick, { x: 1, r: 1, z: 0 })).t1, 5e-3),
    ];
  },
};

const crack: Case = {
  name: 'meshed edge crack',
  source:
    "fixtures/mesh/crack.json: a strip in tension, cracked half way across. Tada's K is 2.826 σ√(πa), and the same for that pressure on the crack's faces.",
  async run() {
    const K = 2.826 * 100 * Math.sqrt(10 * Math.PI);
    const variants: [string, object, number][] = [
      ['quadratic', {}, 5e-3],
      [
        'pressure on the faces',
        { loads: [{ on: ['strip.upper', 'strip.lower'], pressure: 100 }] },
        1e-2,
      ],
      ['linear COSMIC cards', { order: 1, dialect: 'cosmic', refine: 3 }, 2e-2],
    ];
    const checks: Check[] = [];
    for (const [name, keys, limit] of variants) {
      const row = await (await run({ ...fixture('crack'), ...keys })).row('stress-intensities');
      checks.push(check(`K_I, ${name}`, K, row.k1, limit));
    }
    return checks;
  },
};

const squeezed: Case = {
  name: 'meshed solids under all-round pressure',
  source:
    'A pressure on every free face shrinks any body by p(1 − 2ν)/E. The eighth of a ball has bricks, wedges, pyramids and tetrahedra, with a loaded face of each.',
  async run() {
    const turn = { do: 'revolve', axis: 'x', angle: 90, divisions: 3 };
    const ball = { shape: 'disc', radius: 1, angle: 90, divisions: [2, 3], steps: [turn] };
    const rod = {
      shape: 'disc',
      radius: 1,
      angle: 90,
      divisions: [2, 3],
      steps: [{ do: 'extrude', by: [0, 0, 1], divisions: 2 }],
    };
    const box = { shape: 'box', size: [1, 1, 1], divisions: 2 };
    const bodies: [string, object, string[], string[], object][] = [
      ['ball', ball, ['theta1', 'end', 'start'], ['outer'], { order: 1 }],
      [
        'ball, loaded on a cut',
        ball,
        ['theta1', 'end', 'start'],
        ['outer', 'start', 'end', 'theta1'],
        { order: 2 },
      ],
      ['COSMIC rod', rod, ['theta1', 'theta0', 'start'], ['outer', 'end'], { dialect: 'cosmic' }],
      [
        'COSMIC quadratic box',
        box,
        ['x0', 'y0', 'z0'],
        ['x1', 'y1', 'z1'],
        { dialect: 'cosmic', order: 2 },
      ],
    ];
    const checks: Check[] = [];
    for (const [name, p, planes, faces, keys] of bodies) {
      const supports = planes.map((face, k) => ({ on: `p.${face}`, symmetry: 'xyz'[k] }));
      const loads = [{ on: faces.map((face) => `p.${face}`), pressure: 1 }];
      const { t1 } = await motionAt(
        { ...STATICS, properties: SOLID, parts: { p }, supports, loads, ...keys },
        { x: 1, y: 0, z: 0 },
      );
      checks.push(check(name, -(1 - 2 * NU) / E, t1, name.includes('cut') ? 1e-3 : EXACT));
    }
    return checks;
  },
};

const strips: Case = {
  name: 'meshed strips',
  source:
    'A clamped strip, 10 × 1 × 0.1 with ν = 0, in each kind of property and under each kind of load, against beam and rod theory.',
  async run() {
    const [L, t] = [10, 0.1];
    const EI = (E * t ** 3) / 12;
    const ply = { e1: 10 * E, e2: E, nu12: 0, g12: E / 2 };
    const strip = (
      property: object,
      loads: object[],
      keys: object = {},
      triangles = false,
    ): object => ({
      ...STATICS,
      materials: { m: { e: E, nu: 0, rho: 2, alpha: 1e-3 }, ply },
      properties: { s: property },
      parts: { p: { shape: 'plate', size: [L, 1], divisions: [20, 2], triangles } },
      supports: [{ on: 'p.x0', fix: 123456 }],
      loads,
      ...keys,
    });
    const [shell, membrane] = ['shell', 'membrane'].map((type) => ({
      type,
      material: 'm',
      thickness: t,
    }));
    const laminate = { type: 'laminate', plies: [{ material: 'ply', thickness: t, angle: 90 }] };
    const [pull, weight] = [
      { on: 'p.x1', force: [1, 0, 0] },
      [{ on: 'p', pressure: 1 }, { gravity: [0, 0, 5] }],
    ];
    const [old, curved] = [{ dialect: 'cosmic' }, { dialect: 'cosmic', order: 2 }];
    const runs: [string, object, string, number, number][] = [
      [
        'CQUAD2, pressure and weight',
        strip(shell, weight, old),
        't3',
        (2 * L ** 4) / (8 * EI),
        5e-3,
      ],
      [
        'CTRSHL, pressure and weight',
        strip(shell, weight, curved, true),
        't3',
        (2 * L ** 4) / (8 * EI),
        5e-3,
      ],
      [
        'CTRIM6, pulled and heated',
        strip(
          membrane,
          [pull, { temperature: 10 }],
          {
            ...curved,
            supports: [
              { on: 'p.x0', fix: 1 },
              { on: 'p.y0', fix: 2 },
            ],
          },
          true,
        ),
        't1',
        L / (E * t) + 0.1,
        EXACT,
      ],
      ['CIS2D8, pulled', strip(membrane, [pull], curved), 't1', L / (E * t), EXACT],
      [
        'laminate of triangles, end moment',
        strip(laminate, [{ on: 'p.x1', moment: [0, -1, 0] }], {}, true),
        't3',
        L ** 2 / (2 * EI),
        1e-6,
      ],
      [
        'CQUAD8, spinning',
        strip(membrane, [{ spin: [0, 1, 0] }], { order: 2 }),
        't1',
        (2 * (2 * Math.PI) ** 2 * L ** 3) / (3 * E),
        5e-3,
      ],
    ];
    const checks: Check[] = [];
    for (const [name, description, column, exact, limit] of runs) {
      const rows = await (await run(description)).rows('displacements');
      checks.push(check(name, exact, Math.max(...rows.map((row) => row[column])), limit));
    }
    const modes = await run(strip(shell, [], { ...old, analysis: { type: 'modes', count: 1 } }));
    const first = ((1.87510407 / L) ** 2 * Math.sqrt(EI / (2 * t))) / (2 * Math.PI);
    return [
      ...checks,
      check('CQUAD2, first mode', first, (await modes.row('eigenvalues')).frequency, 5e-3),
    ];
  },
};

export default [hole, spheres, crack, squeezed, strips];
