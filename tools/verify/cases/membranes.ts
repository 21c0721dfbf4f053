import { solved } from '../../strake.ts';
import { type Case, check, EXACT } from '../case.ts';
import { card, connect, deck, grid, lattice, repeat } from '../decks.ts';
import { PATCH, PATCH_CELLS, PATCH_TRIANGLES } from '../patch.ts';

function patch(name: string): Case {
  const cells = name === 'TRMEM' ? PATCH_TRIANGLES : PATCH_CELLS;
  return {
    name: `patch test of C${name}`,
    source:
      "MacNeal and Harder's five distorted cells under uniform strain: principal stresses 1333.3 ± 400.",
    async run() {
      const edge = PATCH.slice(0, 4).map(([x, y], i) =>
        card('SPC', 1, i + 1, 1, 1e-3 * (x + y / 2), i + 1, 2, 1e-3 * (y + x / 2)),
      );
      const grids = PATCH.map(([x, y], i) => grid(i + 1, [x, y, 0], 3456));
      const results = await solved(
        deck(
          1,
          ['SPC=1'],
          [grids, edge, connect(`C${name}`, cells), `P${name},1,1,.001`, 'MAT1,1,1.+6,,.25'],
        ),
      );
      const majors = (await results.rows('shell-stresses')).map(({ major }) => major);
      return [
        check('greatest major stress', 5200 / 3, Math.max(...majors), EXACT),
        check('least major stress', 5200 / 3, Math.min(...majors), EXACT),
      ];
    },
  };
}

const shearBeam: Case = {
  name: 'beam of rods and shear panels',
  source:
    'Ten square bays with a unit tip load. By virtual work: the web shears PL/Ght, and each cap carries the moment at the middle of its bay.',
  async run() {
    const { id, grids, cells } = lattice([10, 1, 0], (u, v) => [10 * u, v, 0]);
    const caps = repeat(10, (i) =>
      [0, 1].map((j) => card('CONROD', 100 + 2 * i + j, id(i, j), id(i + 1, j), 1, 0.5)),
    );
    const posts = repeat(10, (i) => card('MPC', 1, id(i + 1, 1), 2, '1.', id(i + 1, 0), 2, '-1.'));
    const rest = [
      'GRDSET,,,,,,,3456',
      'PSHEAR,1,1,.1',
      'MAT1,1,1000.,400.',
      card('SPC1', 1, 12, id(0, 0), id(0, 1)),
      card('FORCE', 1, id(10, 0), '', '1.', '0.', '1.'),
    ];
    const results = await solved(
      deck(1, ['SPC=1', 'MPC=1', 'LOAD=1'], [grids, connect('CSHEAR', cells), caps, posts, rest]),
    );
    const bending = repeat(10, (i) => (2 * (i + 0.5) ** 2) / (1000 * 0.5)).reduce((a, b) => a + b);
    return [
      check(
        'tip deflection',
        bending + 10 / (400 * 0.1),
        (await results.row('displacements', { grid: id(10, 0) })).t2,
        EXACT,
      ),
      check(
        'shear stress',
        10,
        (await results.row('shear-stresses', { element: 1 })).average,
        EXACT,
      ),
    ];
  },
};

export default [...['TRMEM', 'QDMEM', 'QDMEM1', 'QDMEM2'].map(patch), shearBeam];
