import type { Deck } from '@strake/deck';
import type { Joint, Mesh } from '../mesh.ts';

export interface Part {
  readonly points: number;
  readonly elements: number;
  /** Its lowest id. */
  readonly point: number;
}

/** The grids that nothing joins and nothing takes a place from. An unknown card might join any that it names. */
export function looseGrids(deck: Deck, { points, joints, markers }: Mesh): number[] {
  const isJoined = new Uint8Array(points.ids.length);
  for (const joint of joints) for (const point of joint.points) isJoined[point] = 1;
  const named = new Set<unknown>(markers);
  for (const { name, declared } of deck.kinds.values()) {
    for (const { fields } of declared ? [] : deck.rawCards(name)) {
      for (const field of fields.slice(1)) named.add(field);
    }
  }
  return [...points.grids.ids].filter((id, grid) => !isJoined[grid] && !named.has(id));
}

/** The connected parts, largest first. */
export function partsOf({ points, joints }: Mesh): Part[] {
  const parents = points.ids.map(() => -1);
  const root = (start: number): number => {
    let point = start;
    if (parents[point] < 0) parents[point] = point;
    while (parents[point] !== point) point = parents[point] = parents[parents[point]];
    return point;
  };
  for (const joint of joints) {
    for (const point of joint.points) {
      const [a, b] = [root(point), root(joint.points[0])];
      parents[Math.max(a, b)] = Math.min(a, b);
    }
  }
  const parts = new Map<number, { point: number; points: number; elements: number }>();
  const partOf = (point: number): { points: number; elements: number } => {
    const first = root(point);
    const part = parts.get(first) ?? { point: points.ids[first], points: 0, elements: 0 };
    parts.set(first, part);
    return part;
  };
  parents.forEach((parent, point) => parent >= 0 && partOf(point).points++);
  for (const { card, points } of joints)
    if (card !== 'MPC' && points.length > 0) partOf(points[0]).elements++;
  return [...parts.values()].sort((a, b) => b.points - a.points);
}

/** The surface elements along one edge: 2k for the k-th that runs up the grids, 2k + 1 down. */
type Edges = Map<number, number[]>;

function edgesOf(surfaces: readonly Joint[], count: number): Edges {
  const edges: Edges = new Map();
  surfaces.forEach(({ corners }, k) =>
    corners.forEach((a, side) => {
      const b = corners[(side + 1) % corners.length];
      const [key, use] = [Math.min(a, b) * count + Math.max(a, b), 2 * k + Number(a > b)];
      if (!edges.get(key)?.push(use)) edges.set(key, [use]);
    }),
  );
  return edges;
}

/**
 * Two elements agree when they run along their edge in opposite ways. In each patch the fewer are
 * the flipped ones. An edge of three elements, as where a web meets a skin, tells nothing.
 */
function flippedAmong(surfaces: readonly Joint[], edges: Edges): Joint[] {
  const neighbours = surfaces.map((): [other: number, sense: number][] => []);
  for (const [p, q, third] of edges.values()) {
    if (q === undefined || third !== undefined) continue;
    const sense = (p ^ q) & 1 ? 1 : -1;
    neighbours[p >> 1].push([q >> 1, sense]);
    neighbours[q >> 1].push([p >> 1, sense]);
  }
  const senses = new Int8Array(surfaces.length);
  return surfaces.flatMap((_, seed) => {
    if (senses[seed] !== 0) return [];
    senses[seed] = 1;
    const patch = [seed];
    for (const k of patch) {
      for (const [other, sense] of neighbours[k]) {
        if (senses[other] !== 0) continue;
        senses[other] = senses[k] * sense;
        patch.push(other);
      }
    }
    const fewer = patch.reduce((sum, k) => sum + senses[k], 0) >= 0 ? -1 : 1;
    return patch.filter((k) => senses[k] === fewer).map((k) => surfaces[k]);
  });
}

/** The edges that only one surface element has, as pairs of grid ids, and the elements that face the wrong way. */
export function surfaceFaults({ points, joints }: Mesh): {
  freeEdges: [number, number][];
  flipped: Joint[];
} {
  const surfaces = joints.filter(({ shape }) => shape?.dimension === 2);
  const count = points.gridCount;
  const edges = edgesOf(surfaces, count);
  const free = [...edges.keys()]
    .filter((key) => edges.get(key)?.length === 1)
    .sort((a, b) => a - b);
  return {
    freeEdges: free.map((key) => [points.ids[Math.floor(key / count)], points.ids[key % count]]),
    flipped: flippedAmong(surfaces, edges),
  };
}

/** The surfaces and solids that have the card and the corners of an earlier one. */
export function overlaid({ joints }: Mesh): Joint[] {
  const seen = new Set<string>();
  return joints.filter(({ card, shape, corners }) => {
    if (!shape || shape.dimension === 1) return false;
    const key = card + corners.toSorted((a, b) => a - b).join();
    return seen.has(key) || !seen.add(key);
  });
}
