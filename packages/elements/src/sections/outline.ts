/** From the outline of a section to its properties. Heights lie along y, and widths along z. */
import { type Pair, thinWalled, type Wall } from './thin-walls.ts';

/** Second moments are about the centroid, and places are (y, z) from it. */
export interface ShapeProperties extends Readonly<Record<'A' | 'I1' | 'I2' | 'I12' | 'J', number>> {
  readonly shearFactors: Pair;
  readonly shearCentre: Pair;
  readonly stressPoints: readonly Pair[];
}

/** The corners of a convex piece, in order. */
export type Part = readonly Pair[];

export interface Outline {
  readonly parts: readonly Part[];
  /** The centre lines of a thin-walled section; or for a solid, symmetric one, its J. */
  readonly torsion: readonly Wall[] | ((area: number, polarMoment: number) => number);
  /** The areas that carry shear along y and along z. */
  readonly shearAreas: Pair;
  /** C, D, E and F. Without them, the corners of the rectangle round the section. */
  readonly stressPoints?: readonly Pair[];
}

/** From y₀ to y₁, and from z₀ to z₁. The corners come in the order C, D, E, F. */
export const rectangle = (y0: number, y1: number, z0: number, z1: number): Part => [
  [y1, z1],
  [y0, z1],
  [y0, z0],
  [y1, z0],
];

/** Each quarter turn takes the top of the section to +z. */
export function turned(quarters: number, outline: Outline): Outline {
  if (quarters === 0) return outline;
  const { parts, torsion, shearAreas, stressPoints } = outline;
  const turn = (points: Part): Part => points.map(([y, z]) => [-z, y]);
  return turned(quarters - 1, {
    parts: parts.map(turn),
    torsion:
      typeof torsion === 'function'
        ? torsion
        : torsion.map((wall) => ({ ...wall, path: turn(wall.path) })),
    shearAreas: [shearAreas[1], shearAreas[0]],
    stressPoints: stressPoints && turn(stressPoints),
  });
}

/** Over a fan of triangles, at the middles of their sides: exact up to the second degree. */
function integral(parts: readonly Part[], f: (y: number, z: number) => number): number {
  const between = (p: Pair, q: Pair): number => f((p[0] + q[0]) / 2, (p[1] + q[1]) / 2);
  let total = 0;
  for (const [a, ...rest] of parts) {
    for (let k = 1; k < rest.length; k++) {
      const [b, c] = [rest[k - 1], rest[k]];
      const area = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
      total += (area * (between(a, b) + between(b, c) + between(c, a))) / 3;
    }
  }
  return total;
}

function bounds(parts: readonly Part[]): Part {
  const [y, z] = [0, 1].map((axis) => parts.flat().map((point) => point[axis]));
  return rectangle(Math.min(...y), Math.max(...y), Math.min(...z), Math.max(...z));
}

export function propertiesOf(outline: Outline): ShapeProperties {
  const { parts, torsion, shearAreas, stressPoints = bounds(parts) } = outline;
  const A = integral(parts, () => 1);
  const [yc, zc] = [integral(parts, (y) => y) / A, integral(parts, (_, z) => z) / A];
  const I1 = integral(parts, (y) => (y - yc) ** 2);
  const I2 = integral(parts, (_, z) => (z - zc) ** 2);
  const I12 = integral(parts, (y, z) => (y - yc) * (z - zc));
  const { J, shearCentre } =
    typeof torsion === 'function'
      ? { J: torsion(A, I1 + I2), shearCentre: [yc, zc] as const }
      : thinWalled(torsion);
  // What symmetry makes zero must be exactly so: a bar with any I12 is rigid in shear.
  const exact = (value: number, scale: number): number =>
    value * value > 1e-20 * scale ? value : 0;
  const centred = ([y, z]: Pair): Pair => [exact(y - yc, I1 / A), exact(z - zc, I2 / A)];
  return {
    A,
    I1,
    I2,
    I12: exact(I12, I1 * I2),
    J,
    shearFactors: [shearAreas[0] / A, shearAreas[1] / A],
    shearCentre: centred(shearCentre),
    stressPoints: stressPoints.map(centred),
  };
}
