export type Vec3 = readonly [number, number, number];

/** Three orthonormal directions x, y, z; as rows, the matrix that turns a vector into them. */
export type Axes = readonly [Vec3, Vec3, Vec3];

export const ZERO3: Vec3 = [0, 0, 0];
export const BASIC_AXES: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const plus = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (c: number, a: Vec3): Vec3 => [c * a[0], c * a[1], c * a[2]];
export const dot3 = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot3(a, a));
export const distance = (a: Vec3, b: Vec3): number => length(minus(b, a));
export const unit = (a: Vec3): Vec3 => times(1 / length(a), a);

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function vec3At(values: ArrayLike<number>, start: number): Vec3 {
  return [values[start], values[start + 1], values[start + 2]];
}

/** Σ weights[i] · vectors[i] */
export function blend(vectors: readonly Vec3[], weights: ArrayLike<number>): Vec3 {
  let [x, y, z] = [0, 0, 0];
  for (let i = 0; i < vectors.length; i++) {
    x += weights[i] * vectors[i][0];
    y += weights[i] * vectors[i][1];
    z += weights[i] * vectors[i][2];
  }
  return [x, y, z];
}

export function centroid(points: readonly Vec3[]): Vec3 {
  return times(1 / points.length, points.reduce(plus));
}

/** The components of a vector along the axes. */
export function into(axes: Axes, a: Vec3): Vec3 {
  return [dot3(axes[0], a), dot3(axes[1], a), dot3(axes[2], a)];
}

/** The vector that has these components along the axes. */
export function outOf(axes: Axes, components: Vec3): Vec3 {
  return blend(axes, components);
}

/** The sine below which two directions are taken as parallel. */
const PARALLEL = 1e-8;

/** Axes with x along `x`, and y on the side of `inPlane`. None if the two fix no plane. */
export function axesFrom(x: Vec3, inPlane: Vec3): Axes | undefined {
  const z = cross(x, inPlane);
  if (!(length(z) > PARALLEL * length(x) * length(inPlane))) return undefined;
  return [unit(x), unit(cross(z, x)), unit(z)];
}
