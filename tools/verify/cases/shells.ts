import { solved } from '../../strake.ts';
import { type Case, type Check, check, EXACT } from '../case.ts';
import { card, connect, deck, grid, real, repeat } from '../decks.ts';
import { PATCH, PATCH_CELLS, PATCH_TRIANGLES } from '../patch.ts';
import { isotropicShell, orderOf, type ShellCard, shellMesh, SHELLS } from '../shell-meshes.ts';
import {
  curvedBeam,
  CUTS,
  hemisphere,
  pinchedCylinder,
  plate,
  roof,
  straightBeam,
  twistedBeam,
} from '../shell-models.ts';

/** MacNeal and Harder's grades. */
const [A, B, C, D] = [0.02, 0.1, 0.2, 0.5];

/** The patch's places and cells; a quadratic element gets a grid in the middle of each side. */
function patchMesh(element: ShellCard): { places: number[][]; cells: number[][] } {
  const places = [...PATCH];
  const middle = (a: number, b: number): number => {
    const [x, y] = [0, 1].map((i) => (PATCH[a - 1][i] + PATCH[b - 1][i]) / 2);
    return places.findIndex((place) => place[0] === x && place[1] === y) + 1 || places.push([x, y]);
  };
  const cells = (element.includes('QUAD') ? PATCH_CELLS : PATCH_TRIANGLES).map((corners) =>
    orderOf(element) === 1
      ? corners
      : [...corners, ...corners.map((a, k) => middle(a, corners[(k + 1) % corners.length]))],
  );
  return { places, cells };
}

function patch(element: ShellCard): Case {
  return {
    name: `patch test of ${element}`,
    source:
      "MacNeal and Harder's five distorted cells, stretched and bent uniformly: principal forces 1.3333 ± 0.4, and principal moments (1.1111 ± 0.3333) × 10⁻⁷. Each line is the worst of all centres and corners.",
    async run() {
      const { places, cells } = patchMesh(element);
      const edge = places.flatMap(([x, y], i) => {
        if (x % 0.24 !== 0 && y % 0.12 !== 0) return [];
        const motion = [x + y / 2, y + x / 2, (x * x + x * y + y * y) / 2, y + x / 2, -x - y / 2];
        return motion.map((value, k) => card('SPC', 1, i + 1, k + 1, real(1e-3 * value)));
      });
      const grids = places.map(([x, y], i) => grid(i + 1, [x, y, 0]));
      const bulk = [grids, edge, connect(element, cells), isotropicShell(0.001, 1e6, 0.25)];
      const rows = await (
        await solved(deck(101, ['SPC=1', 'FORCE(CORNER)=ALL'], bulk))
      ).rows('shell-forces');
      const worst = (quantity: string, kind: string, reference: number, sign: number): Check => {
        const values = rows.map(
          ({ [`${kind}x`]: x, [`${kind}y`]: y, [`${kind}xy`]: xy }) =>
            (x + y) / 2 + sign * Math.hypot((x - y) / 2, xy),
        );
        const farthest = values.reduce((a, b) =>
          Math.abs(a - reference) > Math.abs(b - reference) ? a : b,
        );
        return check(quantity, reference, farthest, EXACT);
      };
      return [
        worst('major force', 'n', 5.2 / 3, 1),
        worst('minor force', 'n', 2.8 / 3, -1),
        worst('major moment', 'm', 13e-7 / 9, 1),
        worst('minor moment', 'm', 7e-7 / 9, -1),
      ];
    },
  };
}

const BEAM = { extension: 3e-5, 'in plane': 0.1081, 'out of plane': 0.4321, twist: 0.03208 };
/** 3TL/Gbt³ */
const THIN_TWIST = (3 * 6 * 2.6) / (1e7 * 0.2 * 0.1 ** 3);

/** The reference and the limit for bending in the plane, on rectangles, trapezoids and parallelograms. */
const IN_PLANE: Record<ShellCard, ([number, number] | undefined)[]> = {
  CQUAD4: [
    [0.1081, A],
    [0.1081 * 0.071, D],
    [0.1081, D],
  ],
  CTRIA3: [[0.1081 / (3 / 0.91 + 75 / 2.6), B]],
  CQUAD8: [
    [0.1081, A],
    [0.1081, B],
    [0.1081, B],
  ],
  CTRIA6: [
    [0.1081, A],
    [0.1081, D],
    [0.1081, C],
  ],
};

const BEAM_REMARKS: Partial<Record<ShellCard, string>> = {
  CQUAD4:
    " No four-grid membrane can pass the patch test and bend as a trapezoid, so that line's reference is the locked value published for MSC's and Rockwell's QUAD4, 0.071 of the true one.",
  CTRIA3:
    ' Constant strain locks in the plane: the reference on rectangles is the true deflection over 3/(1 − ν²) + 3(L/b)²G/E, for cells L × b. The finer mesh stands in for the other shapes.',
};

function beams(element: ShellCard): Case {
  const isLinear = orderOf(element) === 1;
  const twist = isLinear
    ? " One linear element across the width twists as a thin plate does, by 3TL/Gbt³; a finer mesh reaches Saint-Venant's 0.0341."
    : '';
  return {
    name: `straight beams of ${element}`,
    source: `MacNeal and Harder's 6 × 1 cantilever under unit loads. The limits are their grades: 2, 10, 20 and 50%.${twist}${BEAM_REMARKS[element] ?? ''}`,
    async run() {
      const checks: Check[] = [];
      for (const [k, [shape, cuts]] of Object.entries(CUTS).entries()) {
        const [stretch, inPlane, outOfPlane, turn] = await straightBeam(element, cuts);
        const expected = IN_PLANE[element][k];
        checks.push(
          check(`${shape}: extension`, BEAM.extension, stretch, A),
          ...(expected ? [check(`${shape}: in plane`, expected[0], inPlane, expected[1])] : []),
          check(
            `${shape}: out of plane`,
            BEAM['out of plane'],
            outOfPlane,
            element === 'CTRIA3' ? B : A,
          ),
          check(`${shape}: twist`, isLinear ? THIN_TWIST : BEAM.twist, turn, isLinear ? A : B),
        );
      }
      if (!isLinear) return checks;
      const [, inPlane, , turn] = await straightBeam(element, CUTS.trapezoids, [240, 16]);
      return [
        ...checks,
        check('240 × 16 trapezoids: in plane', BEAM['in plane'], inPlane, B),
        check('240 × 16 trapezoids: twist', 0.0341, turn, B),
      ];
    },
  };
}

function bentBeams(element: ShellCard): Case {
  const isConstant = element === 'CTRIA3';
  const [coarse, cells] = orderOf(element) === 1 ? [C, B] : [A, B];
  return {
    name: `curved and twisted beams of ${element}`,
    source: `MacNeal and Harder's, on ${isConstant ? '240 × 16 and 96 × 16 cells, since constant strain locks on their 6 × 1 and 12 × 2' : 'their 6 × 1 and 12 × 2 cells'}.`,
    async run() {
      const [inPlane, outOfPlane] = await curvedBeam(element, isConstant ? [240, 16] : [6, 1]);
      const [alongThickness, alongWidth] = await twistedBeam(element, isConstant ? 16 : 2);
      return [
        check('curved: in plane', 0.08734, inPlane, isConstant ? B : coarse),
        check('curved: out of plane', 0.5022, outOfPlane, cells),
        check("twisted: along the tip's thickness", 0.001754, alongThickness, A),
        check("twisted: along the tip's width", 0.005424, alongWidth, A),
      ];
    },
  };
}

/** The aspect ratio, whether it is clamped, and its deflections under pressure and a point load. */
const PLATES = [
  [1, false, 4.062, 11.6],
  [5, false, 12.97, 16.96],
  [1, true, 1.265, 5.61],
  [5, true, 2.604, 7.25],
] as const;

function plates(element: ShellCard): Case {
  const n = 16 / orderOf(element);
  return {
    name: `plates of ${element}`,
    source: `MacNeal and Harder's, 20,000 thicknesses wide, on ${n} × ${n} cells to a quarter. The references are Kirchhoff theory's; the long clamped plate's is the infinite strip's. A point load is singular, and has grade B.`,
    async run() {
      const checks: Check[] = [];
      for (const [aspect, isClamped, pressed, poked] of PLATES) {
        const [underPressure, underPoint] = await plate(element, n, aspect, isClamped);
        const name = `${isClamped ? 'clamped' : 'supported'}, b/a = ${aspect}`;
        checks.push(
          check(`${name}: pressure`, pressed, underPressure, A),
          check(`${name}: point load`, poked, underPoint, B),
        );
      }
      return checks;
    },
  };
}

function shells(element: ShellCard): Case {
  const n = 16 / orderOf(element);
  return {
    name: `roof, hemisphere and pinched cylinder of ${element}`,
    source:
      "Scordelis and Lo's roof and the hemisphere with a hole, as MacNeal and Harder give them, on a quarter; the cylinder with diaphragms on an octant, against Flügge's series. Twice the cells shows that the answers do not drift.",
    async run() {
      const checks: Check[] = [];
      for (const cells of [n, 2 * n]) {
        const mesh = `${cells} × ${cells}`;
        checks.push(
          check(
            `roof, ${mesh}`,
            0.3024,
            await roof(element, cells),
            element === 'CTRIA3' && cells === n ? B : A,
          ),
          check(`hemisphere, ${mesh}`, 0.094, await hemisphere(element, cells), A),
        );
      }
      return [
        ...checks,
        check(
          `pinched cylinder, ${2 * n} × ${2 * n}`,
          1.8248e-5,
          await pinchedCylinder(element, 2 * n),
          A,
        ),
      ];
    },
  };
}

const RADII = [3, 3.5, 4.2, 5.2, 6.75, 9];

/** The ratios that each can bear. Nearer to ½, all but CQUAD4 begin to lock. */
const POISSON_RATIOS: Record<ShellCard, number[]> = {
  CQUAD4: [0.49, 0.499, 0.4999],
  CTRIA3: [0.3],
  CQUAD8: [0.49, 0.499],
  CTRIA6: [0.49, 0.499],
};

function thickCylinder(element: ShellCard): Case {
  const sector = Math.PI / 18;
  return {
    name: `thick cylinder of ${element}`,
    source:
      "MacNeal and Harder's 10° sector of five cells, in plane strain, against Lamé's solution. Only CQUAD4 takes all three of their Poisson's ratios: CTRIA3 is over 10% too stiff at 0.49, and the quadratic ones about 10% at 0.4999.",
    async run() {
      const mesh = shellMesh(element, [5, 1], (u, v) => {
        const r = (RADII[Math.floor(5 * u + 1e-9)] + RADII[Math.ceil(5 * u - 1e-9)]) / 2;
        return [r * Math.cos(sector * v), r * Math.sin(sector * v), 0];
      });
      const bore = element.includes('QUAD') ? 'PLOAD4,1,1,-1.,,,-1.' : 'PLOAD4,1,2,-1.,,-1.';
      const rest = [
        'CORD2C,1,,0.,0.,0.,0.,0.,1.\n,1.',
        'GRDSET,,,,,,1,3456',
        'PSHELL,1,1,1.,-1',
        `${bore}\n,,,,,LINE`,
      ];
      const sides = mesh.fix(2, (_, v) => v === 0 || v === 1);
      const checks: Check[] = [];
      for (const nu of POISSON_RATIOS[element]) {
        const results = await solved(
          deck(
            101,
            ['SPC=1', 'LOAD=1'],
            [mesh.cards, sides, rest, card('MAT1', 1, '1000.', '', nu)],
          ),
        );
        const ends = await Promise.all(
          repeat(2, (v) => [results.row('displacements', { grid: mesh.id(0, v) })]),
        );
        const lame = ((1 + nu) * 9 * (27 + 3 * (1 - 2 * nu))) / (1000 * 72);
        checks.push(
          check(
            `growth of the bore, ν = ${nu}`,
            lame,
            (ends[0].t1 + ends[1].t1) / 2,
            element === 'CTRIA3' ? B : A,
          ),
        );
      }
      return checks;
    },
  };
}

export default [patch, beams, bentBeams, plates, shells, thickCylinder].flatMap((make) =>
  SHELLS.map(make),
);
