/** The boundary of a polygon, as sides that lie on its curves. */
import { distance, dot3, minus, range, unit, type Vec3 } from '@strake/linalg';
import type { Shape } from '../description/parts.ts';
import { type Border, listOf } from '../description/values.ts';
import { checkSize, eachItem, flaw, within } from '../faults.ts';
import { joinedCurves, lengthOf, type Span, type Trace, traced } from '../geometry/curves.ts';
import { stationsOf } from '../geometry/stations.ts';
import type { Context } from './context.ts';

/** A stretch of a curve, from one value of its parameter to another. The polygon is on its left. */
export interface Side {
  readonly trace: Trace;
  readonly from: number;
  readonly to: number;
  readonly names: readonly string[];
  /** Its curve has `divisions`, so it is never cut. */
  readonly isFixed: boolean;
  /** Its length before any cut, which sets the size of the triangles near it. */
  readonly wanted: number;
}

/** The cosine of the most that a side may turn between its halves: a circle gets 12 sides or more. */
const STRAIGHT_ENOUGH = Math.cos(Math.PI / 12) - 1e-9;

function cuts(trace: Trace, from: number, to: number, depth = 0): number[] {
  const points = range(5).map((k) => trace(from + (k * (to - from)) / 4));
  const way = (a: number, b: number): Vec3 => unit(minus(points[b], points[a]));
  const isBent = !range(3).every(
    (k) => dot3(way(k, k + 1), way(k + 1, k + 2)) > Math.sqrt((1 + STRAIGHT_ENOUGH) / 2),
  );
  if (!isBent || depth > 8) return [to];
  return [
    ...cuts(trace, from, (from + to) / 2, depth + 1),
    ...cuts(trace, (from + to) / 2, to, depth + 1),
  ];
}

function sidesOf(
  spans: Span[],
  border: Border,
  names: string[],
  size: number,
  refine: number,
): Side[] {
  const between = (trace: Trace, stations: readonly number[]): Side[] =>
    stations.slice(1).map((to, k) => ({
      trace,
      from: stations[k],
      to,
      names,
      isFixed: 'divisions' in border,
      wanted: distance(trace(stations[k]), trace(to)),
    }));
  if (border.divisions) {
    if (border.size) throw flaw('a curve takes a size or divisions, not both');
    const stations = stationsOf(border.divisions, refine);
    return between(traced(spans, stations), stations);
  }
  const longest = Math.min(size, border.size ?? size) / refine;
  checkSize(lengthOf(spans) / longest);
  return spans.flatMap(({ at, length }) => {
    const count = Math.max(1, Math.ceil(length / longest - 1e-9));
    return between(at, [0, ...range(count).flatMap((k) => cuts(at, k / count, (k + 1) / count))]);
  });
}

export const startOf = ({ trace, from }: Side): Vec3 => trace(from);
export const chordOf = ({ trace, from, to }: Side): number => distance(trace(from), trace(to));

/** Positive where the loop runs anticlockwise. */
export function areaOf(loop: readonly Side[]): number {
  return loop.reduce((sum, side) => {
    const [a, b] = [startOf(side), side.trace(side.to)];
    return sum + (a[0] * b[1] - a[1] * b[0]) / 2;
  }, 0);
}

/** The x at which a side crosses a height, if it does. An end counts only as the lower one. */
export function crossing(a: Vec3, b: Vec3, y: number): number | undefined {
  return a[1] <= y === b[1] <= y ? undefined : a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]);
}

function encloses(corners: readonly Vec3[], [x, y]: Vec3): boolean {
  return (
    corners.filter((b, k) => (crossing(corners.at(k - 1) as Vec3, b, y) ?? x) > x).length % 2 === 1
  );
}

function loopOf(given: Border | Border[], name: string, size: number, context: Context): Side[] {
  // A lone broken line closes by itself.
  const path = !Array.isArray(given) && 'line' in given ? { closed: true, ...given } : given;
  const sides = joinedCurves(path, context.folder, true).flatMap((spans, k) => {
    const border = listOf(path)[k];
    const names = [
      name,
      ...(name === 'outline' ? [] : ['holes']),
      ...(border.name ? [border.name] : []),
    ];
    return sidesOf(spans, border, names, size, context.refine);
  });
  if (sides.some((side) => startOf(side)[2] !== 0)) throw flaw('must lie in the plane z = 0');
  const area = areaOf(sides);
  if (sides.length < 3 || area === 0) throw flaw('it crosses itself, or encloses no area');
  if (area > 0 === (name === 'outline')) return sides;
  return sides.map((side) => ({ ...side, from: side.to, to: side.from })).reverse();
}

/** The outline, then the holes. */
export function loopsOf({ outline, holes, size }: Shape<'polygon'>, context: Context): Side[][] {
  const loops = [
    within(['outline'], () => loopOf(outline, 'outline', size, context)),
    ...eachItem('holes', [...holes.keys()], (k) => loopOf(holes[k], `hole${k + 1}`, size, context)),
  ];
  const corners = loops.map((loop) => loop.map(startOf));
  eachItem('holes', corners.slice(1), (hole) => {
    if (corners.some((other, k) => other !== hole && encloses(other, hole[0]) !== (k === 0))) {
      throw flaw('it is outside the outline, or inside another hole');
    }
  });
  return loops;
}
