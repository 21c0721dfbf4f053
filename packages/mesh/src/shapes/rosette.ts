/** Rings of elements round the tip of a crack. The tip is the origin, and the crack runs along −x. */
import { centroid, range, type Vec3 } from '@strake/linalg';
import { facetsOf, formOf, type Kind, midsideOf } from '../cells/forms.ts';
import {
  type Block,
  bodyOf,
  cellsIn,
  facetCells,
  filtered,
  flipped,
  joined,
  mapped,
  type Piece,
  pointAt,
} from '../cells/piece.ts';
import { lattice } from '../cells/sweep.ts';
import type { Shape } from '../description/parts.ts';
import { flaw } from '../faults.ts';
import { spansOf, type Trace, traced } from '../geometry/curves.ts';
import { type Context, stationsEachWay } from './context.ts';

type Rosette = Shape<'rosette'>;

function rimOf({ radius, box, tip }: Rosette, sectors: readonly number[]): Trace {
  if (!radius === !box) throw flaw('needs either a radius or a box');
  const [behind, ahead, height] = box ?? Array<number>(3).fill(radius ?? 0);
  if (tip >= Math.min(behind, ahead, height))
    throw flaw('must be less than the distance to the rim', 'tip');
  const line = [
    [ahead, 0],
    [ahead, height],
    [-behind, height],
    [-behind, 0],
  ];
  return traced(spansOf(box ? { line } : { circle: behind, angles: [0, 180] }, ''), sectors);
}

/** Cuts out the first ring's cells as triangles, and their sides on the axis as rays. */
function withTipElements(piece: Piece, context: Context): Piece {
  const isAtTip = (node: number): boolean => piece.points[3 * node] === 0;
  const blocks = piece.blocks.flatMap((block): Block[] => {
    const [near, far] = [true, false].map((wanted) =>
      filtered(block, (start) => isAtTip(block.nodes[start]) === wanted),
    );
    const recast = (cells: Block, kind: Kind): Block => {
      const form = formOf(kind, context.order);
      // A triangle's side from corner 2 to the tip is the quadrilateral's from 2 to 3.
      const middles = form.midsides.map(([a]) => midsideOf(block.form, a, (a + 1) % 4));
      return {
        ...cells,
        ...facetCells(cells, { form, places: [...range(form.corners), ...middles] }),
      };
    };
    const isRadial = block.names.some((name) => name === 'upper' || name === 'ligament');
    if (block.names.includes('tip'))
      return [{ ...block, form: formOf('point', 1), nodes: block.nodes.slice(0, 1) }];
    const rest = recast(far, block.form.kind);
    return block.isBody || isRadial ? [recast(near, block.isBody ? 'tip' : 'ray'), rest] : [rest];
  });
  return { ...piece, blocks };
}

/** The upper half. Log r and θ both run evenly from the first ring to the rim, so nothing folds. */
function upperHalf(shape: Rosette, context: Context): Piece {
  const [rings, sectors] = stationsEachWay(shape.divisions, 2, context);
  const rim = rimOf(shape, sectors);
  const tip = shape.tip / context.refine;
  const isSingular = shape.singularity === 'element';
  if (shape.singularity === 'quarter-point' && context.order === 1)
    throw flaw('quarter points need order 2', 'singularity');
  const whole = lattice(
    isSingular ? 2 : context.order,
    [rings, sectors],
    [
      ['tip', 'outer'],
      ['ligament', 'upper'],
    ],
  );
  const flat = isSingular ? withTipElements(whole, context) : whole;
  const piece = mapped(flat, ([u, v]) => {
    const [x, y] = rim(v);
    if (u === 1) return [x, y, 0];
    const t = (u - rings[1]) / (1 - rings[1]);
    const r = u === 0 ? 0 : tip * (Math.hypot(x, y) / tip) ** t;
    const theta = (1 - t) * Math.PI * v + t * Math.atan2(Math.abs(y), x);
    return [r * Math.cos(theta), v === 1 ? 0 : r * Math.sin(theta), 0];
  });
  // Sides are straight, but for those on the rim.
  for (const edges of bodyOf(piece).flatMap((block) =>
    facetsOf(block.form, 1).map((facet) => facetCells(block, facet)),
  )) {
    if (edges.form.size === 2) continue;
    for (const [a, b, middle] of cellsIn(edges)) {
      if (flat.points[3 * middle] === 1) continue;
      const ends = [a, b].map((node) => pointAt(piece.points, node));
      const isQuarter =
        shape.singularity === 'quarter-point' &&
        Math.min(flat.points[3 * a], flat.points[3 * b]) === 0;
      piece.points.set(centroid(isQuarter ? [...ends, [0, 0, 0], [0, 0, 0]] : ends), 3 * middle);
    }
  }
  return piece;
}

/** The sides of the box, as parts of the rim. */
function boxSides({ points, blocks }: Piece, [behind, ahead, height]: readonly number[]): Block[] {
  const rim = blocks.find(({ names }) => names.includes('outer')) as Block;
  const sides = [
    ['x0', 0, -behind],
    ['x1', 0, ahead],
    ['y1', 1, height],
  ] as const;
  return sides.map(([name, axis, value]) => {
    const isOn = (at: number): boolean =>
      Math.abs(points[3 * rim.nodes[at] + axis] / value - 1) < 1e-12;
    return { ...filtered(rim, (start) => isOn(start) && isOn(start + 1)), names: [name] };
  });
}

const MIRRORED: Readonly<Record<string, string>> = { upper: 'lower', y1: 'y0' };

export function rosette(shape: Rosette, context: Context): Piece {
  const bare = upperHalf(shape, context);
  const half = {
    ...bare,
    blocks: [...bare.blocks, ...(shape.box ? boxSides(bare, shape.box) : [])],
  };
  if (shape.half) return half;
  const face = half.blocks
    .filter(({ names }) => names.includes('upper'))
    .flatMap(({ nodes }) => [...nodes]);
  const lips = (side: number): Map<number, Vec3> =>
    new Map(face.filter((node) => half.points[3 * node] < 0).map((node) => [node, [0, side, 0]]));
  const blocks = half.blocks
    .filter(({ names }) => !names.includes('ligament'))
    .map((block) => ({
      ...(block.isBody ? flipped(block) : block),
      names: block.names.map((name) => MIRRORED[name] ?? name),
    }));
  const { points } = mapped(half, ([x, y]) => [x, -y, 0]);
  return joined([
    { ...half, lips: lips(1) },
    { points, blocks, lips: lips(-1) },
  ]);
}
