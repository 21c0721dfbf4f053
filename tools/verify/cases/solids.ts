import { solved } from '../../strake.ts';
import { type Case, type Check, check, EXACT } from '../case.ts';
import { card, deck, type Point, real, repeat } from '../decks.ts';
import { Block, type Place, type SolidCard } from '../solid-meshes.ts';

const KINDS = {
  CHEXA8: ['CHEXA', false],
  CHEXA20: ['CHEXA', true],
  CPENTA6: ['CPENTA', false],
  CPENTA15: ['CPENTA', true],
  CTETRA4: ['CTETRA', false],
  CTETRA10: ['CTETRA', true],
  CPYRAM5: ['CPYRAM', false],
  CPYRAM13: ['CPYRAM', true],
} satisfies Record<string, [SolidCard, boolean]>;
type Kind = keyof typeof KINDS;

const mesh = (kind: Kind, counts: Point, place: Place): Block =>
  new Block(counts, place).modern(KINDS[kind][0], KINDS[kind][1]);
const material = (E: number, nu: number): string[] => [
  'PSOLID,1,1',
  card('MAT1', 1, real(E), '', real(nu)),
];
const [X, Y, Z]: Point[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

async function forKinds<T>(
  kinds: Partial<Record<Kind, T>>,
  run: (kind: Kind, limits: T) => Promise<Check[]>,
): Promise<Check[]> {
  const checks: Check[] = [];
  for (const [kind, limits] of Object.entries(kinds))
    checks.push(...(await run(kind as Kind, limits)));
  return checks;
}

const patch: Case = {
  name: 'solid patch',
  source:
    "MacNeal and Harder's field and material on a unit cube of 3 × 3 × 3 cells, its inner grids moved. Normal stresses are 2000 and shears 400; the worst value anywhere is given.",
  run: () =>
    forKinds<unknown>(KINDS, async (kind) => {
      const hat = (s: number, peak: number): number => Math.max(0, 1 - Math.abs(3 * s - peak));
      const bump = (u: number, v: number, w: number, i: number): number =>
        repeat(
          8,
          (c) =>
            0.04 *
            Math.sin(5 * c + 2 * i) *
            hat(u, 1 + (c & 1)) *
            hat(v, 1 + ((c >> 1) & 1)) *
            hat(w, 1 + (c >> 2)),
        ).reduce((a, b) => a + b);
      const block = mesh(kind, [3, 3, 3], (u, v, w) => [
        u + bump(u, v, w, 0),
        v + bump(u, v, w, 1),
        w + bump(u, v, w, 2),
      ]);
      const grids = block.straightGrids();
      const held = block
        .where((...at) => at.some((s) => s === 0 || s === 1))
        .flatMap((id) => {
          const at = block.fractions[id - 1];
          return at.map((s, i) =>
            card('SPC', 1, id, i + 1, real(5e-4 * (s + at[0] + at[1] + at[2]))),
          );
        });
      const results = await solved(
        deck(101, ['SPC=1', 'STRESS=ALL'], [grids, block.elements, held, material(1e6, 0.25)]),
      );
      const rows = await results.rows('solid-stresses');
      const worst = (columns: string[], exact: number): number =>
        rows
          .flatMap((row) => columns.map((name) => row[name]))
          .reduce((a, b) => (Math.abs(b - exact) > Math.abs(a - exact) ? b : a));
      return [
        check(`${kind} normal`, 2000, worst(['sx', 'sy', 'sz'], 2000), EXACT),
        check(`${kind} shear`, 400, worst(['sxy', 'syz', 'szx'], 400), EXACT),
      ];
    }),
};

interface Beam {
  readonly counts: Point;
  readonly place: Place;
  readonly area: number;
  readonly material: string[];
  readonly loads: readonly (readonly [name: string, direction: Point, deflection: number])[];
}

/** Clamped at u = 0, with a unit load spread over the other end. */
function beam(
  name: string,
  source: string,
  model: Beam,
  limits: Partial<Record<Kind, number>>,
): Case {
  const run = async (kind: Kind, limit: number): Promise<Check[]> => {
    const block = mesh(kind, model.counts, model.place);
    const loads = model.loads.flatMap(([, along], i) =>
      block.traction(i + 1, 1 / model.area, (u) => u === 1, along),
    );
    const subcases = model.loads.flatMap((_, i) => [`SUBCASE ${i + 1}`, `LOAD=${i + 1}`]);
    const grids = block.grids((u) => (u === 0 ? 123 : ''));
    const rows = await (
      await solved(deck(101, subcases, [grids, block.elements, loads, model.material]))
    ).rows('displacements');
    const tip = block.where((u) => u === 1);
    return model.loads.map(([load, [x, y, z], reference], i) => {
      const total = rows
        .filter((row) => row.subcase === i + 1 && tip.includes(row.grid))
        .reduce((sum, { t1, t2, t3 }) => sum + x * t1 + y * t2 + z * t3, 0);
      return check(`${kind} ${load}`, reference, total / tip.length, limit);
    });
  };
  return { name, source: `MacNeal and Harder. ${source}`, run: () => forKinds(limits, run) };
}

/** The inner cuts lean at 45°, as `lean` says for each. */
function straight(lean: (cut: number) => number): Beam {
  const shift = (cut: number): number => (cut === 0 || cut === 6 ? 0 : lean(cut));
  const place: Place = (u, v, w) => {
    const cut = Math.floor(6 * u + 1e-9);
    const slope = shift(cut) + (6 * u - cut) * (shift(cut + 1) - shift(cut));
    return [6 * u + 0.2 * (v - 0.5) * slope, 0.2 * v, 0.1 * w];
  };
  const loads = [
    ['extension', X, 3e-5],
    ['in plane', Y, 0.1081],
    ['out of plane', Z, 0.4321],
  ] as const;
  return { counts: [6, 1, 1], place, area: 0.02, material: material(1e7, 0.3), loads };
}

const curved: Beam = {
  counts: [6, 1, 1],
  place: (u, v, w) => [
    (4.12 + 0.2 * v) * Math.sin((u * Math.PI) / 2),
    (4.12 + 0.2 * v) * Math.cos((u * Math.PI) / 2),
    0.1 * w,
  ],
  area: 0.02,
  material: material(1e7, 0.25),
  loads: [
    ['in plane', X, 0.08734],
    ['out of plane', Z, 0.5022],
  ],
};

const twisted: Beam = {
  counts: [12, 2, 1],
  place(u, v, w) {
    const [c, s, y, z] = [
      Math.cos((u * Math.PI) / 2),
      Math.sin((u * Math.PI) / 2),
      1.1 * (v - 0.5),
      0.32 * (w - 0.5),
    ];
    return [12 * u, c * y - s * z, s * y + c * z];
  },
  area: 1.1 * 0.32,
  material: material(29e6, 0.22),
  loads: [
    ['along the width', Z, 0.005424],
    ['along the thickness', Y, 0.001754],
  ],
};

const twist: Case = {
  name: 'solid straight beam in twist',
  source:
    "MacNeal and Harder's six rectangular cells, twisted by opposed tip forces, against their 0.03208. The limit is their grade C.",
  run: () =>
    forKinds({ CHEXA8: 0.2, CHEXA20: 0.2 }, async (kind, limit) => {
      const { counts, place, material: cards } = straight(() => 0);
      const block = mesh(kind, counts, place);
      const corner = (v: number, w: number): number => block.at([1, v, w]);
      const loads = repeat(4, (c) =>
        card('FORCE', 1, corner(c % 2, c >> 1), '', c % 2 ? 2.5 : -2.5, '0.', '0.', '1.'),
      );
      const results = await solved(
        deck(
          101,
          ['LOAD=1'],
          [block.grids((u) => (u === 0 ? 123 : '')), block.elements, loads, cards],
        ),
      );
      const rise = async (v: number): Promise<number> =>
        (await results.row('displacements', { grid: corner(v, 0) })).t3;
      return [check(kind, 0.03208, ((await rise(1)) - (await rise(0))) / 0.2, limit)];
    }),
};

const LONG_PLATE_REMARK =
  ' CHEXA20 has 16 × 16: on 8 × 8, clamped, it is 21% too stiff under the point load.';

/** The sags are under pressure and under a point load. */
function plate(
  edges: 'clamped' | 'supported',
  aspect: 1 | 5,
  sags: readonly [number, number],
): Case {
  const limits =
    aspect === 1
      ? { CHEXA8: 0.02, CPENTA6: 0.05, CHEXA20: 0.1, CPENTA15: 0.1 }
      : { CHEXA8: 0.1, CHEXA20: 0.2 };
  const run = async (kind: Kind, limit: number): Promise<Check[]> => {
    const n = kind.startsWith('CPENTA') || (kind === 'CHEXA20' && aspect === 5) ? 16 : 8;
    const block = mesh(kind, [n, n, 1], (u, v, w) => [u, aspect * v, 0.01 * w]);
    const grids = block.grids((u, v) => {
      const isOnEdge = u === 1 || v === 1;
      return isOnEdge && edges === 'clamped'
        ? 123
        : `${u === 0 ? 1 : ''}${v === 0 ? 2 : ''}${isOnEdge ? 3 : ''}`;
    });
    const centre = block.at([0, 0, 1]);
    const loads = [
      ...block.traction(1, 100, (_, __, w) => w === 1),
      `FORCE,2,${centre},,100.,0.,0.,-1.`,
    ];
    const results = await solved(
      deck(
        101,
        ['SUBCASE 1', 'LOAD=1', 'SUBCASE 2', 'LOAD=2'],
        [grids, block.elements, loads, material(1.7472e7, 0.3)],
      ),
    );
    const rows = await results.rows('displacements', { grid: centre });
    return ['pressure', 'point load'].map((load, i) =>
      check(`${kind} ${load}`, sags[i], -rows[i].t3, limit),
    );
  };
  return {
    name: `${edges} solid plate of aspect ${aspect}`,
    source: `MacNeal and Harder. A quarter of a plate 2 × ${2 * aspect} × 0.01, in one layer of 8 × 8 bricks or 16 × 16 pairs of wedges, against Timoshenko's series.${aspect === 5 ? LONG_PLATE_REMARK : ''}`,
    run: () => forKinds(limits, run),
  };
}

const RADII = [3, 3.5, 4.2, 5.2, 6.75, 9, 9];

const cylinder: Case = {
  name: 'nearly incompressible cylinder',
  source:
    "MacNeal and Harder. A 10° sector, radii 3 and 9, in five cells, in plane strain under unit pressure, against Lamé's growth of the bore.",
  run: () =>
    forKinds({ CHEXA8: 0.02, CHEXA20: 0.01 }, async (kind, limit) => {
      const block = mesh(kind, [5, 1, 1], (u, v, w) => {
        const i = Math.floor(5 * u + 1e-9);
        return [RADII[i] + (5 * u - i) * (RADII[i + 1] - RADII[i]), 10 * v, w];
      });
      const grids = block.fractions.map((at, i) =>
        card('GRID', i + 1, 1, ...block.place(...at).map(real), 1, 23456),
      );
      const rest = [
        ...block.elements,
        ...block.traction(1, 1, (u) => u === 0),
        'CORD2C,1,,0.,0.,0.,0.,0.,1.\n,1.',
      ];
      const checks: Check[] = [];
      for (const nu of [0.49, 0.499, 0.4999]) {
        const results = await solved(deck(101, ['LOAD=1'], [grids, rest, material(1000, nu)]));
        const lame = ((1 + nu) * 9 * (3 * (1 - 2 * nu) + 27)) / (1000 * 72);
        checks.push(
          check(
            `${kind} at ν = ${nu}`,
            lame,
            (await results.row('displacements', { grid: 1 })).t1,
            limit,
          ),
        );
      }
      return checks;
    }),
};

export default [
  patch,
  beam(
    'solid straight beam',
    'Six rectangular cells; the clamped root stiffens any solid by a few percent.',
    straight(() => 0),
    { CHEXA8: 0.03, CHEXA20: 0.04, CPENTA15: 0.06, CTETRA10: 0.06, CPYRAM13: 0.06 },
  ),
  beam(
    'solid beam of parallelograms',
    'Six cells whose cuts lean at 45°.',
    straight(() => 1),
    { CHEXA20: 0.06 },
  ),
  beam(
    'solid beam of trapezoids',
    'Six cells whose cuts lean at ±45°. Every 8-grid brick that passes the patch test locks.',
    straight((cut) => (cut % 2 ? 1 : -1)),
    { CHEXA20: 0.12 },
  ),
  beam(
    'solid curved beam',
    'Six cells, on which bricks of this kind are up to a fifth too stiff.',
    curved,
    { CHEXA8: 0.2, CHEXA20: 0.15 },
  ),
  beam('solid twisted beam', '12 × 2 × 1 cells.', twisted, {
    CHEXA8: 0.02,
    CHEXA20: 0.02,
    CPENTA15: 0.03,
    CTETRA10: 0.03,
    CPYRAM13: 0.03,
  }),
  twist,
  plate('clamped', 1, [1.26, 5.6]),
  plate('clamped', 5, [2.56, 7.23]),
  plate('supported', 1, [4.062, 11.6]),
  plate('supported', 5, [12.97, 16.96]),
  cylinder,
];
