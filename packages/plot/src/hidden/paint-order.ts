/**
 * Sorting faces by depth goes wrong wherever a long panel passes a short one. Here the depth buffer
 * says which face hides which, and the faces are painted in an order that honours that.
 */
import { COINCIDENT, type DepthBuffer, isSeen } from './depth-buffer.ts';
import { centreOf, scanFace, vertexAt } from './raster.ts';

export interface PaintOrder {
  /** The faces that can be seen, back to front. Those of one layer do not hide one another. */
  readonly layers: readonly (readonly number[])[];
  /**
   * Where faces cut through one another no order is right. These faces are painted again, within
   * runs of samples given as start, end, start, end...
   */
  readonly patches: ReadonlyMap<number, readonly number[]>;
}

function centreDepth(buffer: DepthBuffer, face: number): number {
  return centreOf(buffer.faces[face].ring.map((point) => vertexAt(buffer, point)))[2];
}

/** The faces that hide some part of this one. */
function hiders(buffer: DepthBuffer, face: number): number[] {
  const { nearest } = buffer;
  const found = new Set<number>();
  let previous = face;
  scanFace(buffer, face, (start, end) => {
    for (let at = start; at < end; at++) {
      if (nearest[at] !== previous && nearest[at] !== face) found.add((previous = nearest[at]));
    }
  });
  return [...found];
}

/** A topological sort, layer by layer. A cycle is broken at its farthest face. */
function layered(buffer: DepthBuffer, seen: readonly number[]): number[][] {
  const above = new Map(seen.map((face) => [face, hiders(buffer, face)]));
  const waits = new Int32Array(buffer.faces.length);
  for (const faces of above.values()) for (const face of faces) waits[face]++;
  const blocked = seen
    .filter((face) => waits[face] > 0)
    .map((face) => [face, centreDepth(buffer, face)]);
  blocked.sort((a, b) => a[1] - b[1]);

  const layers: number[][] = [];
  let layer = seen.filter((face) => waits[face] === 0);
  for (;;) {
    while (layer.length === 0) {
      const [face] = blocked.pop() ?? [];
      if (face === undefined) return layers;
      if (waits[face] > 0) [layer, waits[face]] = [[face], 0];
    }
    layers.push(layer);
    layer = layer.flatMap((face) => above.get(face) ?? []).filter((face) => --waits[face] === 0);
  }
}

/** Paints the layers on the samples, and finds the runs that end up with the wrong face. */
function patchesFor(buffer: DepthBuffer, layers: readonly number[][]): Map<number, number[]> {
  const { nearest, depths } = buffer;
  const wrong = new Uint8Array(nearest.length);
  for (const face of layers.flat()) {
    scanFace(buffer, face, (start, end, depth, slope) => {
      for (let at = start; at < end; at++, depth += slope) {
        wrong[at] = nearest[at] !== face && depth > depths[at] + COINCIDENT ? 1 : 0;
      }
    });
  }
  const patches = new Map<number, number[]>();
  for (let start = wrong.indexOf(1); start >= 0;) {
    let end = start + 1;
    while (wrong[end] && nearest[end] === nearest[start] && end % buffer.columns > 0) end++;
    const runs = patches.get(nearest[start]) ?? [];
    runs.push(start, end);
    patches.set(nearest[start], runs);
    start = wrong.indexOf(1, end);
  }
  return patches;
}

/** A face so small that it falls between the samples would leave a pinhole if it were dropped. */
function isSpeck(buffer: DepthBuffer, face: number): boolean {
  if (!isSeen(buffer, centreOf(buffer.faces[face].ring.map((point) => vertexAt(buffer, point)))))
    return false;
  let isSampled = false;
  scanFace(buffer, face, () => (isSampled = true));
  return !isSampled;
}

export function paintOrder(buffer: DepthBuffer): PaintOrder {
  const wins = new Uint8Array(buffer.faces.length);
  for (const face of buffer.nearest) if (face >= 0) wins[face] = 1;
  const all = [...wins.keys()];
  const layers = layered(
    buffer,
    all.filter((face) => wins[face]),
  );
  const specks = all.filter((face) => !wins[face] && isSpeck(buffer, face));
  return { layers: [...layers, specks], patches: patchesFor(buffer, layers) };
}
