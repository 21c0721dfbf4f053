import { solved } from '../../strake.ts';
import { type Case, check, EXACT } from '../case.ts';
import { card, deck, grid, real, repeat } from '../decks.ts';

const [E, G, RHO, L, A, I1, I2, J] = [2e11, 8e10, 7800, 2, 4e-3, 3e-6, 5e-6, 2e-6];

/** A straight beam along x, from grid 1 to grid n + 1. */
function beam(n: number, fixed = '', shearFactor = 0): string[] {
  return [
    ...repeat(n + 1, (i) => grid(i + 1, [(L * i) / n, 0, 0], fixed)),
    ...repeat(n, (i) => card('CBAR', i + 1, 1, i + 1, i + 2, '0.', '1.', '0.')),
    card(
      'PBAR',
      1,
      1,
      A,
      I1,
      I2,
      J,
      '',
      '',
      0.05,
      ...repeat(7, () => ''),
      shearFactor,
      shearFactor,
    ),
    card('MAT1', 1, real(E), real(G), '', RHO),
  ];
}

function bendingFrequency(betaL: number): number {
  return ((betaL / L) ** 2 * Math.sqrt((E * I1) / (RHO * A))) / (2 * Math.PI);
}

const cantilever: Case = {
  name: 'cantilever beam',
  source: 'Three CBARs with unit tip loads. Timoshenko beam theory: PL³/3EI + PL/KGA, TL/GJ, Mc/I.',
  async run() {
    const loads = ['FORCE,1,4,,1.,1.,1.,1.', 'MOMENT,1,4,,1.,1.', 'SPC1,1,123456,1'];
    const results = await solved(deck(101, ['LOAD=1', 'SPC=1'], [beam(3, '', 0.8), loads]));
    const tip = await results.row('displacements', { grid: 4 });
    const root = await results.row('bar-stresses', { element: 1, end: 'A' });
    return [
      check('stretch', L / (E * A), tip.t1, EXACT),
      check('deflection in plane 1', L ** 3 / (3 * E * I1) + L / (0.8 * G * A), tip.t2, EXACT),
      check('deflection in plane 2', L ** 3 / (3 * E * I2) + L / (0.8 * G * A), tip.t3, EXACT),
      check('twist', L / (G * J), tip.r1, EXACT),
      check('root stress', 1 / A - (L * 0.05) / I1, root.min, EXACT),
    ];
  },
};

const cantileverModes: Case = {
  name: 'cantilever modes',
  source: 'Forty CBARs, bending in one plane. Euler-Bernoulli theory: cos βL cosh βL = −1.',
  async run() {
    const modes = async (coupling: number): Promise<number[]> => {
      const bulk = [
        beam(40, '1345'),
        'SPC1,1,26,1',
        'EIGRL,1,,,3',
        card('PARAM', 'COUPMASS', coupling),
      ];
      return (await (await solved(deck(103, ['METHOD=1', 'SPC=1'], bulk))).rows('eigenvalues')).map(
        (row) => row.frequency,
      );
    };
    const [lumped, coupled] = [await modes(-1), await modes(1)];
    return [1.87510407, 4.69409113, 7.85475744].flatMap((betaL, k) => [
      check(`mode ${k + 1} with lumped mass`, bendingFrequency(betaL), lumped[k], 2e-3),
      check(`mode ${k + 1} with coupled mass`, bendingFrequency(betaL), coupled[k], 1e-5),
    ]);
  },
};

const freeBeam: Case = {
  name: 'free beam modes',
  source: 'Forty free CBARs with coupled mass. Two rigid motions, then cos βL cosh βL = 1.',
  async run() {
    const results = await solved(
      deck(103, ['METHOD=1'], [beam(40, '1345'), 'EIGRL,1,,,4', 'PARAM,COUPMASS,1']),
    );
    const roots = await results.rows('eigenvalues');
    return [
      check('second root over the third', 0, roots[1].eigenvalue / roots[2].eigenvalue, 1e-8),
      check('first elastic mode', bendingFrequency(4.73004074), roots[2].frequency, 1e-5),
      check('second elastic mode', bendingFrequency(7.85320462), roots[3].frequency, 1e-5),
    ];
  },
};

const relievedBeam: Case = {
  name: 'inertia relief of a beam',
  source:
    'A free beam of ten CBARs, pushed at its middle. Each half is a cantilever under a uniform inertia load: the moment is PL/8 and the ends lag by PL³/128EI.',
  async run() {
    const bulk = [beam(10, '1345'), 'FORCE,1,6,,1.,0.,1.', 'SUPORT,6,26', 'PARAM,COUPMASS,1'];
    const results = await solved(deck(2, ['LOAD=1'], bulk));
    const { moment_1: moment } = await results.row('bar-forces', { element: 6, end: 'A' });
    return [
      check(
        'lag of an end',
        -(L ** 3) / (128 * E * I1),
        (await results.row('displacements', { grid: 1 })).t2,
        EXACT,
      ),
      check('moment at the middle', -L / 8, moment, 0.01),
    ];
  },
};

const spinningRod: Case = {
  name: 'spinning rod',
  source: 'Eight CRODs spinning about one end. The tip moves ρω²L³/3E and the root holds ρAω²L²/2.',
  async run() {
    const rods = repeat(8, (i) => card('CONROD', i + 1, i + 1, i + 2, 1, A));
    const grids = repeat(9, (i) => grid(i + 1, [(L * i) / 8, 0, 0], i === 0 ? 123456 : 23456));
    const bulk = [
      grids,
      rods,
      card('MAT1', 1, real(E), '', 0.3, RHO),
      'RFORCE,1,0,,10.,0.,0.,1.',
      'PARAM,COUPMASS,1',
    ];
    const results = await solved(deck(1, ['LOAD=1'], bulk), '--dialect', 'cosmic');
    const load = RHO * (20 * Math.PI) ** 2;
    return [
      check(
        'tip displacement',
        (load * L ** 3) / (3 * E),
        (await results.row('displacements', { grid: 9 })).t1,
        EXACT,
      ),
      check(
        'root reaction',
        (-load * A * L * L) / 2,
        (await results.row('spc-forces', { grid: 1 })).t1,
        EXACT,
      ),
    ];
  },
};

const springChain: Case = {
  name: 'chain of springs',
  source: '20,000 unit springs and masses between two walls. λₖ = 4 sin²(kπ/2n).',
  async run() {
    const n = 20_000;
    const springs = repeat(n, (i) => card('CELAS4', i + 1, '1.', i, i === n - 1 ? 0 : i + 1));
    const masses = repeat(n - 1, (i) => card('CMASS4', n + i + 1, '1.', i + 1));
    const roots = await (
      await solved(deck(103, ['METHOD=1'], [springs, masses, 'EIGRL,1,,,10']))
    ).rows('eigenvalues');
    return [1, 10].map((k) =>
      check(`root ${k}`, 4 * Math.sin((k * Math.PI) / (2 * n)) ** 2, roots[k - 1].eigenvalue, 1e-7),
    );
  },
};

export default [cantilever, cantileverModes, freeBeam, relievedBeam, spinningRod, springChain];
