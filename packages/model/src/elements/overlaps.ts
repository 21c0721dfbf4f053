import { type CellShape, isInsideOut, TOPOLOGIES } from '@strake/results';
import type { Points } from '../geometry/points.ts';
import type { Reading } from '../reading.ts';
import { type Elements, nodesOf } from './elements.ts';

/** The numbers kept for a face: its other corners in turn, its element, and the last face before it. */
const WIDTH = 5;

/**
 * Old decks lay tetrahedra over one another, as CWEDGE does. That shows as a face with three
 * elements or more on it, which no misplaced grid can cause, and it earns only a warning.
 */
function reportOverlaps(
  reading: Reading,
  { kinds, ids, entries }: Elements,
  pairs: readonly [number, number][],
  isLayered: boolean,
): void {
  const cause = (other: number): string =>
    `it and ${kinds[other].card} ${ids[other]} lie on the same side of a face that they share`;
  const isMeant = (pair: readonly number[]): boolean =>
    isLayered && pair.every((element) => kinds[element].formulation === 'tetra');
  const meant = pairs.find(isMeant);
  if (meant)
    reading.log.warn(
      reading.deck.problem(entries[meant[0]], `${cause(meant[1])}: tetrahedra overlap`),
    );
  for (const [element, other] of pairs.filter((pair) => !isMeant(pair)))
    reading.fail(entries[element], `${cause(other)}: one is turned inside out`);
}

/**
 * Two solids that share a face lie on either side of it, so seen from outside each they run round
 * it in opposite senses. Faces are chained from their least grid, which keeps the search short.
 * Two elements on the very same corners are taken to be laid over each other on purpose.
 */
export function refuseOverlappingSolids(
  reading: Reading,
  points: Points,
  elements: Elements,
): void {
  const { kinds } = elements;
  const solids = kinds.reduce((count, { family }) => count + Number(family === 'solid'), 0);
  if (solids < 2) return;
  const latest = new Int32Array(points.ids.length).fill(-1);
  const seen = new Int32Array(6 * WIDTH * solids);
  const pairs: [number, number][] = [];
  let [end, isLayered] = [0, false];
  kinds.forEach(({ family, shape }, element) => {
    if (family !== 'solid') return;
    const [topology, grids] = [TOPOLOGIES[shape as CellShape], nodesOf(elements, element)];
    const isMirrored = isInsideOut(topology, grids, points.grids.positions);
    let other = -1;
    for (const face of topology.faces) {
      const n = face.length;
      let first = 0;
      for (let k = 1; k < n; k++) if (grids[face[k]] < grids[face[first]]) first = k;
      const step = isMirrored ? n - 1 : 1;
      const least = grids[face[first]];
      const b = grids[face[(first + step) % n]];
      const c = grids[face[(first + 2 * step) % n]];
      const d = grids[face[(first + 3 * step) % n]];
      let sharers = 1;
      for (let at = latest[least]; at >= 0; at = seen[at + 4]) {
        const isSame = seen[at] === b && seen[at + 1] === c && seen[at + 2] === d;
        if (isSame) other = seen[at + 3];
        if (isSame || (n === 3 && seen[at] === c && seen[at + 1] === b)) sharers++;
      }
      isLayered ||= sharers > 2;
      seen[end] = b;
      seen[end + 1] = c;
      seen[end + 2] = d;
      seen[end + 3] = element;
      seen[end + 4] = latest[least];
      latest[least] = end;
      end += WIDTH;
    }
    if (other < 0) return;
    const theirs = nodesOf(elements, other);
    if (grids.slice(0, topology.corners).some((grid) => !theirs.includes(grid)))
      pairs.push([element, other]);
  });
  reportOverlaps(reading, elements, pairs, isLayered);
}
