import { distance, type Vec3 } from '@strake/linalg';
import { defaultTolerance, type Mesh } from './mesh.ts';

interface Cluster {
  readonly first: number;
  /** The springs, bushes, rigid elements and MPCs on its grids. */
  links: Set<number> | undefined;
}

/** Cells this many tolerances wide, so that most grids need look in only their own. */
const CELL = 16;

function linksByPoint({ joints }: Mesh): Map<number, number[]> {
  const links = new Map<number, number[]>();
  joints.forEach(({ shape, points }, joint) => {
    for (const point of shape ? [] : points) {
      if (!links.get(point)?.push(joint)) links.set(point, [joint]);
    }
  });
  return links;
}

/** The hashes of the cells that lie within `reach` of a position. */
function cellsNear(position: Vec3, reach: number, width: number): number[] {
  let hashes = [0];
  for (const x of position) {
    const cells = new Set([x - reach, x + reach].map((end) => Math.round(end / width)));
    hashes = hashes.flatMap((hash) =>
      [...cells].map((cell) => (Math.imul(hash, 0x9e3779b1) + cell) | 0),
    );
  }
  return hashes;
}

/**
 * For each grid, the lowest grid within the tolerance that it may become: itself, if there is none.
 * Distances are to that grid, so no chain can creep. The ends of a spring, a bush, a rigid element
 * or an MPC are meant to be apart, and `apart` counts the grids that stay for that reason.
 */
export function coincidentGrids(
  mesh: Mesh,
  tolerance: number,
): { into: Int32Array; apart: number } {
  const { points } = mesh;
  const width = CELL * Math.max(tolerance, defaultTolerance(points)) || 1;
  const cells = new Map<number, Cluster[]>();
  const linksOf = linksByPoint(mesh);
  const into = new Int32Array(points.gridCount);
  let apart = 0;
  for (let grid = 0; grid < into.length; grid++) {
    const [position, links = []] = [points.position(grid), linksOf.get(grid)];
    const near = cellsNear(position, tolerance, width)
      .flatMap((hash) => cells.get(hash) ?? [])
      .filter(({ first }) => distance(position, points.position(first)) <= tolerance)
      .sort((a, b) => a.first - b.first);
    let cluster = near.find((other) => !links.some((link) => other.links?.has(link)));
    if (!cluster) {
      const [hash] = cellsNear(position, 0, width);
      cluster = { first: grid, links: undefined };
      if (!cells.get(hash)?.push(cluster)) cells.set(hash, [cluster]);
      if (near.length > 0) apart++;
    }
    for (const link of links) (cluster.links ??= new Set()).add(link);
    into[grid] = cluster.first;
  }
  return { into, apart };
}
