/** Structured meshes of the modern shells, for their verification cases. */
import { card, type Field, grid, type Point, real, repeat } from './decks.ts';

export const SHELLS = ['CQUAD4', 'CTRIA3', 'CQUAD8', 'CTRIA6'] as const;
export type ShellCard = (typeof SHELLS)[number];

export type Step = readonly [number, number];

/** The elements of one cell, as steps from its first corner: `20` is two along u and none along v. */
const PATTERNS: Record<ShellCard, string[]> = {
  CQUAD4: ['00 10 11 01'],
  CTRIA3: ['00 10 11', '00 11 01'],
  CQUAD8: ['00 20 22 02 10 21 12 01'],
  CTRIA6: ['00 20 22 10 21 11', '00 22 02 11 12 01'],
};

export function orderOf(element: ShellCard): 1 | 2 {
  return element === 'CQUAD4' || element === 'CTRIA3' ? 1 : 2;
}

/** Places are fractions u and v of the mesh's sides. */
export interface ShellMesh {
  /** The grids, and the elements on property 1. */
  readonly cards: string[];
  readonly count: number;
  id(u: number, v: number): number;
  /** Fixes components, in set 1, of the grids at the places that pass the test. */
  fix(components: Field, isAt: (u: number, v: number) => boolean): string[];
  /** A total force, spread evenly along the side u = 1. */
  endLoad(set: number, force: Point): string[];
  /** The places of each element's corners. */
  readonly corners: Step[][];
}

export function force(set: number, id: number, vector: Point, scale = 1): string {
  return card('FORCE', set, id, '', real(scale), ...vector.map(real));
}

export function shellMesh(
  element: ShellCard,
  [nu, nv]: Step,
  place: (u: number, v: number) => Point,
  materialSystem: Field = '',
): ShellMesh {
  const order = orderOf(element);
  const [lastI, lastJ] = [order * nu, order * nv];
  const idAt = (i: number, j: number): number => 1 + i + (lastI + 1) * j;
  const cellAt = (i: number, j: number): number[][] =>
    PATTERNS[element].map((steps) =>
      steps.split(' ').map(([a, b]) => idAt(order * i + Number(a), order * j + Number(b))),
    );
  const cells = repeat<number[]>(nv, (j) => repeat<number[]>(nu, (i) => cellAt(i, j)));
  const ids = [...new Set(cells.flat())];
  const placeOf = (id: number): Step => [
    ((id - 1) % (lastI + 1)) / lastI,
    Math.floor((id - 1) / (lastI + 1)) / lastJ,
  ];
  const gap = element === 'CQUAD8' ? ['', '', '', ''] : [];
  const shares = order === 1 ? [1 / 2, 1 / 2] : [1 / 6, 2 / 3, 1 / 6];
  return {
    cards: [
      ...ids.map((id) => grid(id, place(...placeOf(id)))),
      ...cells.map((grids, k) => card(element, k + 1, 1, ...grids, ...gap, materialSystem)),
    ],
    corners: cells.map((grids) => grids.slice(0, grids.length / order).map(placeOf)),
    count: cells.length,
    id: (u, v) => idAt(Math.round(u * lastI), Math.round(v * lastJ)),
    fix: (components, isAt) =>
      ids.filter((id) => isAt(...placeOf(id))).map((id) => card('SPC1', 1, components, id)),
    endLoad: (set, vector) =>
      repeat(nv, (j) =>
        shares.map((share, k) => force(set, idAt(lastI, order * j + k), vector, share / nv)),
      ),
  };
}

/** A quarter of a plate, from its centre, on knife edges or clamped. Its edges slide only across. */
export function quarterPlate(
  element: ShellCard,
  cells: Step,
  [a, b]: Step,
  isClamped = false,
): ShellMesh {
  const mesh = shellMesh(element, cells, (u, v) => [(a * u) / 2, (b * v) / 2, 0], 0);
  const supports = [
    ...mesh.fix(156, (u) => u === 0),
    ...mesh.fix(246, (_, v) => v === 0),
    ...mesh.fix(isClamped ? 2345 : 234, (u) => u === 1),
    ...mesh.fix(isClamped ? 1345 : 135, (_, v) => v === 1),
  ];
  return { ...mesh, cards: [...mesh.cards, ...supports] };
}

/** Property 1, of one isotropic material with unit density. */
export function isotropicShell(t: number, E: number, nu: number): string[] {
  return [card('PSHELL', 1, 1, real(t), 1, '', 1), card('MAT1', 1, real(E), '', real(nu), '1.')];
}

/** Subcases 1, 2, … with the load sets of the same numbers. */
export function loadCases(count: number): string[] {
  return ['SPC=1', ...repeat(count, (i) => [`SUBCASE ${i + 1}`, `LOAD=${i + 1}`])];
}
