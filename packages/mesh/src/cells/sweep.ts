import { range, type Vec3, vec3At } from '@strake/linalg';
import { checkSize, flaw } from '../faults.ts';
import { type Form, formOf, formWith, midsideOf, type Order } from './forms.ts';
import { type Block, bodyOf, countOf, type Piece, totalOf } from './piece.ts';

export interface Sweep {
  readonly order: Order;
  /** The value of the parameter at each layer of corners. */
  readonly stations: readonly number[];
  /** Where the parameter takes a point. */
  motion(parameter: number): (point: Vec3) => Vec3;
  /** Names for the first layer and the last. */
  readonly ends: readonly string[];
}

/** A grid of a swept cell: its place in the old cell, and its level in half layers. */
type Origin = readonly [place: number, level: number];

function sweptForm(old: Form, order: Order): { form: Form; origins: Origin[] } {
  const form = formWith(old.dimension + 1, 2 * old.corners, order);
  if (!form) throw flaw('a solid cannot be swept');
  if (old.kind === 'tip')
    throw flaw('the crack-tip element is plane: give the rosette another singularity');
  const near = range(old.corners);
  const far = old.kind === 'line' ? near.toReversed() : near;
  const corners = [...near.map((k): Origin => [k, 0]), ...far.map((k): Origin => [k, 2])];
  const middles = form.midsides.map(([a, b]): Origin => {
    const [[from, level], [to]] = [corners[a], corners[b]];
    return from === to ? [from, 1] : [midsideOf(old, from, to), level];
  });
  return { form, origins: [...corners, ...middles] };
}

/**
 * Drags a piece along a motion, so that each cell gains a dimension. The normal of a swept line is
 * its direction × that of the motion. Mid-side grids follow the motion, as the corners do.
 */
export function swept(piece: Piece, { order, stations, motion, ends }: Sweep): Piece {
  const [layers, count] = [stations.length - 1, piece.points.length / 3];
  checkSize(totalOf(bodyOf(piece)) * layers);
  const first = (level: number): number => ((level * order) / 2) * count;
  const blocks = piece.blocks.map((block): Block => {
    const { form, origins } = sweptForm(block.form, order);
    const nodes = new Uint32Array(countOf(block) * layers * form.size);
    for (let layer = 0, at = 0; layer < layers; layer++) {
      const offsets = origins.map(([, level]) => first(2 * layer + level));
      for (let start = 0; start < block.nodes.length; start += block.form.size) {
        for (let k = 0; k < form.size; k++)
          nodes[at++] = offsets[k] + block.nodes[start + origins[k][0]];
      }
    }
    return { ...block, form, nodes };
  });
  const caps = ends.flatMap((name, end) =>
    bodyOf(piece).map(({ form, nodes }): Block => {
      const offset = first(2 * layers * end);
      return { form, nodes: nodes.map((node) => node + offset), names: [name], isBody: false };
    }),
  );

  const points = new Float64Array(3 * count * (order * layers + 1));
  const lips = new Map<number, Vec3>();
  for (let level = 0; level <= 2 * layers; level += 2 / order) {
    const move = motion((stations[level >> 1] + stations[(level + 1) >> 1]) / 2);
    for (let node = 0; node < count; node++) {
      const image = move(vec3At(piece.points, 3 * node));
      for (let k = 0; k < 3; k++) points[3 * (first(level) + node) + k] = image[k];
    }
    piece.lips?.forEach((side, node) => lips.set(first(level) + node, carried(move, side)));
  }
  return { points, blocks: [...blocks, ...caps], lips };
}

/** What an affine map does to a direction. */
export function carried(move: (point: Vec3) => Vec3, direction: Vec3): Vec3 {
  const [from, to] = [move([0, 0, 0]), move(direction)];
  return [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
}

/** A line, a rectangle or a box whose coordinates are the stations. `ends` names each pair of sides. */
export function lattice(
  order: Order,
  stations: readonly (readonly number[])[],
  ends: readonly (readonly string[])[],
): Piece {
  checkSize(stations.reduce((product, { length }) => product * (length - 1), 1));
  const origin: Piece = {
    points: new Float64Array(3),
    blocks: [{ form: formOf('point', order), nodes: new Uint32Array(1), names: [], isBody: true }],
  };
  return stations.reduce((piece: Piece, along, axis) => {
    const motion =
      (t: number) =>
      ([x, y]: Vec3): Vec3 =>
        axis === 0 ? [t, 0, 0] : axis === 1 ? [x, t, 0] : [x, y, t];
    return swept(piece, { order, stations: along, motion, ends: ends[axis] ?? [] });
  }, origin);
}
