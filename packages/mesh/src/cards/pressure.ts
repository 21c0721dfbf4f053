/** A pressure acts along the normal of a surface, and into the element at a solid's face or at an edge. */
import type { CardObject } from '@strake/deck';
import { areaVector } from '@strake/elements';
import { centroid, cross, dot3, minus, times, unit } from '@strake/linalg';
import type { Mesh } from '../assembly.ts';
import { pointAt } from '../cells/piece.ts';
import { flaw, place } from '../faults.ts';
import { dimensionOf, type Owned, ownersOf, type Region } from '../regions.ts';
import type { Meshed } from './context.ts';
import { type Nodal, nodalCards, spread } from './spread.ts';

const NO_PLACE = 'a pressure needs a surface, its edge, or the face of a solid';

const idOf = ({ elements, cell }: Owned): number => elements.firstId + cell;

function cornersOf({ elements: { form, nodes }, cell }: Owned): number[] {
  return [...nodes.subarray(cell * form.size, cell * form.size + form.corners)];
}

function sole(owners: readonly Owned[], { points }: Mesh): Owned {
  if (owners.length === 1) return owners[0];
  if (owners.length === 0) throw flaw(NO_PLACE, 'on');
  throw flaw(
    `it has elements on both sides at ${place(pointAt(points, owners[0].nodes[0]))}, so a pressure has no direction`,
    'on',
  );
}

function onEdge(edge: Owned, p: number, mesh: Mesh, nodal: Nodal): void {
  const corners = cornersOf(edge).map((node) => pointAt(mesh.points, node));
  const normal = unit(areaVector(corners));
  const [from, to] = edge.nodes.map((node) => pointAt(mesh.points, node));
  const inward = Math.sign(dot3(cross(normal, minus(to, from)), minus(centroid(corners), from)));
  const cells = { form: edge.form, nodes: Uint32Array.from(edge.nodes) };
  spread(
    mesh,
    [cells],
    ({ extent, size }) => times(inward * p * size, unit(cross(normal, extent))),
    nodal,
  );
}

/** The J integral takes in a PLOAD4 on a crack's face, where it would have to stop short of a FORCE. */
function asLineLoad(edge: Owned, sid: number, p: number): CardObject {
  const corners = cornersOf(edge);
  const side = corners.findIndex((node, k) =>
    [node, corners[(k + 1) % corners.length]].every((end) => edge.nodes.includes(end)),
  );
  return { card: 'PLOAD4', sid, eid: idOf(edge), [`p${side + 1}`]: -p, sorl: 'LINE' };
}

/** The grids by which a PLOAD4 picks a face. */
function marksOf(face: Owned): number[] {
  const [{ nodes }, { kind }] = [face, face.elements.form];
  if (face.form.corners === 4) return [nodes[0], nodes[2]];
  if (kind === 'tetrahedron')
    return [nodes[0], ...cornersOf(face).filter((node) => !nodes.includes(node))];
  return nodes.slice(0, kind === 'pyramid' ? 2 : 1);
}

function onSolid(face: Owned, sid: number, p: number, { mesh, description }: Meshed): CardObject {
  const [eid, g] = [idOf(face), marksOf(face).map((node) => mesh.firstId + node)];
  if (description.dialect === 'msc') return { card: 'PLOAD4', sid, eid, p1: p, g };
  // Both of these cards count a pressure outward.
  if (face.elements.form.kind === 'brick')
    return { card: 'PLOAD3', sid, p: -p, faces: [{ eid, g1: g[0], g2: g[1] }] };
  return { card: 'PLOAD', sid, p: -p, g: face.nodes.map((node) => mesh.firstId + node) };
}

/** Runs of ids share a card. */
function onSurfaces(
  faces: readonly Owned[],
  sid: number,
  p: number,
  { description }: Meshed,
): CardObject[] {
  const runs: { from: number; thru: number }[] = [];
  for (const id of Float64Array.from(faces, idOf).sort()) {
    const last = runs.at(-1);
    if (last?.thru === id - 1) last.thru = id;
    else runs.push({ from: id, thru: id });
  }
  return runs.map(({ from, thru }) =>
    description.dialect === 'cosmic'
      ? { card: 'PLOAD2', sid, p, eids: [thru > from ? { from, thru } : from] }
      : { card: 'PLOAD4', sid, eid: from, p1: p, eid2: thru > from ? thru : undefined },
  );
}

export function pressureCards(
  region: Region,
  sid: number,
  p: number,
  meshed: Meshed,
): Iterable<CardObject> {
  const { mesh } = meshed;
  const dimension = dimensionOf(region);
  if (dimension === 0) throw flaw(NO_PLACE, 'on');
  const onSheets = ownersOf(mesh, region, 2);
  if (dimension === 1) {
    if (mesh.elements.some(({ form }) => form.kind === 'tip'))
      return onSheets.map((owners) => asLineLoad(sole(owners, mesh), sid, p));
    const nodal: Nodal = new Map();
    for (const owners of onSheets) onEdge(sole(owners, mesh), p, mesh, nodal);
    return nodalCards('FORCE', sid, nodal, mesh);
  }
  const faces = ownersOf(mesh, region, 3).map((solids, k) =>
    sole(solids.length > 0 ? solids : onSheets[k], mesh),
  );
  const isSolid = ({ elements }: Owned): boolean => elements.form.dimension === 3;
  return [
    ...onSurfaces(
      faces.filter((face) => !isSolid(face)),
      sid,
      p,
      meshed,
    ),
    ...faces.filter(isSolid).map((face) => onSolid(face, sid, p, meshed)),
  ];
}
