import { median } from 'd3-array';
import { type DepthBuffer, seenStretches } from './hidden/depth-buffer.ts';
import { normalOf } from './scene.ts';
import { element, INK, paths, through } from './svg.ts';
import { dot } from './vector.ts';

interface Edge {
  readonly a: number;
  readonly b: number;
  readonly faces: number[];
}

/** Faces that meet at more than about 35° make a crease. */
const CREASE_COSINE = 0.82;
/** Mesh lines fade as elements shrink from the one size to the other, lest they blot out the colours. */
const [CLEAR_SIZE, VANISHING_SIZE] = [24, 2];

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

function seenParts(buffer: DepthBuffer, { a, b }: Edge): string {
  const { screen } = buffer;
  const at = (t: number): number[] =>
    [0, 1].map((k) => (1 - t) * screen[3 * a + k] + t * screen[3 * b + k]);
  return seenStretches(buffer, a, b)
    .map(([from, to]) => through([at(from), at(to)]))
    .join('');
}

function strokes(buffer: DepthBuffer, edges: readonly Edge[]): string[] {
  const parts = edges.map((edge) => [INK, seenParts(buffer, edge)] as const);
  return paths(
    parts.filter(([, data]) => data),
    (stroke) => ({ stroke }),
  );
}

/** The sides of the faces: free edges and creases firmly, the rest of the mesh lightly. */
export function drawEdges(buffer: DepthBuffer): string {
  const { screen } = buffer;
  const edges = edgesOf(buffer);
  const normals = buffer.faces.map((face) => normalOf(screen, face));
  const isOutline = ({ faces }: Edge): boolean =>
    faces.length === 1 ||
    faces.some((face) => Math.abs(dot(normals[face], normals[faces[0]])) < CREASE_COSINE);
  const size =
    median(edges, ({ a, b }) =>
      Math.hypot(...[0, 1, 2].map((k) => screen[3 * a + k] - screen[3 * b + k])),
    ) ?? 0;
  const strength = Math.sqrt(Math.min(1, (size - VANISHING_SIZE) / (CLEAR_SIZE - VANISHING_SIZE)));
  const style = {
    id: 'mesh',
    'stroke-width': 0.6,
    'stroke-opacity': 0.6 * strength,
    'stroke-linecap': 'butt',
  };
  const mesh =
    strength > 0
      ? element(
          'g',
          style,
          strokes(
            buffer,
            edges.filter((edge) => !isOutline(edge)),
          ),
        )
      : '';
  return (
    mesh +
    element('g', { id: 'outline', 'stroke-width': 0.9 }, strokes(buffer, edges.filter(isOutline)))
  );
}
