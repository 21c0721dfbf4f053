import { cubicFace, type Face, faceOf, type SolidSection } from '@strake/elements';
import { range } from '@strake/linalg';
import { type CellShape, isInsideOut, TOPOLOGIES, type Topology } from '@strake/results';
import { nodesOf } from '../elements/elements.ts';
import { CardError } from '../reading.ts';
import type { LoadContext } from './context.ts';

type Corners = readonly number[];

/** The faces that two corners may name; −1 stands for a blank. */
function facesNamed({ faces, corners }: Topology, first: number, second: number): Corners[] {
  const own = faces.filter((face) => face.includes(first));
  if (corners === 4) return second < 0 ? [] : own.filter((face) => !face.includes(second));
  if (second < 0) return own.filter((face) => face.length === (corners === 5 ? 4 : 3));
  const diagonal = own.filter(
    (face) => face.length === 4 && face[(face.indexOf(first) + 2) % 4] === second,
  );
  if (corners !== 5 || diagonal.length > 0) return diagonal;
  return own.filter((face) => face.length === 3 && first !== second && face.includes(second));
}

/** The places, among a solid's grids, of those along the edge from corner a to corner b. */
function alongEdge(
  { corners, edges }: Topology,
  count: number,
  midsides: number | undefined,
  a: number,
  b: number,
): number[] {
  const edge = edges.findIndex((ends) => ends.includes(a) && ends.includes(b));
  if (midsides !== undefined) {
    const present = range(edges.length).filter((k) => midsides & (1 << k));
    return present.includes(edge) ? [corners + present.indexOf(edge)] : [];
  }
  const each = (count - corners) / edges.length;
  const places = range(each, corners + each * edge);
  return edges[edge][0] === a ? places : places.toReversed();
}

/**
 * The face that two grid ids name, from the first of them round the normal that points outwards.
 * They are the ends of a diagonal. On a tetrahedron the second is the corner off the face. A wedge's
 * triangle and a pyramid's base need the first alone, and a pyramid's triangle its two base corners.
 */
export function solidFace(
  { elements, points }: LoadContext,
  element: number,
  named: readonly number[],
): { face: Face; grids: number[] } {
  const topology = TOPOLOGIES[elements.kinds[element].shape as CellShape];
  const nodes = nodesOf(elements, element);
  const [first, second] = [0, 1].map((k) =>
    nodes.slice(0, topology.corners).findIndex((node) => points.ids[node] === named[k]),
  );
  const faces = named[1] && second < 0 ? [] : facesNamed(topology, first, second);
  if (faces.length !== 1)
    throw new CardError(
      `its grids name no face of ${elements.kinds[element].card} ${elements.ids[element]}`,
    );
  const outward = isInsideOut(topology, nodes, points.grids.positions)
    ? faces[0].toReversed()
    : faces[0];
  const n = outward.length;
  const corners = range(n, outward.indexOf(first)).map((k) => outward[k % n]);
  const { midsides } = elements.sections[element] as SolidSection;
  const sides = corners.map((a, k) =>
    alongEdge(topology, nodes.length, midsides, a, corners[(k + 1) % n]),
  );
  return {
    face:
      sides[0].length === 2
        ? cubicFace()
        : faceOf(
            n,
            range(n).filter((k) => sides[k].length > 0),
          ),
    grids: [...corners, ...sides.flat()].map((place) => nodes[place]),
  };
}
