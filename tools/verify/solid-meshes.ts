/** Meshes of solids of any order, for the verification cases. */
import { TOPOLOGIES } from '@strake/results';
import { card, type Field, grid, type Point, real, repeat } from './decks.ts';

export type Place = (u: number, v: number, w: number) => Point;

const CUBE: Point[] = repeat(
  2,
  (w) =>
    [
      [0, 0, w],
      [1, 0, w],
      [1, 1, w],
      [0, 1, w],
    ] as Point[],
);
const CENTRE: Point = [0.5, 0.5, 0.5];

/** How each card fills a cube; 8 is its centre. */
const CUTS = {
  CHEXA: ['hexahedron', '01234567'],
  CPENTA: ['wedge', '012456 023467'],
  CTETRA: ['tetrahedron', '0126 0236 0376 0746 0456 0516'],
  CPYRAM: ['pyramid', '01238 76548 04518 15628 26738 37408'],
} as const;

export type SolidCard = keyof typeof CUTS;

const between = (a: Point, b: Point, s: number): Point =>
  a.map((x, i) => x + s * (b[i] - x)) as unknown as Point;

/** Grids are made as the elements ask for them, at fractions of the block's sides. */
export class Block {
  readonly elements: string[] = [];
  /** The corners of each element. */
  readonly corners: number[][] = [];
  readonly fractions: Point[] = [];
  /** The two corners beside each mid-side grid. */
  private readonly ends = new Map<number, number[]>();
  private readonly ids = new Map<string, number>();

  constructor(
    private readonly counts: Point,
    readonly place: Place,
  ) {}

  at(fraction: Point): number {
    const key = fraction.map((x) => Math.round(x * 1e6)).join();
    if (!this.ids.has(key)) this.ids.set(key, this.fractions.push(fraction));
    return this.ids.get(key) as number;
  }

  /** The ids of the grids at the fractions that pass a test. */
  where(test: (u: number, v: number, w: number) => boolean): number[] {
    return this.fractions.flatMap((fraction, i) => (test(...fraction) ? [i + 1] : []));
  }

  grids(fixed: (u: number, v: number, w: number) => Field): string[] {
    return this.fractions.map((fraction, i) =>
      grid(i + 1, this.place(...fraction), `${fixed(...fraction)}456`),
    );
  }

  /** Free grids, with each mid-side one halfway between its corners, so that edges are straight. */
  straightGrids(): string[] {
    const position = (id: number): Point => this.place(...this.fractions[id - 1]);
    return this.fractions.map((_, i) => {
      const [a, b] = this.ends.get(i + 1)?.map(position) ?? [position(i + 1), position(i + 1)];
      return grid(i + 1, between(a, b, 0.5), 456);
    });
  }

  /** In each cell, an element on each list of places within the cell. */
  fill(name: string, lists: readonly (readonly Point[])[], cornerPlaces: readonly number[]): this {
    const [nx, ny, nz] = this.counts;
    for (let c = 0; c < nx * ny * nz; c++) {
      const [i, j, k] = [c % nx, Math.floor(c / nx) % ny, Math.floor(c / (nx * ny))];
      for (const list of lists) {
        const grids = list.map(([u, v, w]) => this.at([(i + u) / nx, (j + v) / ny, (k + w) / nz]));
        this.corners.push(cornerPlaces.map((place) => grids[place]));
        this.elements.push(card(name, this.corners.length, 1, ...grids));
      }
    }
    return this;
  }

  modern(name: SolidCard, isQuadratic: boolean): this {
    const [shape, cut] = CUTS[name];
    const { corners, edges } = TOPOLOGIES[shape];
    const lists = cut.split(' ').map((word) => {
      const own = [...word].map((digit) => CUBE[Number(digit)] ?? CENTRE);
      return [...own, ...(isQuadratic ? edges.map(([a, b]) => between(own[a], own[b], 0.5)) : [])];
    });
    this.fill(
      name,
      lists,
      repeat(corners, (a) => a),
    );
    for (const own of isQuadratic ? this.corners : []) {
      for (const ends of edges.map((edge) => edge.map((a) => own[a])))
        this.ends.set(
          this.at(between(this.fractions[ends[0] - 1], this.fractions[ends[1] - 1], 0.5)),
          ends,
        );
    }
    return this;
  }

  /** CIHEX1, 2 or 3, whose grids go layer by layer. */
  layered(order: number): this {
    const ring = (first: number): Point[] =>
      repeat(4, (a) =>
        repeat(order, (k) => [between(CUBE[first + a], CUBE[first + ((a + 1) % 4)], k / order)]),
      );
    const upright = repeat(order - 1, (k) =>
      repeat(4, (a) => [between(CUBE[a], CUBE[a + 4], (k + 1) / order)]),
    );
    const corners = [0, 8 * order - 4].flatMap((first) => repeat(4, (a) => first + order * a));
    return this.fill(`CIHEX${order}`, [[...ring(0), ...upright, ...ring(4)]], corners);
  }

  /** The faces whose corners all pass a test: the element, then two grids as a PLOAD4 names them. */
  faces(test: (u: number, v: number, w: number) => boolean): Field[][] {
    const on = new Set(this.where(test));
    return this.corners.flatMap((corners, i) => {
      const topology = Object.values(TOPOLOGIES).find(
        (one) => one.mirror && one.corners === corners.length,
      );
      const face = topology?.faces
        .map((one) => one.map((a) => corners[a]))
        .find((one) => one.every((id) => on.has(id)));
      if (!face) return [];
      const second =
        corners.length === 4
          ? corners.find((id) => !face.includes(id))
          : face.length === 4
            ? face[2]
            : '';
      return [[i + 1, face[0], second ?? '']];
    });
  }

  /** A PLOAD4 on each such face, normal to it or along a direction. */
  traction(
    set: number,
    p: number,
    test: (u: number, v: number, w: number) => boolean,
    along?: Point,
  ): string[] {
    const direction = along ? ['', ...along.map(real)] : [];
    return this.faces(test).map(([eid, ...named]) =>
      card('PLOAD4', set, eid, real(p), '', '', '', ...named, ...direction),
    );
  }
}
