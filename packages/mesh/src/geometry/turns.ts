import { blend, cross, dot3, minus, type Vec3 } from '@strake/linalg';

/** The cosine and sine of an angle in degrees, exact at right angles. */
export function cosSin(degrees: number): [number, number] {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const [c, s] = [Math.cos(radians), Math.sin(radians)];
  return degrees % 90 === 0 ? [Math.round(c), Math.round(s)] : [c, s];
}

/** Rodrigues' right-handed turn about a unit axis through a point. */
export function turning(axis: Vec3, through: Vec3, degrees: number): (point: Vec3) => Vec3 {
  const [c, s] = cosSin(degrees);
  return (point) => {
    const arm = minus(point, through);
    return blend([through, arm, cross(axis, arm), axis], [1, c, s, (1 - c) * dot3(axis, arm)]);
  };
}
