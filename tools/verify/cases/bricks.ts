import { solved } from '../../strake.ts';
import { type Case, check } from '../case.ts';
import { card, connect, deck, lattice, repeat } from '../decks.ts';

const thickCylinder: Case = {
  name: 'heated thick cylinder',
  source:
    'A 2° sector of 24 CHEXAs in cylindrical axes, radii 1 and 2, in plane strain, with T = r. Timoshenko and Goodier: the bore grows by 2a(1 + ν)α ∫Tr dr / (b² − a²).',
  async run() {
    const { id, cells } = lattice([24, 1, 1], (u, v, w) => [u, v, w]);
    const radius = (i: number): number => 1 + i / 24;
    const grids = repeat(25, (i) =>
      repeat(4, (c) => [
        card('GRID', id(i, c % 2, c >> 1), 1, radius(i), 2 * (c % 2), 0.05 * (c >> 1), 1, 23),
        card('TEMP', 1, id(i, c % 2, c >> 1), radius(i)),
      ]),
    );
    const rest = ['CORD2C,1,,0.,0.,0.,0.,0.,1.\n,1.', 'PSOLID,1,1', 'MAT1,1,1000.,,.3,,.001'];
    const results = await solved(
      deck(101, ['TEMP(LOAD)=1'], [grids, connect('CHEXA', cells), rest]),
    );
    return [
      check(
        'growth of the bore',
        (2 * 1.3 * 0.001 * (7 / 3)) / 3,
        (await results.row('displacements', { grid: 1 })).t1,
        1e-3,
      ),
    ];
  },
};

const squareColumn: Case = {
  name: 'modes of a square column',
  source:
    'A clamped column, 1 × 1 × 40, of 2 × 2 × 40 CHEXAs with ν = 0. Its bending roots are double: Euler-Bernoulli theory with βL = 1.8751.',
  async run() {
    const { grids, cells } = lattice([2, 2, 40], (u, v, w) => [u, v, 40 * w]);
    const rest = ['PSOLID,1,1', 'MAT1,1,1.+6,,0.,1.', 'SPC1,1,123,1,THRU,9', 'EIGRL,1,,,2'];
    const roots = await (
      await solved(deck(103, ['SPC=1', 'METHOD=1'], [grids, connect('CHEXA', cells), rest]))
    ).rows('eigenvalues');
    const frequency = ((1.87510407 / 40) ** 2 * Math.sqrt(1e6 / 12)) / (2 * Math.PI);
    return roots.map((root) => check(`mode ${root.mode}`, frequency, root.frequency, 2e-3));
  },
};

export default [thickCylinder, squareColumn];
