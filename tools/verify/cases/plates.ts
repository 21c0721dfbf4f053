import { type Solved, solved } from '../../strake.ts';
import { type Case, check, EXACT } from '../case.ts';
import { card, connect, deck, lattice, type Lattice, real, repeat } from '../decks.ts';

const [E, NU, DENSITY, ALPHA] = [1e7, 0.3, 2, 1e-5];
const MATERIAL = card('MAT1', 1, real(E), '', NU, real(DENSITY), ALPHA);
const rigidity = (t: number): number => (E * t ** 3) / (12 * (1 - NU * NU));

const SIX_GRIDS = ['TRPLT1', 'TRSHL'];

/** The property of a solid plate, by the name of its element. It is rigid in shear where it can be. */
function property(name: string, t: number): string {
  const [i, mass] = [real(t ** 3 / 12), real(DENSITY * t)];
  const fibres = [real(-t / 2), real(t / 2)];
  if (name.endsWith('2')) return card(`P${name}`, 1, 1, real(t));
  if (name === 'TRPLT1') return card('PTRPLT1', 1, 1, i);
  if (name === 'TRSHL') return card('PTRSHL', 1, 1, real(t), '', '', 1, i);
  if (name.endsWith('1')) return card(`P${name}`, 1, 1, real(t), 1, i, '', '', '', ...fibres);
  return card(`P${name}`, 1, 1, i, '', '', mass, ...fibres);
}

/** The elements of a square lattice with n spaces each way. */
function cellsOf(name: string, { id, cells }: Lattice, n: number): number[][] {
  if (name.startsWith('Q')) return cells;
  if (!SIX_GRIDS.includes(name))
    return cells.flatMap(([a, b, c, d]) => [
      [c, a, b],
      [a, c, d],
    ]);
  return repeat(n / 2, (j) =>
    repeat(n / 2, (i) => {
      const at = (steps: string): number[] =>
        steps.split(' ').map(([a, b]) => id(2 * i + Number(a), 2 * j + Number(b)));
      return [[at('00 10 20 21 22 11'), at('00 11 22 12 02 01')]];
    }).flat(),
  );
}

/** A quarter of a simply supported unit square. Its middle is the last grid. */
function quarter(name: string, n: number): { bulk: string[]; middle: number; count: number } {
  const mesh = lattice([n, n, 0], (u, v) => [u / 2, v / 2, 0]);
  const { id } = mesh;
  const edges = repeat(n + 1, (k) => [
    card('SPC1', 1, 34, id(0, k)),
    card('SPC1', 1, 35, id(k, 0)),
    card('SPC1', 1, 5, id(n, k)),
    card('SPC1', 1, 4, id(k, n)),
  ]);
  const elements = connect(`C${name}`, cellsOf(name, mesh, n));
  return {
    bulk: [...mesh.grids, ...edges, ...elements, 'GRDSET,,,,,,,126', MATERIAL],
    middle: id(n, n),
    count: elements.length,
  };
}

/** Navier's Σ ± 16 f(m, n)/π²mn over the odd m and n: a uniform load's effect at the middle. */
function navier(f: (k2: number, m: number) => number): number {
  const terms = repeat(200, (i) =>
    repeat(200, (j) => {
      const [m, n] = [2 * i + 1, 2 * j + 1];
      return ((-1) ** (i + j) * 16 * f(Math.PI ** 2 * (m * m + n * n), m)) / (Math.PI ** 2 * m * n);
    }),
  );
  return terms.reduce((a, b) => a + b);
}

async function pressed(name: string, n: number, section: string): Promise<[number, Solved]> {
  const { bulk, middle, count } = quarter(name, n);
  const load = card('PLOAD2', 1, '1.', 1, 'THRU', count);
  const results = await solved(deck(1, ['SPC=1', 'LOAD=1'], [bulk, section, load]));
  return [(await results.row('displacements', { grid: middle })).t3, results];
}

const T = 0.001;

function underPressure(name: string): Case {
  return {
    name: `legacy plate C${name} under pressure`,
    source:
      "A simply supported square, against Navier's series, with 8 and 16 spaces along each side of a quarter.",
    async run() {
      const exact = navier((k2) => 1 / (rigidity(T) * k2 * k2));
      const [coarse] = await pressed(name, 8, property(name, T));
      const [fine, results] = await pressed(name, 16, property(name, T));
      const moments = (await results.rows('shell-forces', { grid: null })).map(
        ({ mx, my }) => -(mx + my) / 2,
      );
      const moment = navier((k2) => (1 + NU) / (2 * k2));
      return [
        check('deflection, 8', exact, coarse, 0.015),
        check('deflection, 16', exact, fine, 0.004),
        check('greatest moment, 16', moment, Math.max(...moments), 0.01),
      ];
    },
  };
}

function modes(name: string): Case {
  return {
    name: `legacy plate C${name}: modes`,
    source: 'The same square, with 12 spaces: ω = π²(m² + n²)√(D/ρt).',
    async run() {
      const exact = (m: number): number =>
        (Math.PI / 2) * (1 + m * m) * Math.sqrt(rigidity(T) / (DENSITY * T));
      const checks = [];
      for (const [kind, switched] of Object.entries({ lumped: -1, coupled: 1 })) {
        const rest = [property(name, T), 'EIGRL,1,,,2', `PARAM,COUPMASS,${switched}`];
        const results = await solved(
          deck(3, ['SPC=1', 'METHOD=1'], [quarter(name, 12).bulk, rest]),
        );
        const [first, second] = await results.rows('eigenvalues');
        checks.push(
          check(`mode 1-1, ${kind}`, exact(1), first.frequency, 0.005),
          check(`mode 1-3, ${kind}`, exact(3), second.frequency, 0.015),
        );
      }
      return checks;
    },
  };
}

function gradient(name: string): Case {
  return {
    name: `legacy plate C${name} under a thermal gradient`,
    source: 'A square held at one corner curls into a sphere, w = −αT′r²/2, and is free of stress.',
    async run() {
      const mesh = lattice([2, 2, 0], (u, v) => [u, v, 0]);
      const elements = connect(`C${name}`, cellsOf(name, mesh, 2));
      const rest = [
        ...elements.map((_, i) => card('TEMPP1', 1, i + 1, '0.', '100.')),
        'GRDSET,,,,,,,126',
        'SPC1,1,345,1',
        property(name, 0.1),
        MATERIAL,
      ];
      const results = await solved(
        deck(1, ['SPC=1', 'TEMP(LOAD)=1'], [mesh.grids, elements, rest]),
      );
      const stresses = (await results.rows('shell-stresses')).map(({ von_mises }) => von_mises);
      const { t3 } = await results.row('displacements', { grid: 9 });
      return [
        check('deflection of the far corner', -100 * ALPHA, t3, EXACT),
        check('greatest stress', 0, Math.max(...stresses), 1e-6),
      ];
    },
  };
}

const thick: Case = {
  name: 'legacy plates that are flexible in shear',
  source:
    "The simply supported square, a tenth as thick as wide, with 4 spaces: Navier's series for Mindlin's plate, with a shear stiffness Gt.",
  async run() {
    const t = 0.1;
    const exact = navier((k2) => 1 / (rigidity(t) * k2 * k2) + (2 * (1 + NU)) / (E * t * k2));
    const quintic = card('PTRPLT1', 1, 1, real(t ** 3 / 12), '', '', 1, t);
    const checks = [];
    for (const name of ['QUAD2', 'TRIA2', 'TRPLT1']) {
      const [w] = await pressed(name, 4, name === 'TRPLT1' ? quintic : property(name, t));
      checks.push(check(`deflection, C${name}`, exact, w, 0.03));
    }
    return checks;
  },
};

export default [
  ...['TRPLT', 'TRIA2', 'QDPLT', 'QUAD2', 'TRPLT1', 'TRSHL'].map(underPressure),
  ...['TRIA1', 'QUAD1', 'TRPLT1'].map(modes),
  ...['TRBSC', 'TRIA2', 'QUAD1', 'TRPLT1'].map(gradient),
  thick,
];
