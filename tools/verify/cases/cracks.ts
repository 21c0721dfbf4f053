import { type Row, solved } from '../../strake.ts';
import { type Case, type Check, check } from '../case.ts';
import {
  type CrackMesh,
  crackMesh,
  halfSquare,
  halfStrip,
  isBelow,
  mirrored,
  type Place,
  type Web,
} from '../crack-mesh.ts';
import { card, deck, repeat } from '../decks.ts';

/** Every crack has a = 1, under a unit stress. */
const UNIT = Math.sqrt(Math.PI);
const [CENTRE, EDGE, TOP] = [1.186, 2.827, 6];
const FINE = halfStrip(8, [0.01, 0.03, 0.07, 0.15, 0.3, 0.6, 1], [1.6, 2.5, 4, TOP]);

async function intensities(control: string[], bulk: (string | string[])[]): Promise<Row[]> {
  return (await solved(deck(101, ['SPC=1', ...control], bulk))).rows('stress-intensities');
}

/** The ligament is a line of symmetry, and so, for a centre crack, is the left side. */
function supports(mesh: CrackMesh, isCentre: boolean): string[] {
  const sideways = mesh.fix(1, (x, y) => (isCentre ? x === -1 : x === 1 && y === 0));
  return [...mesh.cards, ...mesh.fix(2, (x, y) => x >= 0 && y === 0), ...sideways];
}

async function pulled(web: Web, isCentre: boolean, plane?: string): Promise<[Row, number]> {
  const mesh = crackMesh(web, plane);
  const [row] = await intensities(
    ['LOAD=1'],
    [supports(mesh, isCentre), mesh.traction(1, [0, 1], (_, y) => y === TOP)],
  );
  return [row, mesh.gridCount];
}

const handbook: Case = {
  name: 'cracked strips',
  source:
    "Long strips in tension, cracked across half their width, of CDUM1s. F in K = Fσ√(πa) is from Tada's handbook.",
  async run() {
    const checks: Check[] = [];
    for (const [name, F] of [
      ['centre', CENTRE],
      ['edge', EDGE],
    ] as const)
      for (const plane of ['STRAIN', 'STRESS']) {
        const [{ k1, k1_displacement }, grids] = await pulled(FINE, F === CENTRE, plane);
        const which = `${name} crack in plane ${plane.toLowerCase()} on ${grids} grids`;
        checks.push(
          check(`${which}: integral`, F, k1 / UNIT, 0.005),
          check(`${which}: displacements`, F, k1_displacement / UNIT, 0.03),
        );
      }
    return checks;
  },
};

/** Our mesh, the paper's count of grids, and its errors in percent for the centre and the edge crack. */
const PAPER: [Web, number, number, number][] = [
  [halfStrip(4, [0.25, 1], [TOP]), 37, 11.63, -6.26],
  [halfStrip(4, [0.04, 0.14, 0.4, 1], [2.5, TOP]), 77, 2.91, -5.18],
  [halfStrip(4, [0.04, 0.14, 0.4, 1], [2, 3.6, TOP]), 86, 1.69, -3.19],
  [halfStrip(4, [0.04, 0.12, 0.3, 0.6, 1], [2, 3.6, TOP]), 95, 1.22, -2.05],
];

const paper: Case = {
  name: "the crack element's paper",
  source:
    'The same strips on coarse meshes. Each limit is the error that NASA paper N85-25866 reports on about as many grids. Its meshes and dimensions are lost with its figures, so the comparison is approximate.',
  async run() {
    const checks: Check[] = [];
    for (const [web, theirs, ...errors] of PAPER)
      for (const [k, F] of [CENTRE, EDGE].entries()) {
        const [{ k1 }, grids] = await pulled(web, k === 0);
        const quantity = `${k === 0 ? 'centre' : 'edge'} crack on ${grids} grids (the paper: ${errors[k]}% on ${theirs})`;
        checks.push(check(quantity, F, k1 / UNIT, Math.abs(errors[k]) / 100));
      }
    return checks;
  },
};

/** The right half of a plate 81 cracks wide, above the crack's line: a web, and a graded lattice round it. */
function widePlate(): Web {
  const [xs, ys] = [
    [-1, -0.5, 0, 0.5, 1, 2, 4, 10, 30, 80],
    [0, 0.5, 1, 2, 4, 10, 30, 80],
  ];
  const beyond = repeat<Place[]>(ys.length - 1, (j) =>
    repeat<Place[]>(xs.length - 1, (i) =>
      xs[i] < 1 && ys[j] < 1
        ? []
        : [
            [
              [xs[i], ys[j]],
              [xs[i + 1], ys[j]],
              [xs[i + 1], ys[j + 1]],
              [xs[i], ys[j + 1]],
            ],
          ],
    ),
  );
  return { outline: halfSquare(8), rings: FINE.rings, beyond };
}

const mixedMode: Case = {
  name: 'a slanted crack',
  source:
    'A crack at ψ = 60° to a tension in a wide plate, with both faces modelled: K_I = sin²ψ σ√(πa) and K_II = sin ψ cos ψ σ√(πa). The load is put on the faces, and the other half of the plate is this one turned by 180°.',
  async run() {
    const mesh = crackMesh(mirrored(widePlate()));
    const [normal, shear] = [0.75, Math.sqrt(3) / 4];
    const heights = [0.5, 1, 2, 4, 10, 30, 80].flatMap((y, k, all) => [
      (y + (all[k - 1] ?? 0)) / 2,
      y,
    ]);
    const ties = [0, ...heights].flatMap((y) =>
      [1, 2].map((c) => card('MPC', 1, mesh.at([-1, y]), c, '1.', mesh.at([-1, -y]), c, '1.')),
    );
    const faces = [1, -1].flatMap((side) =>
      mesh.traction(
        1,
        [side * shear, side * normal],
        (x, y) => x < 0 && y === 0 && isBelow(y) === side < 0,
      ),
    );
    const [row] = await intensities(
      ['LOAD=1', 'MPC=1'],
      [mesh.cards, ties, faces, mesh.fix(2, (x, y) => x === 80 && y === 0)],
    );
    return [
      check('K_I by the integral', normal, row.k1 / UNIT, 0.005),
      check('K_II by the integral', shear, row.k2 / UNIT, 0.005),
      check('K_I from displacements', normal, row.k1_displacement / UNIT, 0.03),
      check('K_II from displacements', shear, row.k2_displacement / UNIT, 0.03),
    ];
  },
};

const otherLoads: Case = {
  name: 'cracks under other loads',
  source:
    "By Bueckner's principle, K depends only on the stress that the crack's line would carry uncracked. So the edge-cracked strip has the same F under a pressure on its faces and under its weight, and the same K under T = x² as under the pressure Eα(1/3 − x²). Sliding is taken from a half model of the wide plate.",
  async run() {
    const mesh = crackMesh(FINE, 'STRESS');
    const onFace = (x: number, y: number): boolean => x < 0 && y === 0;
    const bulk = [
      supports(mesh, false),
      mesh.traction(1, [0, 1], onFace),
      card('GRAV', 2, '', 1 / TOP, '0.', '1.'),
      mesh.temperatures(3, (x) => x * x),
      mesh.traction(4, [0, 1], onFace, (x) => 1 / 3 - x * x),
      'PARAM,COUPMASS,1',
    ];
    const control = ['LOAD=1', 'LOAD=2', 'TEMP(LOAD)=3', 'LOAD=4'].flatMap((load, k) => [
      `SUBCASE ${k + 1}`,
      load,
    ]);
    const [pressed, hanging, heated, matched] = await intensities(control, bulk);
    const half = crackMesh(widePlate());
    const held = [
      ...half.fix(1, (x, y) => x >= 0 && y === 0),
      ...half.fix(2, (x, y) => x === -1 || (x === 80 && y === 0)),
    ];
    const [sliding] = await intensities(
      ['LOAD=1'],
      [half.cards, held, half.traction(1, [1, 0], onFace)],
    );
    return [
      check('pressure on the faces', EDGE, pressed.k1 / UNIT, 0.005),
      check('weight', EDGE, hanging.k1 / UNIT, 0.005),
      check('temperature, against the matching pressure', matched.k1, heated.k1, 0.005),
      check('K_II of an antisymmetric half', 1, sliding.k2 / UNIT, 0.005),
    ];
  },
};

export default [handbook, paper, mixedMode, otherLoads];
