/** The standard problems for shells. Each gives its answers as magnitudes. */
import { solved } from '../strake.ts';
import { card, deck, type Point, real } from './decks.ts';
import {
  force,
  isotropicShell,
  loadCases,
  quarterPlate,
  type ShellCard,
  type ShellMesh,
  shellMesh,
  type Step,
} from './shell-meshes.ts';

const AXES: Point[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Solves the subcases 1 to `count`, and reads their displacements. */
async function displacements(
  count: number,
  bulk: (string | string[])[],
): Promise<(subcase: number, grid: number, component: string) => number> {
  const rows = await (await solved(deck(101, loadCases(count), bulk))).rows('displacements');
  return (subcase, grid, component) =>
    rows.find((row) => row.subcase === subcase && row.grid === grid)?.[component] ?? NaN;
}

/** How far the inner cuts of the straight beam lean, as the tangent of their angle. */
export const CUTS = {
  rectangles: [0, 0, 0, 0, 0, 0, 0],
  trapezoids: [0, 1, -1, 1, -1, 1, 0],
  parallelograms: [0, 1, 1, 1, 1, 1, 0],
};

/** Extension, in-plane and out-of-plane deflection, and twist, for unit loads at the tip. */
export async function straightBeam(
  element: ShellCard,
  cuts: number[],
  cells: Step = [6, 1],
): Promise<number[]> {
  const mesh = shellMesh(element, cells, (u, v) => {
    const [x, y, k] = [6 * u, 0.2 * (v - 0.5), Math.min(5, Math.floor(6 * u))];
    return [x + (cuts[k] + (x - k) * (cuts[k + 1] - cuts[k])) * y, y, 0];
  });
  const [near, far] = [mesh.id(1, 0), mesh.id(1, 1)];
  const u = await displacements(4, [
    mesh.cards,
    mesh.fix(123456, (u) => u === 0),
    isotropicShell(0.1, 1e7, 0.3),
    ...AXES.map((axis, i) => mesh.endLoad(i + 1, axis)),
    [force(4, near, AXES[2], -5), force(4, far, AXES[2], 5)],
  ]);
  return [
    ...AXES.map((_, i) => (u(i + 1, near, `t${i + 1}`) + u(i + 1, far, `t${i + 1}`)) / 2),
    (u(4, far, 't3') - u(4, near, 't3')) / 0.2,
  ];
}

/** The tip's deflections along y and z, each under a unit load that way. */
async function cantilever(
  element: ShellCard,
  cells: Step,
  place: (u: number, v: number) => Point,
  property: string[],
): Promise<number[]> {
  const mesh = shellMesh(element, cells, place);
  const loads = [mesh.endLoad(1, AXES[1]), mesh.endLoad(2, AXES[2])];
  const u = await displacements(2, [
    mesh.cards,
    mesh.fix(123456, (u) => u === 0),
    property,
    ...loads,
  ]);
  return ['t2', 't3'].map((t, i) => (u(i + 1, mesh.id(1, 0), t) + u(i + 1, mesh.id(1, 1), t)) / 2);
}

export function curvedBeam(element: ShellCard, cells: Step = [6, 1]): Promise<number[]> {
  const place = (u: number, v: number): Point => {
    const [r, angle] = [4.32 - 0.2 * v, (Math.PI / 2) * u];
    return [r * Math.cos(angle), r * Math.sin(angle), 0];
  };
  return cantilever(element, cells, place, isotropicShell(0.1, 1e7, 0.25));
}

/** At the tip, y is along the thickness and z along the width. `n` cells go across. */
export function twistedBeam(element: ShellCard, n: number): Promise<number[]> {
  const place = (u: number, v: number): Point => {
    const [across, angle] = [1.1 * (v - 0.5), (Math.PI / 2) * u];
    return [12 * u, across * Math.cos(angle), across * Math.sin(angle)];
  };
  return cantilever(element, [6 * n, n], place, isotropicShell(0.32, 29e6, 0.22));
}

/** A quarter of a plate 2 wide. Its central deflection under pressure, and under a point load. */
export async function plate(
  element: ShellCard,
  n: number,
  aspect: number,
  isClamped: boolean,
): Promise<number[]> {
  const mesh = quarterPlate(element, [n, n], [2, 2 * aspect], isClamped);
  const u = await displacements(2, [
    mesh.cards,
    isotropicShell(1e-4, 1.7472e7, 0.3),
    card('PLOAD2', 1, real(1e-4), 1, 'THRU', mesh.count),
    force(2, 1, AXES[2], 1e-4),
  ]);
  return [u(1, 1, 't3'), u(2, 1, 't3')];
}

/** Part of a cylinder about x, from its crown and its middle to a diaphragm. */
function barrel(element: ShellCard, n: number, radius: number, arc: number): ShellMesh {
  const mesh = shellMesh(element, [n, n], (u, v) => [
    radius * u,
    radius * Math.sin(arc * v),
    radius * Math.cos(arc * v),
  ]);
  const supports = [
    ...mesh.fix(156, (u) => u === 0),
    ...mesh.fix(246, (_, v) => v === 0),
    ...mesh.fix(234, (u) => u === 1),
  ];
  return { ...mesh, cards: [...mesh.cards, ...supports] };
}

export async function roof(element: ShellCard, n: number): Promise<number> {
  const mesh = barrel(element, n, 25, (40 * Math.PI) / 180);
  const weight = ['GRAV,1,,360.,0.,0.,-1.', 'PARAM,COUPMASS,1'];
  const u = await displacements(1, [mesh.cards, isotropicShell(0.25, 4.32e8, 0), weight]);
  return -u(1, mesh.id(0, 1), 't3');
}

export async function pinchedCylinder(element: ShellCard, n: number): Promise<number> {
  const mesh = barrel(element, n, 300, Math.PI / 2);
  const rest = [...mesh.fix(345, (_, v) => v === 1), force(1, 1, AXES[2], -0.25)];
  return -(await displacements(1, [mesh.cards, isotropicShell(3, 3e6, 0.3), rest]))(1, 1, 't3');
}

export async function hemisphere(element: ShellCard, n: number): Promise<number> {
  const mesh = shellMesh(element, [n, n], (u, v) => {
    const [around, up] = [(Math.PI / 2) * u, 0.4 * Math.PI * v];
    return [
      10 * Math.cos(up) * Math.cos(around),
      10 * Math.cos(up) * Math.sin(around),
      10 * Math.sin(up),
    ];
  });
  const u = await displacements(1, [
    mesh.cards,
    mesh.fix(246, (u) => u === 0),
    mesh.fix(156, (u) => u === 1),
    card('SPC1', 1, 3, mesh.id(0.5, 0)),
    isotropicShell(0.04, 6.825e7, 0.3),
    [force(1, 1, AXES[0]), force(1, mesh.id(1, 0), AXES[1], -1)],
  ]);
  return (u(1, 1, 't1') - u(1, mesh.id(1, 0), 't2')) / 2;
}
