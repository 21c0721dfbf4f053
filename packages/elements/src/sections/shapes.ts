/** The library of sections. Heights lie along y, and widths along z. */

type Pair = readonly [number, number];

/** Second moments are about the centroid, and places are (y, z) from it. */
export interface ShapeProperties extends Readonly<Record<'A' | 'I1' | 'I2' | 'I12' | 'J', number>> {
  readonly shearFactors: Pair;
  readonly shearCentre: Pair;
  readonly stressPoints: readonly Pair[];
}

/** From y₀ to y₁, and from z₀ to z₁. */
type Rectangle = readonly [number, number, number, number];

interface Outline {
  readonly parts: readonly Rectangle[];
  readonly J: number;
  readonly shearAreas: Pair;
  readonly shearCentre: Pair;
  readonly stressPoints: readonly Pair[];
}

/** None where a part has no size, as when walls overlap. */
function built({ parts, J, shearAreas, ...places }: Outline): ShapeProperties | undefined {
  if (parts.some(([y0, y1, z0, z1]) => y1 <= y0 || z1 <= z0)) return undefined;
  const integral = (f: (y: number, z: number, h: number, w: number) => number): number =>
    parts.reduce((total, [y0, y1, z0, z1]) => {
      const [h, w] = [y1 - y0, z1 - z0];
      return total + h * w * f((y0 + y1) / 2, (z0 + z1) / 2, h, w);
    }, 0);
  const A = integral(() => 1);
  const [yc, zc] = [integral((y) => y) / A, integral((_, z) => z) / A];
  const centred = ([y, z]: Pair): Pair => [y - yc, z - zc];
  const I1 = integral((y, _, h) => (y - yc) ** 2 + (h * h) / 12);
  const I2 = integral((_, z, __, w) => (z - zc) ** 2 + (w * w) / 12);
  const I12 = integral((y, z) => (y - yc) * (z - zc));
  return {
    A,
    I1,
    I2,
    I12: I12 * I12 > 1e-24 * I1 * I2 ? I12 : 0,
    J,
    shearFactors: [shearAreas[0] / A, shearAreas[1] / A],
    shearCentre: centred(places.shearCentre),
    stressPoints: places.stressPoints.map(centred),
  };
}

function round(outer: number, inner: number, K: number): ShapeProperties | undefined {
  if (inner < 0 || inner >= outer) return undefined;
  const I = (Math.PI / 4) * (outer ** 4 - inner ** 4);
  return {
    A: Math.PI * (outer ** 2 - inner ** 2),
    I1: I,
    I2: I,
    I12: 0,
    J: 2 * I,
    shearFactors: [K, K],
    shearCentre: [0, 0],
    stressPoints: [
      [outer, 0],
      [0, outer],
      [-outer, 0],
      [0, -outer],
    ],
  };
}

const across = (y0: number, y1: number, width: number): Rectangle => [
  y0,
  y1,
  -width / 2,
  width / 2,
];
const corners = ([y0, y1, z0, z1]: Rectangle): Pair[] => [
  [y1, z1],
  [y0, z1],
  [y0, z0],
  [y1, z0],
];

/** J = Σ b t³/3, for thin open walls of length b along their centre lines. */
const open = (...walls: Pair[]): number => walls.reduce((J, [b, t]) => J + (b * t ** 3) / 3, 0);

function solidBar(w: number, h: number): Outline {
  const [a, b] = [Math.max(w, h), Math.min(w, h)];
  return {
    parts: [across(0, h, w)],
    J: a * b ** 3 * (1 / 3 - 0.21 * (b / a) * (1 - (b / a) ** 4 / 12)),
    shearAreas: [(5 * w * h) / 6, (5 * w * h) / 6],
    shearCentre: [h / 2, 0],
    stressPoints: corners(across(0, h, w)),
  };
}

/** Bredt: J = 4Ω²/∮ds/t. */
function box(w: number, h: number, tf: number, tw: number): Outline {
  return {
    parts: [
      [0, tf, 0, w],
      [h - tf, h, 0, w],
      [tf, h - tf, 0, tw],
      [tf, h - tf, w - tw, w],
    ],
    J: (2 * ((w - tw) * (h - tf)) ** 2) / ((w - tw) / tf + (h - tf) / tw),
    shearAreas: [2 * (h - 2 * tf) * tw, 2 * (w - 2 * tw) * tf],
    shearCentre: [h / 2, w / 2],
    stressPoints: corners([0, h, 0, w]),
  };
}

/** Flange a is the lower. The flanges share a sideways shear as their own second moments do. */
function girder([h, a, b, tw, ta, tb]: readonly number[]): Outline {
  const span = h - (ta + tb) / 2;
  return {
    parts: [across(0, ta, a), across(ta, h - tb, tw), across(h - tb, h, b)],
    J: open([a, ta], [b, tb], [span, tw]),
    shearAreas: [(h - ta - tb) * tw, (5 * (a * ta + b * tb)) / 6],
    shearCentre: [ta / 2 + (span * tb * b ** 3) / (ta * a ** 3 + tb * b ** 3), 0],
    stressPoints: [
      [h, b / 2],
      [0, a / 2],
      [0, -a / 2],
      [h, -b / 2],
    ],
  };
}

function tee(w: number, h: number, tf: number, tw: number): Outline {
  return {
    parts: [across(0, h - tf, tw), across(h - tf, h, w)],
    J: open([w, tf], [h - tf / 2, tw]),
    shearAreas: [(h - tf) * tw, w * tf],
    shearCentre: [h - tf / 2, 0],
    stressPoints: [
      [h, 0],
      [h, w / 2],
      [0, 0],
      [h, -w / 2],
    ],
  };
}

/** The flanges point to +z, and the shear centre lies 3b²t_f/(6b t_f + d t_w) behind the web. */
function channel(w: number, h: number, tw: number, tf: number): Outline {
  const [b, d] = [w - tw / 2, h - tf];
  return {
    parts: [
      [0, tf, 0, w],
      [h - tf, h, 0, w],
      [tf, h - tf, 0, tw],
    ],
    J: open([2 * b, tf], [d, tw]),
    shearAreas: [(h - 2 * tf) * tw, 2 * (w - tw) * tf],
    shearCentre: [h / 2, tw / 2 - (3 * b * b * tf) / (6 * b * tf + d * tw)],
    stressPoints: corners([0, h, 0, w]),
  };
}

function angle(w: number, h: number, tf: number, tw: number): Outline {
  return {
    parts: [
      [0, tf, 0, w],
      [tf, h, 0, tw],
    ],
    J: open([w - tw / 2, tf], [h - tf / 2, tw]),
    shearAreas: [(h - tf) * tw, (w - tw) * tf],
    shearCentre: [tf / 2, tw / 2],
    stressPoints: [
      [h, tw],
      [0, w],
      [0, 0],
      [h, 0],
    ],
  };
}

export interface Shape {
  readonly dimensions: number;
  /** None where the dimensions make no such shape. */
  properties(dimensions: readonly number[]): ShapeProperties | undefined;
}

export const SHAPES: Readonly<Partial<Record<string, Shape>>> = {
  ROD: { dimensions: 1, properties: ([r]) => round(r, 0, 0.9) },
  TUBE: { dimensions: 2, properties: ([r, inner]) => round(r, inner, 0.5) },
  TUBE2: { dimensions: 2, properties: ([r, t]) => round(r, r - t, 0.5) },
  BAR: { dimensions: 2, properties: ([w, h]) => built(solidBar(w, h)) },
  BOX: {
    dimensions: 4,
    properties: ([w, h, tf, tw]) => (2 * tw < w ? built(box(w, h, tf, tw)) : undefined),
  },
  I: { dimensions: 6, properties: (dimensions) => built(girder(dimensions)) },
  T: { dimensions: 4, properties: ([w, h, tf, tw]) => built(tee(w, h, tf, tw)) },
  CHAN: { dimensions: 4, properties: ([w, h, tw, tf]) => built(channel(w, h, tw, tf)) },
  L: { dimensions: 4, properties: ([w, h, tf, tw]) => built(angle(w, h, tf, tw)) },
};
