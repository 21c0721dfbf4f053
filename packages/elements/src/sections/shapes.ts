/** The library of sections: what each shape's DIM1, DIM2, ... mean, and how they must fit. */
import { type Outline, propertiesOf, type ShapeProperties, turned } from './outline.ts';
import {
  angle,
  boxes,
  channel,
  cross,
  girder,
  hat,
  hexagon,
  solidBar,
  tee,
  zed,
} from './profiles.ts';

export type { ShapeProperties };

type Dimensions = readonly number[];
/** Says what is wrong, if anything is. */
type Rule = (dimensions: Dimensions) => string | undefined;

export interface Shape {
  readonly dimensions: number;
  /** For a dimension that may be blank, the earlier one that it then equals; both count from 1. */
  readonly defaults?: Readonly<Partial<Record<number, number>>>;
  /** Why these dimensions make no such shape, if they do not. */
  readonly fault: Rule;
  properties(dimensions: Dimensions): ShapeProperties;
}

/** A sum of dimensions against another: `{ 4: 2 }` is 2 × DIM4. */
const bounded =
  (words: string, holds: (sum: number, limit: number) => boolean) =>
  (weights: Readonly<Record<number, number>>, limit: number): Rule =>
  (dimensions) => {
    const terms = Object.entries(weights);
    const sum = terms.reduce((total, [n, weight]) => total + weight * dimensions[+n - 1], 0);
    if (holds(sum, dimensions[limit - 1])) return undefined;
    const named = terms.map(([n, weight]) => `${weight === 1 ? '' : `${weight} × `}DIM${n}`);
    return `${named.join(' + ')} must ${words} DIM${limit}`;
  };
const below = bounded('be less than', (sum, limit) => sum < limit);
const atMost = bounded('not exceed', (sum, limit) => sum <= limit);

const positive: Rule = (dimensions) => {
  const k = dimensions.findIndex((size) => !(size > 0));
  return k < 0 ? undefined : `DIM${k + 1} must be positive`;
};
const bore: Rule = ([outer, inner]) =>
  positive([outer]) ?? (inner >= 0 ? undefined : 'DIM2 must be zero or positive');

const all =
  (...rules: Rule[]): Rule =>
  (dimensions) =>
    rules.map((rule) => rule(dimensions)).find(Boolean);

const shape = (count: number, outline: (d: Dimensions) => Outline, ...rules: Rule[]): Shape => ({
  dimensions: count,
  fault: all(positive, ...rules),
  properties: (dimensions) => propertiesOf(outline(dimensions)),
});

function round(outer: number, inner: number, K: number): ShapeProperties {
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

/** Left is −z. */
const box = ([w, h, top, bottom, right, left]: Dimensions): Outline =>
  boxes(
    h,
    [
      [0, left],
      [w - right, w],
    ],
    [[top, bottom]],
  );

const doubleBox = ([w, h, at, left, middle, right, ...flanges]: Dimensions): Outline =>
  boxes(
    h,
    [
      [0, left],
      [at - middle / 2, at + middle / 2],
      [w - right, w],
    ],
    [
      [flanges[0], flanges[1]],
      [flanges[2], flanges[3]],
    ],
  );

/** By the width of a flange less the web, the web's thickness, and the inner and outer heights. */
const byClearances =
  (outline: (w: number, h: number, tf: number, tw: number) => Outline) =>
  ([overhang, tw, inner, h]: Dimensions): Outline =>
    outline(overhang + tw, h, (h - inner) / 2, tw);

const evenGirder = (w: number, h: number, tf: number, tw: number): Outline => ({
  ...girder([h, w, w, tw, tf, tf]),
  stressPoints: undefined,
});

const invertedTee = ([w, h, tf, tw]: Dimensions): Outline => ({
  ...turned(2, tee(w, h, tf, tw)),
  stressPoints: [
    [0, tw / 2],
    [-h, w / 2],
    [-h, -w / 2],
    [0, -tw / 2],
  ],
});

const closedHat = ([w, h, crown, t, base]: Dimensions): Outline => ({
  ...hat(w, h, crown, t, base),
  stressPoints: [
    [0, -w / 2],
    [0, w / 2],
    [h, -crown / 2],
    [h, crown / 2],
  ],
});

const CLEAR_HEIGHT = below({ 3: 1 }, 4);
const TEE = [below({ 3: 1 }, 2), atMost({ 4: 1 }, 1)];

export const SHAPES: Readonly<Partial<Record<string, Shape>>> = {
  ROD: { dimensions: 1, fault: positive, properties: ([r]) => round(r, 0, 0.9) },
  TUBE: {
    dimensions: 2,
    fault: all(bore, below({ 2: 1 }, 1)),
    properties: ([r, inner]) => round(r, inner, 0.5),
  },
  TUBE2: {
    dimensions: 2,
    fault: all(positive, atMost({ 2: 1 }, 1)),
    properties: ([r, t]) => round(r, r - t, 0.5),
  },
  BAR: shape(2, ([w, h]) => solidBar(w, h)),
  HEXA: shape(3, ([point, w, h]) => hexagon(point, w, h), atMost({ 1: 2 }, 2)),
  BOX: shape(
    4,
    ([w, h, tf, tw]) => box([w, h, tf, tf, tw, tw]),
    below({ 3: 2 }, 2),
    below({ 4: 2 }, 1),
  ),
  BOX1: shape(6, box, below({ 3: 1, 4: 1 }, 2), below({ 5: 1, 6: 1 }, 1)),
  DBOX: {
    ...shape(
      10,
      doubleBox,
      below({ 4: 1, 5: 0.5 }, 3),
      below({ 3: 1, 5: 0.5, 6: 1 }, 1),
      below({ 7: 1, 8: 1 }, 2),
      below({ 9: 1, 10: 1 }, 2),
    ),
    defaults: { 5: 4, 6: 4, 7: 4, 8: 4, 9: 6, 10: 6 },
  },
  I: shape(6, girder, below({ 5: 1, 6: 1 }, 1), atMost({ 4: 1 }, 2), atMost({ 4: 1 }, 3)),
  I1: shape(4, byClearances(evenGirder), CLEAR_HEIGHT),
  H: shape(
    4,
    ([gap, both, h, t]) => turned(1, evenGirder(h, gap + both, both / 2, t)),
    atMost({ 4: 1 }, 3),
  ),
  T: shape(4, ([w, h, tf, tw]) => tee(w, h, tf, tw), ...TEE),
  T1: shape(4, ([h, stem, tf, tw]) => turned(1, tee(h, stem + tf, tf, tw)), atMost({ 4: 1 }, 1)),
  T2: shape(4, invertedTee, ...TEE),
  CROSS: shape(4, ([arms, tw, h, tf]) => cross(arms + tw, h, tf, tw), atMost({ 4: 1 }, 3)),
  CHAN: shape(4, ([w, h, tw, tf]) => channel(w, h, tf, tw), below({ 3: 1 }, 1), below({ 4: 2 }, 2)),
  CHAN1: shape(4, byClearances(channel), CLEAR_HEIGHT),
  CHAN2: shape(
    4,
    ([leg, base, h, w]) => turned(3, channel(h, w, leg, base)),
    below({ 2: 1 }, 3),
    below({ 1: 2 }, 4),
  ),
  Z: shape(4, byClearances(zed), CLEAR_HEIGHT),
  L: shape(4, ([w, h, tf, tw]) => angle(w, h, tf, tw), below({ 3: 1 }, 2), below({ 4: 1 }, 1)),
  HAT: shape(
    4,
    ([h, t, crown, brim]) => hat(crown + 2 * brim, h, crown, t),
    below({ 2: 2 }, 1),
    below({ 2: 2 }, 3),
  ),
  HAT1: shape(5, closedHat, below({ 4: 2, 5: 1 }, 2), below({ 4: 2 }, 3), atMost({ 3: 1 }, 1)),
};
