/**
 * The outlines that the library's shapes are made from. Each has the overall width w and height h,
 * level flanges of thickness tf and upright webs of thickness tw, and stands on y = 0.
 */
import { type Outline, type Part, rectangle } from './outline.ts';
import { closed, open, type Wall } from './thin-walls.ts';

const across = (y0: number, y1: number, w: number): Part => rectangle(y0, y1, -w / 2, w / 2);
const mirrored = (part: Part): Part[] => [part, part.map(([y, z]) => [y, -z])];
/** With a joint at its middle. */
const flange = (t: number, y: number, w: number): Wall => open(t, [y, -w / 2], [y, 0], [y, w / 2]);

/** The share of a solid rectangle that carries shear. */
const SOLID = 5 / 6;

/** J is Roark's fit to the series. */
export function solidBar(w: number, h: number): Outline {
  const [a, b] = [Math.max(w, h), Math.min(w, h)];
  return {
    parts: [across(0, h, w)],
    torsion: () => a * b ** 3 * (1 / 3 - 0.21 * (b / a) * (1 - (b / a) ** 4 / 12)),
    shearAreas: [SOLID * w * h, SOLID * w * h],
  };
}

/** Flat at the top and bottom, and pointed at each side. J is Saint-Venant's A⁴/40Iₚ. */
export function hexagon(point: number, w: number, h: number): Outline {
  const [flat, area] = [w / 2 - point, (w - point) * h];
  return {
    parts: mirrored([
      [0, 0],
      [0, flat],
      [h / 2, w / 2],
      [h, flat],
      [h, 0],
    ]),
    torsion: (A, Ip) => A ** 4 / (40 * Ip),
    shearAreas: [SOLID * area, SOLID * area],
    stressPoints: [
      [h, 0],
      [0, 0],
      [h / 2, w / 2],
      [h / 2, -w / 2],
    ],
  };
}

/** Flange a is the lower. */
export function girder([h, a, b, tw, ta, tb]: readonly number[]): Outline {
  const [low, high] = [ta / 2, h - tb / 2];
  return {
    parts: [across(0, ta, a), across(ta, h - tb, tw), across(h - tb, h, b)],
    torsion: [flange(ta, low, a), flange(tb, high, b), open(tw, [low, 0], [high, 0])],
    shearAreas: [(h - ta - tb) * tw, SOLID * (a * ta + b * tb)],
    stressPoints: [
      [h, b / 2],
      [0, a / 2],
      [0, -a / 2],
      [h, -b / 2],
    ],
  };
}

/** The flange is on top. */
export function tee(w: number, h: number, tf: number, tw: number): Outline {
  const high = h - tf / 2;
  return {
    parts: [across(0, h - tf, tw), across(h - tf, h, w)],
    torsion: [flange(tf, high, w), open(tw, [0, 0], [high, 0])],
    shearAreas: [(h - tf) * tw, w * tf],
    stressPoints: [
      [h, 0],
      [h, w / 2],
      [0, 0],
      [h, -w / 2],
    ],
  };
}

export function cross(w: number, h: number, tf: number, tw: number): Outline {
  const middle = h / 2;
  const arm = rectangle(middle - tf / 2, middle + tf / 2, tw / 2, w / 2);
  return {
    parts: [across(0, h, tw), ...mirrored(arm)],
    torsion: [flange(tf, middle, w), open(tw, [0, 0], [middle, 0], [h, 0])],
    shearAreas: [SOLID * h * tw, SOLID * w * tf],
    stressPoints: [
      [h, 0],
      [middle, w / 2],
      [0, 0],
      [middle, -w / 2],
    ],
  };
}

/** The flanges point to +z. */
export function channel(w: number, h: number, tf: number, tw: number): Outline {
  const [low, high, web] = [tf / 2, h - tf / 2, tw / 2];
  return {
    parts: [rectangle(0, tf, 0, w), rectangle(h - tf, h, 0, w), rectangle(tf, h - tf, 0, tw)],
    torsion: [
      open(tf, [low, w], [low, web]),
      open(tw, [low, web], [high, web]),
      open(tf, [high, web], [high, w]),
    ],
    shearAreas: [(h - 2 * tf) * tw, 2 * (w - tw) * tf],
  };
}

/** The lower flange points to +z, and the upper to −z. Here w is the width of one, with the web. */
export function zed(w: number, h: number, tf: number, tw: number): Outline {
  const [low, high, tip] = [tf / 2, h - tf / 2, w - tw / 2];
  return {
    parts: [
      rectangle(0, tf, -tw / 2, tip),
      across(tf, h - tf, tw),
      rectangle(h - tf, h, -tip, tw / 2),
    ],
    torsion: [
      open(tf, [low, tip], [low, 0]),
      open(tw, [low, 0], [high, 0]),
      open(tf, [high, 0], [high, -tip]),
    ],
    shearAreas: [(h - 2 * tf) * tw, SOLID * 2 * w * tf],
    stressPoints: [
      [h, tw / 2],
      [0, tip],
      [0, -tw / 2],
      [h, -tip],
    ],
  };
}

/** The legs point to +y and +z. */
export function angle(w: number, h: number, tf: number, tw: number): Outline {
  const heel = [tf / 2, tw / 2] as const;
  return {
    parts: [rectangle(0, tf, 0, w), rectangle(tf, h, 0, tw)],
    torsion: [open(tf, heel, [tf / 2, w]), open(tw, heel, [h, tw / 2])],
    shearAreas: [(h - tf) * tw, (w - tw) * tf],
    stressPoints: [
      [h, tw],
      [0, w],
      [0, 0],
      [h, 0],
    ],
  };
}

/** A crown of this outer width, on two brims. On a base plate, it closes a cell. */
export function hat(w: number, h: number, crown: number, t: number, base = 0): Outline {
  const [low, high, web] = [(base || t) / 2, h - t / 2, (crown - t) / 2];
  const wall = base > 0 ? closed : open;
  return {
    parts: [
      across(0, base, w),
      ...mirrored(rectangle(base, base + t, crown / 2 - t, w / 2)),
      ...mirrored(rectangle(base + t, h - t, crown / 2 - t, crown / 2)),
      across(h - t, h, crown),
    ],
    torsion: [
      wall(t, [low, -web], [high, -web], [high, web], [low, web]),
      ...[-1, 1].map((side) => open(base + t, [low, side * web], [low, (side * w) / 2])),
      ...(base > 0 ? [closed(base, [low, -web], [low, web])] : []),
    ],
    shearAreas: [2 * (h - base - 2 * t) * t, (w - 2 * t) * t + w * base],
    stressPoints: [
      [h, crown / 2],
      [0, w / 2],
      [0, -w / 2],
      [h, -crown / 2],
    ],
  };
}

/** The z of a web's two faces; and the thicknesses of a cell's top and bottom. */
type Web = readonly [number, number];
type Cell = readonly [number, number];

/** Cells side by side, from −z to +z, each between two webs. */
export function boxes(h: number, webs: readonly Web[], cells: readonly Cell[]): Outline {
  const lines = webs.map(([z0, z1], k) => {
    const beside = cells.slice(Math.max(k - 1, 0), k + 1);
    const [top, bottom] = [0, 1].map((face) => Math.max(...beside.map((cell) => cell[face])));
    const heights = beside.flatMap(([above, below]) => [below / 2, h - above / 2]);
    const joints = [...new Set(heights)].sort((p, q) => p - q);
    return { z: (z0 + z1) / 2, t: z1 - z0, clear: Math.max(h - top - bottom, 0), joints };
  });
  const flanges = cells.flatMap(([top, bottom], k) => [
    { k, t: top, y: h - top / 2, clear: webs[k + 1][0] - webs[k][1] },
    { k, t: bottom, y: bottom / 2, clear: webs[k + 1][0] - webs[k][1] },
  ]);
  const area = (walls: readonly { t: number; clear: number }[]): number =>
    walls.reduce((total, { t, clear }) => total + t * clear, 0);
  return {
    parts: [
      ...webs.map(([z0, z1]) => rectangle(0, h, z0, z1)),
      ...flanges.map(({ k, t, y }) => rectangle(y - t / 2, y + t / 2, webs[k][1], webs[k + 1][0])),
    ],
    torsion: [
      ...lines.map(({ z, t, joints }) => closed(t, ...joints.map((y) => [y, z] as const))),
      ...flanges.map(({ k, t, y }) => closed(t, [y, lines[k].z], [y, lines[k + 1].z])),
    ],
    shearAreas: [area(lines), area(flanges)],
  };
}
