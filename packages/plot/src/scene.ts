import type { Cells, Face, Mesh } from '@strake/results';
import type { Bands, Sample } from './bands.ts';
import type { Contour } from './contour.ts';
import type { DepthBuffer } from './hidden/depth-buffer.ts';
import { cross, minus, pointAt, unit, type Vector } from './vector.ts';

/** The model as it stands on the page. */
export interface Scene {
  readonly mesh: Mesh;
  readonly cells: Cells;
  readonly buffer: DepthBuffer;
  readonly colouring?: Colouring;
}

export interface Colouring {
  readonly contour: Contour;
  readonly bands: Bands;
}

export const NO_VALUE = '#d4d7dc';

/** Some grids of a cell on the page, with the contour's values; NaN where there is none. */
export function samplesOf(
  { cells, buffer, colouring }: Scene,
  cell: number,
  points: readonly number[],
): Sample[] {
  const contour = colouring?.contour;
  return points.map((point) => [
    buffer.screen[3 * point],
    buffer.screen[3 * point + 1],
    contour?.values[contour.on === 'grid' ? point : cells.elements[cell]] ?? NaN,
  ]);
}

export function hasValues(samples: readonly Sample[]): boolean {
  return samples.every(([, , value]) => !Number.isNaN(value));
}

/** In the page's axes. The cross product of the diagonals serves a warped face, and a triangle. */
export function normalOf(screen: Float64Array, { ring }: Face): Vector {
  const [a, b, c, d] = [0, 1, 2, 3].map((k) =>
    pointAt(screen, ring[Math.floor((k * ring.length) / 4)]),
  );
  return unit(cross(minus(c, a), minus(d, b)));
}
