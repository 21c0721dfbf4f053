/** A wing box: x runs aft, y along the span and z up. */
import { blend, plus, range, type Vec3 } from '@strake/linalg';
import { flipped, joined, mapped, type Piece } from '../cells/piece.ts';
import { lattice } from '../cells/sweep.ts';
import type { Shape } from '../description/parts.ts';
import { checkSize, eachItem, flaw, within } from '../faults.ts';
import { smooth } from '../geometry/curves.ts';
import { pointsOf } from '../geometry/points.ts';
import { interval } from '../geometry/stations.ts';
import { cosSin } from '../geometry/turns.ts';
import { type Context, stationsEachWay } from './context.ts';
import { remembered } from './surface.ts';

type Wing = Shape<'wing'>;

/** The lower and upper heights of an aerofoil at a fraction of its chord, in chords. */
function heightsOf(points: readonly Vec3[]): (fraction: number) => number[] {
  const { at } = smooth(points);
  const nose = range(4001)
    .map((k) => k / 4000)
    .reduce((best, t) => (at(t)[0] < at(best)[0] ? t : best));
  const front = points.reduce((least, [x]) => Math.min(least, x), Infinity);
  const chord = Math.max(at(0)[0], at(1)[0]) - front;
  if (Math.min(at(0)[0], at(1)[0]) - front <= 0.9 * chord) {
    throw flaw('its points must run from the trailing edge, round the nose, and back');
  }
  const height = (x: number, ahead: number, behind: number): number => {
    for (let step = 0; step < 50; step++) {
      const middle = (ahead + behind) / 2;
      if (at(middle)[0] < x) ahead = middle;
      else behind = middle;
    }
    return at(ahead)[1] / chord;
  };
  return remembered((fraction) =>
    [0, 1].map((end) => height(front + fraction * chord, nose, end)).sort((a, b) => a - b),
  );
}

/** The place at a fraction of the chord, a y, and a fraction of the depth. It is ruled between sections. */
function wingMap({ sections }: Wing, folder: string): (parameters: Vec3) => Vec3 {
  const cuts = eachItem('sections', sections, ({ at, chord, twist, aerofoil }) => {
    const heights = within(['aerofoil'], () => heightsOf(pointsOf(aerofoil, folder)));
    const [c, s] = cosSin(twist);
    return (fraction: number, depth: number): Vec3 => {
      const [lower, upper] = heights(fraction);
      const [x, z] = [chord * fraction, chord * (lower + depth * (upper - lower))];
      return plus(at, [c * x + s * z, 0, c * z - s * x]);
    };
  });
  const knots = sections.map(({ at }) => at[1]);
  return ([fraction, y, depth]) => {
    const [k, part] = interval(knots, y);
    return blend([cuts[k](fraction, depth), cuts[k + 1](fraction, depth)], [1 - part, part]);
  };
}

function ribsOf({ ribs }: Wing, ys: readonly number[]): number[] {
  const [root, tip] = [ys[0], ys[ys.length - 1]];
  const given =
    typeof ribs === 'number'
      ? range(ribs).map((k) => root + ((tip - root) * k) / (ribs - 1))
      : ribs;
  const snapped = given.map(
    (y) => ys.find((section) => Math.abs(section - y) < 1e-6 * (tip - root)) ?? y,
  );
  if (snapped.some((y) => y < root || y > tip))
    throw flaw(`must lie from y = ${root} to ${tip}`, 'ribs');
  return snapped;
}

/** The same stations in each interval between knots. */
function repeated(knots: readonly number[], stations: readonly number[]): number[] {
  const inner = (from: number, to: number): number[] =>
    stations.slice(1).map((t) => (1 - t) * from + t * to);
  return [knots[0], ...knots.slice(1).flatMap((to, k) => inner(knots[k], to))];
}

/** Skins and the outer spars and ribs face outward; inner spars face aft, and inner ribs the tip. */
export function wing(shape: Wing, context: Context): Piece {
  const { spars } = shape;
  const ys = shape.sections.map(({ at }) => at[1]);
  const ribs = ribsOf(shape, ys);
  const bays = [...new Set([...ys, ...ribs])].sort((a, b) => a - b);
  const [across, along, depth] = stationsEachWay(shape.divisions, 3, context);
  const [nc, ns, nd] = [
    (across.length - 1) * (spars.length - 1),
    (along.length - 1) * (bays.length - 1),
    depth.length - 1,
  ];
  checkSize(2 * nc * ns + spars.length * ns * nd + ribs.length * nc * nd);
  const [chord, span] = [repeated(spars, across), repeated(bays, along)];
  const map = wingMap(shape, context.folder);

  const sheet = (
    names: string[],
    isFlipped: boolean,
    stations: number[][],
    ends: string[][],
    at: (a: number, b: number) => Vec3,
  ): Piece => {
    const piece = mapped(lattice(context.order, stations, ends), ([a, b]) => map(at(a, b)));
    const blocks = piece.blocks.map((block) =>
      block.isBody ? { ...(isFlipped ? flipped(block) : block), names } : block,
    );
    return { ...piece, blocks };
  };
  const ends = ['root', 'tip'];
  return joined([
    ...['lower', 'upper'].map((name, w) =>
      sheet(['skins', name], w === 0, [chord, span], [[], ends], (c, y) => [c, y, w]),
    ),
    ...spars.map((c, k) =>
      sheet(['spars', `spar${k + 1}`], k === 0, [span, depth], [ends, ['caps', 'caps']], (y, w) => [
        c,
        y,
        w,
      ]),
    ),
    ...ribs.map((y, k) =>
      sheet(['ribs', `rib${k + 1}`], y > ys[0], [chord, depth], [], (c, w) => [c, y, w]),
    ),
  ]);
}
