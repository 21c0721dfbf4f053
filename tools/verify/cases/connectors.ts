import { solved } from '../../strake.ts';
import { flexibilityAt } from '../beam-models.ts';
import { type Case, check, EXACT } from '../case.ts';
import { card, deck, grid, real } from '../decks.ts';

const bush: Case = {
  name: 'bush between two grids',
  source:
    'A CBUSH whose springs lie a quarter of the way from a clamped grid, so an arm a joins them to the loaded one. By statics, a force across it moves that grid 1/k + a²/kᵣ.',
  async run() {
    const [k, a] = [[100, 200, 300, 400, 500, 600], 1.5];
    const tip = await flexibilityAt(2, [
      grid(1, [0, 0, 0], 123456),
      grid(2, [2, 0, 0]),
      card('CBUSH', 1, 1, 1, 2, '0.', '1.', '0.', '', 0.25),
      card('PBUSH', 1, 'K', ...k.map(real)),
    ]);
    return [
      check('stretch', 1 / k[0], tip[0].t1, EXACT),
      check('deflection along y', 1 / k[1] + (a * a) / k[5], tip[1].t2, EXACT),
      check('deflection along z', 1 / k[2] + (a * a) / k[4], tip[2].t3, EXACT),
      check('twist', 1 / k[3], tip[3].r1, EXACT),
      check('rotation under a force along z', -a / k[4], tip[2].r2, EXACT),
    ];
  },
};

const spreadLoad: Case = {
  name: 'load spread by an RBE3',
  source:
    'Equal weights at (0, ±1) and (4, ±1), on springs, and a force of 8 along z at (1, 0). The lever rule puts 3 on each near grid and 1 on each far one, however stiff the springs are.',
  async run() {
    const corners = [
      [0, 1],
      [0, -1],
      [4, 1],
      [4, -1],
    ];
    const bulk = [
      corners.flatMap(([x, y], i) => [
        grid(i + 1, [x, y, 0], 12456),
        card('CELAS2', i + 1, real(10 ** i), i + 1, 3),
      ]),
      grid(9, [1, 0, 0]),
      card('RBE3', 9, '', 9, 123456, '1.', 123, 1, 2, 3, 4),
      'FORCE,1,9,,8.,0.,0.,1.',
    ];
    const springs = await (await solved(deck(101, ['LOAD=1'], bulk))).rows('spring-forces');
    return [3, 3, 1, 1].map((share, i) =>
      check(`force on grid ${i + 1}`, share, springs[i].force, EXACT),
    );
  },
};

export default [bush, spreadLoad];
