import { centroid, cross, distance, dot3, length, minus, plus, type Vec3 } from '@strake/linalg';
import type { Topology } from '@strake/results';
import type { Joint, Mesh } from '../mesh.ts';

/** An element is poor above these, or for the Jacobian below. */
export const LIMITS = { aspect: 10, skew: 60, warp: 10, taper: 0.5, jacobian: 0.3 } as const;

export type Measure = keyof typeof LIMITS;
export type Measures = Record<Measure, number>;

const degreesBetween = (a: Vec3, b: Vec3): number =>
  (Math.atan2(length(cross(a, b)), dot3(a, b)) * 180) / Math.PI;

/** At each corner, twice the vector area of the triangle that its two sides span. */
function cornerAreas(face: readonly Vec3[]): Vec3[] {
  return face.map((at, k) =>
    cross(minus(face[(k + 1) % face.length], at), minus(face[(k || face.length) - 1], at)),
  );
}

/** How far from square the lines through the middles of the sides cross. */
function skewOf(face: readonly Vec3[]): number {
  const offSquare = (a: Vec3, b: Vec3): number => Math.abs(90 - degreesBetween(a, b));
  const [a, b, c, d] = face;
  if (d) return offSquare(minus(plus(b, c), plus(d, a)), minus(plus(c, d), plus(a, b)));
  return Math.max(
    ...face.map((apex, k) => {
      const [p, q] = [face[(k + 1) % 3], face[(k + 2) % 3]];
      return offSquare(minus(centroid([p, q]), apex), minus(q, p));
    }),
  );
}

function warpAndTaper(face: readonly Vec3[]): [number, number] {
  if (face.length === 3) return [0, 0];
  const areas = cornerAreas(face);
  const fold = (k: number): number => 90 - Math.abs(90 - degreesBetween(areas[k], areas[k + 2]));
  const sizes = areas.map(length);
  return [
    Math.max(fold(0), fold(1)),
    (4 * Math.max(...sizes)) / sizes.reduce((a, b) => a + b) - 1 || 0,
  ];
}

/** det J at the corners, up to a factor. A pyramid's apex has none. */
function determinants({ faces, edges, mirror }: Topology, at: readonly Vec3[]): number[] {
  if (!mirror) {
    const areas = cornerAreas(at);
    const normal = areas.reduce(plus);
    return areas.map((area) => dot3(area, normal));
  }
  return at.flatMap((origin, corner) => {
    const face = faces.find((one) => one.includes(corner)) ?? [];
    const k = face.indexOf(corner);
    const [next, previous] = [face[(k + 1) % face.length], face[(k || face.length) - 1]];
    const others = edges.filter(
      (edge) => edge.includes(corner) && !edge.includes(next) && !edge.includes(previous),
    );
    if (others.length > 1) return [];
    const inward = minus(at[others[0][0] + others[0][1] - corner], origin);
    return dot3(cross(minus(at[previous], origin), minus(at[next], origin)), inward);
  });
}

/** Of the corners alone. A solid has the skew, warp and taper of its worst face. */
export function measure(
  topology: Topology,
  at: readonly Vec3[],
): Measures & { isInsideOut: boolean } {
  const lengths = topology.edges.map(([a, b]) => distance(at[a], at[b]));
  const faces = topology.faces.map((face) => face.map((corner) => at[corner]));
  const twists = faces.map(warpAndTaper);
  const J = determinants(topology, at);
  const [least, greatest] = [Math.min(...J), Math.max(...J)];
  const isInsideOut = least + greatest < 0;
  return {
    aspect: Math.min(Math.max(...lengths) / Math.min(...lengths) || Infinity, Number.MAX_VALUE),
    skew: Math.max(...faces.map(skewOf)),
    warp: Math.max(...twists.map(([warp]) => warp)),
    taper: Math.max(...twists.map(([, taper]) => taper)),
    jacobian: (isInsideOut ? greatest / least : least / greatest) || 0,
    isInsideOut,
  };
}

export interface Rated {
  readonly joint: Joint;
  readonly value: number;
}

export interface Quality {
  /** For each measure, the elements from the worst to the best. */
  readonly ratings: Record<Measure, Rated[]>;
  readonly insideOut: readonly Joint[];
}

export function isPoor(name: Measure, value: number): boolean {
  return name === 'jacobian' ? value < LIMITS[name] : value > LIMITS[name];
}

export const MEASURES = Object.keys(LIMITS) as Measure[];

export function qualityOf({ points, joints }: Mesh): Quality {
  const ratings: Quality['ratings'] = { aspect: [], skew: [], warp: [], taper: [], jacobian: [] };
  const insideOut: Joint[] = [];
  for (const joint of joints) {
    if (!joint.shape || joint.shape.dimension === 1) continue;
    const measures = measure(
      joint.shape.topology,
      joint.corners.map((grid) => points.position(grid)),
    );
    for (const name of MEASURES) ratings[name].push({ joint, value: measures[name] });
    if (measures.isInsideOut) insideOut.push(joint);
  }
  for (const name of MEASURES) {
    const sign = name === 'jacobian' ? 1 : -1;
    ratings[name].sort((a, b) => sign * (a.value - b.value) || a.joint.id - b.joint.id);
  }
  return { ratings, insideOut };
}
