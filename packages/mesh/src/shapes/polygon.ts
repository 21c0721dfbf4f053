import { centroid, type Vec3 } from '@strake/linalg';
import { formOf, type Order } from '../cells/forms.ts';
import type { Block, Piece } from '../cells/piece.ts';
import type { Shape } from '../description/parts.ts';
import { checkSize, place } from '../faults.ts';
import { areaOf, crossing, loopsOf, type Side, startOf } from './boundary.ts';
import type { Context } from './context.ts';
import { type Layout, type Quality, refined, SLACK } from './refinement.ts';
import { nextEdge, type Triangulation } from './triangulation.ts';

/** Seeds stand √3/2 of the size apart, so that a point added among them makes no edge too long. */
const SPACING = 0.85;

/** A row of seeds: where the boundary crosses it, and the sizes that are below the greatest. */
interface Row {
  readonly crossings: number[];
  /** 0 where a side is too near for a seed. */
  readonly sizes: Map<number, number>;
}

/** The corners of equilateral triangles, each with the size that the boundary asks for there. */
function seedsOf(loops: readonly Side[][], { size, growth }: Quality): number[] {
  const [dx, dy] = [SPACING * size, (SPACING * size * Math.sqrt(3)) / 2];
  checkSize((2 * loops.reduce((sum, loop) => sum + areaOf(loop), 0)) / (dx * dy));
  const rows = new Map<number, Row>();
  for (const side of loops.flat()) {
    const [a, b] = [startOf(side), side.trace(side.to)];
    const [x, y] = centroid([a, b]);
    const [clear, own] = [0.6 * Math.max(size, side.wanted), SLACK * side.wanted];
    const range = Math.max(clear, (size - own) / growth);
    for (let j = Math.ceil((y - range) / dy); j * dy <= y + range; j++) {
      const row: Row = rows.get(j) ?? { crossings: [], sizes: new Map() };
      rows.set(j, row);
      const cut = crossing(a, b, j * dy);
      if (cut !== undefined) row.crossings.push(cut / dx - j / 2);
      for (let i = Math.ceil((x - range) / dx - j / 2); (i + j / 2) * dx <= x + range; i++) {
        const gap = Math.sqrt(((i + j / 2) * dx - x) ** 2 + (j * dy - y) ** 2);
        const wanted = gap <= clear ? 0 : own + growth * gap;
        if (wanted < (row.sizes.get(i) ?? size)) row.sizes.set(i, wanted);
      }
    }
  }
  const seeds: number[] = [];
  for (const [j, { crossings, sizes }] of [...rows].sort(([a], [b]) => a - b)) {
    crossings.sort((a, b) => a - b);
    for (let k = 0; k < crossings.length; k += 2) {
      for (let i = Math.ceil(crossings[k]); i < crossings[k + 1]; i++) {
        if (sizes.get(i) !== 0) seeds.push((i + j / 2) * dx, j * dy, sizes.get(i) ?? size);
      }
    }
  }
  return seeds;
}

function pieceOf({ xy, sides, following }: Layout, mesh: Triangulation, order: Order): Piece {
  const { corners, twins, inside } = mesh;
  const at = (node: number): Vec3 => [xy[2 * node], xy[2 * node + 1], 0];
  let count = xy.length / 2;
  const points = new Float64Array(3 * (count + (order - 1) * (sides.length + 3 * inside.length)));
  for (let node = 0; node < count; node++) points.set(at(node), 3 * node);
  const add = (point: Vec3): number => {
    points.set(point, 3 * count);
    return count++;
  };
  const onSides =
    order === 2 ? sides.map(({ trace, from, to }) => add(trace((from + to) / 2))) : [];
  const middles = new Uint32Array(corners.length);
  const middleOf = (edge: number): number => {
    if (mesh.sides[edge] >= 0) return onSides[mesh.sides[edge]];
    return (middles[edge] =
      middles[twins[edge]] || add(centroid([at(corners[edge]), at(corners[nextEdge(edge)])])));
  };
  const nodes = new Uint32Array(3 * order * inside.length);
  inside.forEach((triangle, k) => {
    const edge = 3 * triangle;
    nodes.set([corners[edge], corners[edge + 2], corners[edge + 1]], 3 * order * k);
    if (order === 2) nodes.set([edge + 2, edge + 1, edge].map(middleOf), 6 * k + 3);
  });
  const edges = new Map<readonly string[], number[]>(sides.map(({ names }) => [names, []]));
  sides.forEach(({ names }, k) =>
    edges.get(names)?.push(k, following[k], ...onSides.slice(k, k + 1)),
  );
  const named = [...edges].map(([names, list]): Block => ({
    form: formOf('line', order),
    nodes: Uint32Array.from(list),
    names,
    isBody: false,
  }));
  return {
    points,
    blocks: [{ form: formOf('triangle', order), nodes, names: [], isBody: true }, ...named],
  };
}

/** Says where a sharp corner or a curve's fixed divisions have kept the mesh from its quality. */
function warnOfShortfall(
  { xy }: Layout,
  { corners, inside }: Triangulation,
  quality: Quality,
  { warn }: Context,
): void {
  let [cosine, worst, longest] = [-1, 0, 0];
  const squared = (edge: number): number => {
    const [a, b] = [2 * corners[edge], 2 * corners[nextEdge(edge)]];
    return (xy[a] - xy[b]) ** 2 + (xy[a + 1] - xy[b + 1]) ** 2;
  };
  for (const triangle of inside) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const [A, B, C] = [squared(edge), squared(nextEdge(edge)), squared(nextEdge(nextEdge(edge)))];
      const here = (A + C - B) / (2 * Math.sqrt(A * C));
      if (here > cosine) [cosine, worst] = [here, corners[edge]];
      longest = Math.max(longest, Math.sqrt(A));
    }
  }
  const angle = (Math.acos(cosine) * 180) / Math.PI;
  if (angle < quality.minAngle - 1e-6) {
    const where = place(xy.slice(2 * worst, 2 * worst + 2));
    warn(`a sharp corner or fixed divisions leave an angle of ${angle.toFixed(1)}° at ${where}`);
  }
  if (longest > quality.size * (1 + 1e-6))
    warn(`fixed divisions leave a side of ${longest.toPrecision(3)}`);
}

export function polygon(shape: Shape<'polygon'>, context: Context): Piece {
  const quality = {
    ...shape,
    size: shape.size / context.refine,
    growth: shape.growth / context.refine,
  };
  const loops = loopsOf(shape, context);
  const { layout, mesh } = refined(loops, seedsOf(loops, quality), quality);
  warnOfShortfall(layout, mesh, quality, context);
  return pieceOf(layout, mesh, context.order);
}
