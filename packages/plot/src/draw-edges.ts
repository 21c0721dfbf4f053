import { median } from 'd3-array';
import { type DepthBuffer, seenStretches } from './hidden/depth-buffer.ts';
import { normalOf } from './scene.ts';
import { INK, type Mark, stroked, through } from './svg.ts';
import { dot, minus, norm, pointAt, type Vector } from './vector.ts';

interface Edge {
  readonly a: number;
  readonly b: number;
  readonly faces: number[];
}

/** Faces that meet at more than about 35° make a crease. */
const CREASE_COSINE = 0.82;
/** Mesh lines fade as elements shrink from the one size to the other, lest they blot out the colours. */
const [CLEAR_SIZE, VANISHING_SIZE] = [24, 3.5];
const FULL_OPACITY = 0.6;

function edgesOf({ faces, screen }: DepthBuffer): Edge[] {
  const atLowerEnd = Array.from({ length: screen.length / 3 }, (): Edge[] => []);
  faces.forEach(({ ring }, face) =>
    ring.forEach((point, i) => {
      const next = ring[(i + 1) % ring.length];
      const [a, b] = point < next ? [point, next] : [next, point];
      const known = atLowerEnd[a].find((edge) => edge.b === b);
      if (known) known.faces.push(face);
      else if (a !== b) atLowerEnd[a].push({ a, b, faces: [face] });
    }),
  );
  return atLowerEnd.flat();
}

function seenParts(buffer: DepthBuffer, { a, b }: Edge): Mark[] {
  const [p, q] = [pointAt(buffer.screen, a), pointAt(buffer.screen, b)];
  const at = (t: number): number[] => [p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])];
  return seenStretches(buffer, a, b).map(([from, to]) => [INK, through([at(from), at(to)])]);
}

/** A free edge, a crease, or where a curved surface turns away from the eye. */
function isOutline({ faces }: Edge, normals: readonly Vector[]): boolean {
  const first = normals[faces[0]];
  const breaksAway = (normal: Vector): boolean => {
    const cosine = dot(normal, first);
    return Math.abs(cosine) < CREASE_COSINE || cosine * normal[2] * first[2] < 0;
  };
  return faces.length === 1 || faces.some((face) => breaksAway(normals[face]));
}

function meshOpacity(screen: Float64Array, edges: readonly Edge[]): number {
  const size =
    median(edges, ({ a, b }) => norm(minus(pointAt(screen, a), pointAt(screen, b)))) ?? 0;
  const clarity = (size - VANISHING_SIZE) / (CLEAR_SIZE - VANISHING_SIZE);
  return FULL_OPACITY * Math.sqrt(Math.max(0, Math.min(1, clarity)));
}

/** The sides of the faces: the outline firmly, and the rest of the mesh lightly. */
export function drawEdges(buffer: DepthBuffer): string {
  const edges = edgesOf(buffer);
  const normals = buffer.faces.map((face) => normalOf(buffer.screen, face));
  const opacity = meshOpacity(buffer.screen, edges);
  const [outline, mesh]: Mark[][] = [[], []];
  for (const edge of edges) {
    if (isOutline(edge, normals)) outline.push(...seenParts(buffer, edge));
    else if (opacity > 0) mesh.push(...seenParts(buffer, edge));
  }
  const faint = { 'stroke-opacity': opacity, 'stroke-linecap': 'butt' };
  return stroked('mesh', 0.6, mesh, faint) + stroked('outline', 0.9, outline);
}
