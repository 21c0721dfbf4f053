import { type Row, solved } from '../../strake.ts';
import { type Case, type Check, check } from '../case.ts';
import { card, deck, type Point, real } from '../decks.ts';
import { force, type ShellMesh, shellMesh, type Step } from '../shell-meshes.ts';

const PAPER = 'NASA paper N78-32477';
const MESHES = [1, 2, 3, 4];

type Surface = (u: number, v: number) => Point;

/** Eight-grid CQUAD4s on material 1, with a SHLNORM at each grid. */
function curvedMesh([nu, nv]: Step, place: Surface, normal: Surface): ShellMesh {
  const mesh = shellMesh('CQUAD8', [nu, nv], place);
  const cards = mesh.cards.flatMap((text) => {
    if (!text.startsWith('GRID')) return text.replace('CQUAD8', 'CQUAD4');
    const id = Number(text.split(',')[1]);
    const [i, j] = [(id - 1) % (2 * nu + 1), Math.floor((id - 1) / (2 * nu + 1))];
    return [text, card('SHLNORM', id, '', ...normal(i / (2 * nu), j / (2 * nv)).map(real))];
  });
  return { ...mesh, cards };
}

/** u runs along the axis x from the middle, and v round from the top; the middle and the top are lines of symmetry. */
function cylinder(n: number, R: number, half: number, degrees: number, t: number): ShellMesh {
  const radial = (v: number, r: number, x = 0): Point => [
    x,
    r * Math.sin((v * degrees * Math.PI) / 180),
    r * Math.cos((v * degrees * Math.PI) / 180),
  ];
  const mesh = curvedMesh(
    [n, n],
    (u, v) => radial(v, R, half * u),
    (_, v) => radial(v, t),
  );
  return {
    ...mesh,
    cards: [...mesh.cards, ...mesh.fix(156, (u) => u === 0), ...mesh.fix(246, (_, v) => v === 0)],
  };
}

const material = (E: number, nu: number, rho = 0): string =>
  card('MAT1', 1, real(E), '', real(nu), real(rho));

async function displaced(bulk: (string | string[])[], ...grids: number[]): Promise<Row[]> {
  const results = await solved(deck(101, ['SPC=1', 'LOAD=1'], bulk));
  return Promise.all(grids.map((grid) => results.row('displacements', { grid })));
}

/** For each mesh, from 1 × 1 to 4 × 4. */
const ROOF = {
  'sag of the free edge': [3.783, 3.53, 3.638, 3.625],
  'its lateral motion': [2.131, 1.871, 1.921, 1.911],
  'rise of the crown': [0.709, 0.517, 0.53, 0.543],
  'axial motion of the corner': [0.089, 0.145, 0.15, 0.15],
};

const roof: Case = {
  name: 'curved shell: roof',
  source: `A quarter of the cylindrical roof under its weight, of eight-grid CQUAD4s, beside the table of ${PAPER}. The paper does not give its supports.`,
  async run() {
    const checks: Check[] = [];
    for (const n of MESHES) {
      const mesh = cylinder(n, 300, 300, 40, 3);
      const rest = [material(3e6, 0, 0.625 / 3), 'GRAV,1,,1.,0.,0.,-1.', 'PARAM,COUPMASS,1'];
      const [edge, crown, corner] = await displaced(
        [mesh.cards, mesh.fix(234, (u) => u === 1), rest],
        mesh.id(0, 1),
        mesh.id(0, 0),
        mesh.id(1, 1),
      );
      const computed = [-edge.t3, -edge.t2, crown.t3, Math.abs(corner.t1)];
      Object.entries(ROOF).forEach(([name, values], k) =>
        checks.push(
          check(`${name} on ${n} × ${n}`, values[n - 1], computed[k], n === 4 ? 0.01 : 0.03),
        ),
      );
    }
    return checks;
  },
};

/** `skew` turns the line u = ½ about its middle, in degrees. */
async function plateDeflection(n: number, isPressed: boolean, skew = 0): Promise<number> {
  const shift = (u: number, v: number): number =>
    Math.tan((skew * Math.PI) / 180) * (v - 0.5) * (1 - Math.abs(2 * u - 1));
  const mesh = curvedMesh(
    [n, n],
    (u, v) => [5 * (u + shift(u, v)), 5 * v, 0],
    () => [0, 0, 0.1],
  );
  const supports = [
    mesh.fix(156, (u) => u === 0),
    mesh.fix(246, (_, v) => v === 0),
    mesh.fix(3, (u, v) => u === 1 || v === 1),
  ];
  const load = isPressed
    ? card('PLOAD4', 1, '1.', 1, 'THRU', mesh.count)
    : force(1, 1, [0, 0, -10]);
  return -(await displaced([mesh.cards, ...supports, material(1e7, 0.3), load], 1))[0].t3;
}

const plate: Case = {
  name: 'curved shell: supported plate',
  source: `A quarter of a square plate, held only in w at its edges, beside the table of ${PAPER}.`,
  async run() {
    const checks: Check[] = [];
    for (const n of MESHES)
      checks.push(
        check(
          `central load on ${n} × ${n}`,
          [0.05062, 0.05054, 0.05095, 0.05098][n - 1],
          await plateDeflection(n, false),
          0.001,
        ),
        check(
          `pressure on ${n} × ${n}`,
          [0.04778, 0.04498, 0.045, 0.04483][n - 1],
          await plateDeflection(n, true),
          0.01,
        ),
      );
    return checks;
  },
};

const skewed: Case = {
  name: 'curved shell: skewed plate',
  source: `The same plate under pressure on 2 × 2, beside the table of ${PAPER}. Its pattern of skew is lost with its figure, so this is no reproduction: we turn one inner line.`,
  run: () =>
    Promise.all(
      [0.04506, 0.04403, 0.04169].map(async (published, k) =>
        check(`${10 * (k + 1)}°`, published, await plateDeflection(2, true, 10 * (k + 1)), 0.03),
      ),
    ),
};

async function pinch(n: number, [R, L, t]: Point, E: number, nu: number): Promise<number> {
  const mesh = cylinder(n, R, L / 2, 90, t);
  const bulk = [
    mesh.cards,
    mesh.fix(345, (_, v) => v === 1),
    material(E, nu),
    force(1, 1, [0, 0, -25]),
  ];
  return -(await displaced(bulk, 1))[0].t3;
}

const pinched: Case = {
  name: 'curved shell: pinched cylinder',
  source: `An octant of a cylinder with free ends, beside the tables of ${PAPER} for refinement and for thinness. The second is deflection times D, in 10⁶ N·mm²; its mesh is not given, and ours is 4 × 4.`,
  async run() {
    const checks: Check[] = [];
    for (const n of MESHES)
      checks.push(
        check(
          `deflection on ${n} × ${n}`,
          [0.0991, 0.1084, 0.1127, 0.1139][n - 1],
          await pinch(n, [4.953, 10.35, 0.094], 10.5e6, 0.3125),
          0.03,
        ),
      );
    for (const [k, published] of [1.234, 1.078, 1.066, 1.066].entries()) {
      const t = 10 ** -k;
      const product = (await pinch(4, [10, 20, t], 1e7, 0.3)) * ((1e7 * t ** 3) / 10.92);
      checks.push(check(`t/R = ${t / 10}`, published, (product * 4.448 * 25.4 ** 2) / 1e6, 0.03));
    }
    return checks;
  },
};

const FREQUENCIES: [Step, number[]][] = [
  [
    [2, 1],
    [3.45, 14.64, 22.63, 49.79],
  ],
  [
    [4, 2],
    [3.43, 14.43, 21.3, 46.82, 60.55, 90.76, 97.17, 123.05, 130.23],
  ],
];

const cantilever: Case = {
  name: 'curved shell: modes of a cantilever plate',
  source: `A plate 2 × 1 × 0.1 with coupled mass, held in its plane: ω√(ρtL⁴/D) beside the table of ${PAPER}.`,
  async run() {
    const checks: Check[] = [];
    for (const [cells, published] of FREQUENCIES) {
      const mesh = curvedMesh(
        cells,
        (u, v) => [2 * u, v, 0],
        () => [0, 0, 0.1],
      );
      const bulk = [
        mesh.cards,
        mesh.fix(126, () => true),
        mesh.fix(345, (u) => u === 0),
        material(3e7, 0.3, 1),
        'PARAM,COUPMASS,1',
        card('EIGRL', 1, '', '', published.length),
      ];
      const roots = await (
        await solved(deck(103, ['SPC=1', 'METHOD=1'], bulk))
      ).rows('eigenvalues');
      published.forEach((value, k) =>
        checks.push(
          check(
            `mode ${k + 1} on ${cells.join(' × ')}`,
            value,
            Math.sqrt((roots[k].eigenvalue * 1.6 * 10.92) / 3e4),
            0.03,
          ),
        ),
      );
    }
    return checks;
  },
};

export default [roof, plate, skewed, pinched, cantilever];
