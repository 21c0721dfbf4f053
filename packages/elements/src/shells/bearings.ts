import {
  type Axes,
  axesFrom,
  cross,
  dot3,
  minus,
  plus,
  times,
  unit,
  type Vec3,
} from '@strake/linalg';
import { ElementError } from '../element.ts';
import { planeOf } from '../surfaces/plane.ts';
import type { ShellSection } from './section.ts';

/** The angle of a bearing from side 1-2, in axes whose x lies along that side. */
export function angleOf(
  bearing: ShellSection['resultAxis'],
  [x, y, normal]: Axes,
  points: readonly Vec3[],
): number {
  if (typeof bearing === 'number') return bearing;
  const along =
    bearing === 'bisector'
      ? minus(unit(minus(points[2], points[0])), unit(minus(points[3], points[1])))
      : bearing;
  if (bearing !== 'bisector' && !axesFrom(normal, along))
    throw new ElementError('the x axis of its material or stress system is along its normal');
  return Math.atan2(dot3(along, y), dot3(along, x));
}

/** The axes turned about their z. */
export function turnedBy(axes: Axes, angle: number): Axes {
  if (angle === 0) return axes;
  const [[x, y, normal], c, s] = [axes, Math.cos(angle), Math.sin(angle)];
  const turned: Vec3 = [c * x[0] + s * y[0], c * x[1] + s * y[1], c * x[2] + s * y[2]];
  return [turned, cross(normal, turned), normal];
}

/** A vector square to one unit normal, after the least turn that takes that normal to another. */
export function carried(x: Vec3, from: Vec3, to: Vec3): Vec3 {
  return minus(x, times(dot3(x, to) / (1 + dot3(to, from)), plus(to, from)));
}

/** The axes of the mean plane through the corners, with x along a bearing. */
export function elementAxes(corners: readonly Vec3[], bearing: ShellSection['resultAxis']): Axes {
  const { axes } = planeOf(corners);
  return turnedBy(axes, angleOf(bearing, axes, corners));
}
