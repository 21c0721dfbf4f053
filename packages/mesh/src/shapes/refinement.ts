/**
 * Ruppert's Delaunay refinement, in rounds. A triangle that is too thin or too large gets a point at
 * its circumcentre, unless that is too near a side of the polygon, which is then cut instead. The
 * points of one round have separate cavities, so they act as if they were added in turn.
 */
import { dot3, minus, unit, type Vec3 } from '@strake/linalg';
import { checkSize } from '../faults.ts';
import { chordOf, type Side, startOf } from './boundary.ts';
import { nextEdge, triangulate, type Triangulation } from './triangulation.ts';

export interface Quality {
  readonly size: number;
  readonly minAngle: number;
  readonly growth: number;
}

/** The start of each side, in order, and then the inner points. */
export interface Layout {
  readonly sides: readonly Side[];
  readonly following: readonly number[];
  readonly xy: readonly number[];
  /** The longest edge wanted at each point. */
  readonly sizes: readonly number[];
  /** For a point on a curve that ends in a sharp corner, the points that are such corners. */
  readonly apexes: readonly (readonly number[] | undefined)[];
}

/** An edge may be this much longer than the sides of the polygon beside it. */
export const SLACK = 1.5;
const MOST_ROUNDS = 200;
/** Below 60° between two sides, the points on each would crowd the other for ever. */
const SHARP = 0.5 + 1e-9;

function isSharp(before: Side, after: Side): boolean {
  const corner = startOf(after);
  return (
    before.trace !== after.trace &&
    dot3(unit(minus(startOf(before), corner)), unit(minus(after.trace(after.to), corner))) > SHARP
  );
}

function layoutOf(loops: readonly Side[][], inner: readonly number[], size: number): Layout {
  const [sides, following] = [loops.flat(), [] as number[]];
  const ofTrace = new Map<Side['trace'], number[]>();
  const befores = loops.flatMap((loop) => {
    const first = following.length;
    return loop.map((side, k) => {
      const before = loop.at(k - 1) as Side;
      following.push(first + ((k + 1) % loop.length));
      if (!isSharp(before, side)) return before;
      for (const { trace } of [before, side])
        ofTrace.set(trace, [...(ofTrace.get(trace) ?? []), first + k]);
      return before;
    });
  });
  const xy = sides.flatMap((side) => startOf(side).slice(0, 2));
  const sizes = sides.map((side, k) =>
    Math.min(size, SLACK * Math.max(side.wanted, befores[k].wanted)),
  );
  for (let at = 0; at < inner.length; at += 3) {
    xy.push(inner[at], inner[at + 1]);
    sizes.push(inner[at + 2]);
  }
  const apexes = sides.map((side, k) => ofTrace.get(side.trace) ?? ofTrace.get(befores[k].trace));
  return { sides, following, xy, sizes, apexes };
}

/** One round: the sides to cut, and the x, y and size of each point to add. */
class Round {
  readonly cuts = new Set<number>();
  readonly added: number[] = [];
  private readonly isClaimed: Uint8Array;

  constructor(
    private readonly layout: Layout,
    private readonly mesh: Triangulation,
    private readonly quality: Quality,
  ) {
    this.isClaimed = new Uint8Array(mesh.corners.length / 3);
    const { corners, sides } = mesh;
    for (let edge = 0; edge < sides.length; edge++) {
      if (sides[edge] < 0 || layout.sides[sides[edge]].isFixed) continue;
      const apex = corners[nextEdge(nextEdge(edge))];
      if (this.crowds(sides[edge], layout.xy[2 * apex], layout.xy[2 * apex + 1]))
        this.cuts.add(sides[edge]);
    }
    for (const triangle of mesh.inside)
      if (!this.isClaimed[triangle] && this.isBad(triangle)) this.mend(triangle);
  }

  private gap(a: number, b: number): number {
    const { xy } = this.layout;
    return Math.sqrt((xy[2 * a] - xy[2 * b]) ** 2 + (xy[2 * a + 1] - xy[2 * b + 1]) ** 2);
  }

  /** Whether a place is within the circle that has a side for its diameter. */
  private crowds(side: number, x: number, y: number): boolean {
    const { xy, following } = this.layout;
    const [a, b] = [2 * side, 2 * following[side]];
    return (
      (xy[a] - x) * (xy[b] - x) + (xy[a + 1] - y) * (xy[b + 1] - y) <
      -1e-9 * this.gap(side, following[side]) ** 2
    );
  }

  /** The centre and radius of the circle through a triangle's corners. */
  private circle(triangle: number): Vec3 {
    const [{ xy }, { corners }] = [this.layout, this.mesh];
    const [a, b, c] = [
      2 * corners[3 * triangle],
      2 * corners[3 * triangle + 1],
      2 * corners[3 * triangle + 2],
    ];
    const [bx, by, cx, cy] = [
      xy[b] - xy[a],
      xy[b + 1] - xy[a + 1],
      xy[c] - xy[a],
      xy[c + 1] - xy[a + 1],
    ];
    const [B, C, D] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
    const [x, y] = [(cy * B - by * C) / D, (bx * C - cx * B) / D];
    return [xy[a] + x, xy[a + 1] + y, Math.sqrt(x * x + y * y)];
  }

  /** Whether an edge joins the two arms of a sharp corner, at one distance from it. */
  private spansCorner(a: number, b: number): boolean {
    const { apexes } = this.layout;
    const isShared = (apex: number): boolean =>
      apexes[b]?.includes(apex) === true &&
      Math.abs(this.gap(a, apex) / this.gap(b, apex) - 1) < 0.05;
    return apexes[a]?.some(isShared) ?? false;
  }

  /** The sine of the least angle is the shortest edge over the diameter. */
  private isBad(triangle: number): boolean {
    const [{ sizes }, { corners }] = [this.layout, this.mesh];
    let [shortest, least] = [0, Infinity];
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const [a, b] = [corners[edge], corners[nextEdge(edge)]];
      const length = this.gap(a, b);
      const grown = Math.min(sizes[a], sizes[b]) + this.quality.growth * length;
      if (length > (1 + 1e-9) * Math.min(grown, this.quality.size)) return true;
      if (length < least) [shortest, least] = [edge, length];
    }
    const isThin =
      least < 2 * this.circle(triangle)[2] * Math.sin((this.quality.minAngle * Math.PI) / 180);
    return isThin && !this.spansCorner(corners[shortest], corners[nextEdge(shortest)]);
  }

  private mend(triangle: number): void {
    const [{ corners, twins, sides }, { layout, quality }] = [this.mesh, this];
    const [x, y, radius] = this.circle(triangle);
    const [cavity, crowded] = [[triangle], [] as number[]];
    for (const member of cavity) {
      if (this.isClaimed[member]) return;
      for (let edge = 3 * member; edge < 3 * member + 3; edge++) {
        if (sides[edge] >= 0) {
          if (this.cuts.has(sides[edge])) return;
          if (this.blocks(sides[edge], x, y)) crowded.push(sides[edge]);
          continue;
        }
        const neighbour = Math.floor(twins[edge] / 3);
        const [u, v, r] = this.circle(neighbour);
        if ((x - u) ** 2 + (y - v) ** 2 < r * r && !cavity.includes(neighbour))
          cavity.push(neighbour);
      }
    }
    for (const side of crowded) if (!layout.sides[side].isFixed) this.cuts.add(side);
    if (crowded.length > 0) return;
    for (const member of cavity) this.isClaimed[member] = 1;
    const nearby = Math.min(...[0, 1, 2].map((k) => layout.sizes[corners[3 * triangle + k]]));
    this.added.push(x, y, Math.min(quality.size, nearby + quality.growth * radius));
  }

  /** Whether a side bars a new point. A fixed one bars only those beyond it, or very near. */
  private blocks(side: number, x: number, y: number): boolean {
    const { xy, following, sides } = this.layout;
    const [a, b] = [2 * side, 2 * following[side]];
    const height = (xy[b] - xy[a]) * (y - xy[a + 1]) - (xy[b + 1] - xy[a + 1]) * (x - xy[a]);
    const isClear = sides[side].isFixed && height > 0.3 * this.gap(side, following[side]) ** 2;
    return height <= 0 || (!isClear && this.crowds(side, x, y));
  }
}

/** A side from a corner is cut at a power of two from it, so that the two arms are cut alike. */
function halves(side: Side): Side[] {
  const { from, to } = side;
  const isCorner = (t: number): boolean => t === 0 || t === 1;
  const chord = chordOf(side);
  const part =
    isCorner(from) === isCorner(to) ? 0.5 : 2 ** Math.round(Math.log2(chord / 2)) / chord;
  const cut = isCorner(from) ? from + part * (to - from) : to + part * (from - to);
  return [
    { ...side, to: cut },
    { ...side, from: cut },
  ];
}

/** `seeds` has the x, y and size of each inner point to start with. */
export function refined(
  loops: Side[][],
  seeds: number[],
  quality: Quality,
): { layout: Layout; mesh: Triangulation } {
  for (let round = 1; ; round++) {
    const layout = layoutOf(loops, seeds, quality.size);
    const mesh = triangulate(layout.xy, layout.following);
    checkSize(mesh.inside.length);
    const { cuts, added } = new Round(layout, mesh, quality);
    if (cuts.size + added.length === 0 || round === MOST_ROUNDS) return { layout, mesh };
    let index = 0;
    loops = loops.map((loop) => loop.flatMap((side) => (cuts.has(index++) ? halves(side) : side)));
    seeds = seeds.concat(added);
  }
}
