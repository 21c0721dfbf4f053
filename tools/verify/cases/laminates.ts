import { type Solved, solved } from '../../strake.ts';
import { type Case, check } from '../case.ts';
import { card, deck, real, repeat } from '../decks.ts';
import { orderOf, quarterPlate, type ShellCard, type ShellMesh, SHELLS } from '../shell-meshes.ts';

/** Pagano's ply, with E₂ = 1. */
const [E1, G12, G23, NU] = [25, 0.5, 0.2, 0.25];
const [Q11, Q22, Q12] = [E1, 1, NU].map((modulus) => modulus / (1 - (NU * NU) / E1));

/** A supported unit square of equal plies, on 16 × 16 cells to a quarter, or half as many quadratic ones. */
function square(
  element: ShellCard,
  t: number,
  angles: number[],
  load: (mesh: ShellMesh) => string[],
): Promise<Solved> {
  const n = 16 / orderOf(element);
  const mesh = quarterPlate(element, [n, n], [1, 1]);
  const plies = angles.flatMap((angle) => [1, real(t / angles.length), real(angle), '']);
  const property = [
    card('PCOMP', 1, ...repeat(7, () => ''), ...plies),
    card('MAT8', 1, ...[E1, 1, NU, G12, G12, G23].map(real)),
  ];
  return solved(deck(101, ['SPC=1', 'LOAD=1'], [mesh.cards, property, load(mesh)]));
}

/** The central deflection under unit pressure, by Navier's series for a thin cross-ply plate. */
function navier(t: number, angles: number[]): number {
  const integral = (power: number, along: number, across: number): number =>
    angles.reduce((total, angle, k) => {
      const [from, to] = [k, k + 1].map((face) => t * (face / angles.length - 0.5));
      return total + ((angle === 0 ? along : across) * (to ** power - from ** power)) / power;
    }, 0);
  const [A, B, D] = [1, 2, 3].map((power) => ({
    x: integral(power, Q11, Q22),
    y: integral(power, Q22, Q11),
    poisson: integral(power, Q12, Q12),
    shear: integral(power, G12, G12),
  }));
  const term = (m: number, n: number): number => {
    const [a, b] = [m * Math.PI, n * Math.PI];
    const [uu, vv, uv] = [
      A.x * a * a + A.shear * b * b,
      A.shear * a * a + A.y * b * b,
      (A.poisson + A.shear) * a * b,
    ];
    const [uw, vw] = [B.x * a ** 3, B.y * b ** 3];
    const ww = D.x * a ** 4 + 2 * (D.poisson + 2 * D.shear) * (a * b) ** 2 + D.y * b ** 4;
    const relief = (vv * uw * uw - 2 * uv * uw * vw + uu * vw * vw) / (uu * vv - uv * uv);
    return (16 * Math.sin(a / 2) * Math.sin(b / 2)) / (a * b) / (ww - relief);
  };
  return repeat(20, (i) => repeat(20, (j) => term(2 * i + 1, 2 * j + 1))).reduce((a, b) => a + b);
}

function crossPly(element: ShellCard): Case {
  return {
    name: `cross-ply plates of ${element}`,
    source:
      "Supported squares, 1000 thicknesses wide, under pressure, against Navier's series. In [0/90] stretching is coupled to bending.",
    run: () =>
      Promise.all(
        [
          [0, 90, 0],
          [0, 90],
        ].map(async (angles) => {
          const results = await square(element, 1e-3, angles, ({ count }) => [
            card('PLOAD2', 1, '1.', 1, 'THRU', count),
          ]);
          const { t3 } = await results.row('displacements', { grid: 1 });
          return check(`deflection of [${angles.join('/')}]`, navier(1e-3, angles), t3, 0.005);
        }),
      ),
  };
}

function thickPlate(element: ShellCard): Case {
  const wave = (place: readonly number[]): string =>
    real(Math.cos((Math.PI * place[0]) / 2) * Math.cos((Math.PI * place[1]) / 2));
  return {
    name: `thick laminate of ${element}`,
    source:
      "Pagano's [0/90/0] square, 10 thicknesses wide, under a sine wave of pressure, against his solution in three dimensions. Shear doubles the deflection; a first-order shear theory is good to about 5% here.",
    async run() {
      const results = await square(element, 0.1, [0, 90, 0], ({ corners }) =>
        corners.map((places, k) => card('PLOAD4', 1, k + 1, ...places.map(wave))),
      );
      const shears = (await results.rows('ply-stresses')).map(({ sxz }) => Math.abs(sxz));
      return [
        check('deflection', 7.53, (await results.row('displacements', { grid: 1 })).t3, 0.05),
        check('greatest shear stress between plies', 3.57, Math.max(...shears), 0.1),
      ];
    },
  };
}

export default [crossPly, thickPlate].flatMap((make) => SHELLS.map(make));
