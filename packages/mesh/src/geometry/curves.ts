import {
  blend,
  cross,
  distance,
  dot3,
  length,
  minus,
  plus,
  range,
  times,
  unit,
  type Vec3,
  ZERO3,
} from '@strake/linalg';
import { type Curve, listOf } from '../description/values.ts';
import { all, flaw, place, within } from '../faults.ts';
import { asPoint, pointsOf } from './points.ts';
import { spline } from './spline.ts';
import { fractions, interval, ramp, snapping } from './stations.ts';
import { cosSin, turning } from './turns.ts';

/** A place for each fraction from 0 to 1. */
export type Trace = (t: number) => Vec3;

/** A smooth stretch, traced at a steady speed. */
export interface Span {
  readonly at: Trace;
  readonly length: number;
}

/** Ends that are typed to a few digits meet, if they miss by this fraction of the curve's length. */
export const MEETS = 1e-4;

export function straight(from: Vec3, to: Vec3): Span {
  return { at: (t) => blend([from, to], [1 - t, t]), length: distance(from, to) };
}

/** Traces a curve by its length, which is measured at the given values of its parameter. */
function steady(trace: Trace, parameters: readonly number[]): Span {
  const chords = chordsOf(parameters.map(trace));
  const parameter = ramp(fractions(chords), parameters);
  return { at: (t) => trace(parameter(t)), length: chords.reduce((a, b) => a + b) };
}

export function chordsOf(points: readonly Vec3[]): number[] {
  return points.slice(1).map((point, k) => distance(points[k], point));
}

/** An end's effect on a spline falls by 2 − √3 a point, so a loop this much overlapped has none. */
const OVERLAP = 28;

export function smooth(points: readonly Vec3[], isLoop = false): Span {
  const [n, extra] = [points.length - 1, isLoop ? OVERLAP : 0];
  const through = isLoop
    ? range(n + 1 + 2 * extra).map((k) => points[(k + extra * (n - 1)) % n])
    : points;
  const knots = fractions(chordsOf(through));
  const each = Math.ceil(2000 / n);
  const knotAt = ramp(range(knots.length), knots);
  return steady(
    spline(through, knots),
    range(n * each + 1).map((k) => knotAt(extra + k / each)),
  );
}

function arcThrough([a, b, c]: readonly Vec3[]): Span {
  const [u, v] = [minus(a, b), minus(c, b)];
  const normal = cross(v, u);
  if (!(length(normal) > 1e-9 * length(u) * length(v))) throw flaw('its points are in line', 'arc');
  const offset = cross(blend([u, v], [dot3(v, v), -dot3(u, u)]), normal);
  const centre = plus(b, times(0.5 / dot3(normal, normal), offset));
  // The arc turns through 2π less twice the angle at the middle point.
  const angle = 2 * (Math.PI - Math.atan2(length(normal), dot3(u, v)));
  return {
    at: (t) => turning(unit(normal), centre, (t * angle * 180) / Math.PI)(a),
    length: angle * distance(centre, a),
  };
}

function ellipse([a, b = a]: readonly number[], [from, to]: readonly number[]): Span {
  if (from === to || Math.abs(to - from) > 360) throw flaw('must differ, by 360 at most', 'angles');
  const at: Trace = (t) => {
    const [c, s] = cosSin(from + t * (to - from));
    return [a * c, b * s, 0];
  };
  if (a === b) return { at, length: (a * Math.abs(to - from) * Math.PI) / 180 };
  return steady(
    at,
    range(2001).map((k) => k / 2000),
  );
}

function unplaced(curve: Curve, folder: string): Span[] {
  if ('arc' in curve) return [arcThrough(curve.arc.map(asPoint))];
  if ('circle' in curve) return [ellipse(listOf(curve.circle), curve.angles ?? [0, 360])];
  const [key, source] = 'line' in curve ? ['line', curve.line] : ['spline', curve.spline];
  const points = within([key], () => pointsOf(source, folder));
  if (curve.closed && distance(points[0], points[points.length - 1]) > 0) points.push(points[0]);
  if (key === 'spline') return [smooth(points, curve.closed)];
  return points.slice(1).map((point, k) => straight(points[k], point));
}

export function spansOf(curve: Curve, folder: string): Span[] {
  const { scale = 1, rotate = 0, at = ZERO3 } = curve;
  const [turn, origin] = [turning([0, 0, 1], ZERO3, rotate), asPoint(at)];
  return unplaced(curve, folder).map((span) => ({
    at: (t) => plus(origin, turn(times(scale, span.at(t)))),
    length: scale * span.length,
  }));
}

export const lengthOf = (spans: readonly Span[]): number =>
  spans.reduce((sum, span) => sum + span.length, 0);
export const endOf = (spans: readonly Span[]): Vec3 => spans[spans.length - 1].at(1);

export function reversed(spans: readonly Span[]): Span[] {
  return spans.map((span) => ({ ...span, at: (t: number) => span.at(1 - t) })).reverse();
}

/** Bends the last span by a little, so that it ends exactly at a point. */
export function endingAt(spans: readonly Span[], end: Vec3): Span[] {
  const [last, gap] = [spans[spans.length - 1], minus(end, endOf(spans))];
  if (length(gap) > MEETS * lengthOf(spans)) {
    throw flaw(`it ends at ${place(endOf(spans))}, but the next curve starts at ${place(end)}`);
  }
  return spans.with(-1, { ...last, at: (t) => plus(last.at(t), times(t, gap)) });
}

/** The spans of each curve of a path, joined end to end; a loop's last joins its first. */
export function joinedCurves(path: Curve | Curve[], folder: string, isLoop = false): Span[][] {
  const under =
    <T>(k: number, work: () => T) =>
    (): T =>
      within(Array.isArray(path) ? [k] : [], work);
  const curves = all(listOf(path).map((curve, k) => under(k, () => spansOf(curve, folder))));
  const joinedTo = (spans: Span[], next?: Span[]): Span[] =>
    next ? endingAt(spans, next[0].at(0)) : spans;
  return all(
    curves.map((spans, k) =>
      under(k, () => joinedTo(spans, curves[isLoop ? (k + 1) % curves.length : k + 1])),
    ),
  );
}

/** Traces spans by their length, but so that one of the stations falls on each corner. */
export function traced(spans: readonly Span[], stations: readonly number[]): Trace {
  const knots = fractions(spans.map((span) => span.length));
  const snap = snapping(stations, knots);
  return (t) => {
    const [k, part] = interval(knots, snap(t));
    return spans[k].at(part);
  };
}
