import { bandedParts, bandOf, type Bands, type Sample } from './bands.ts';
import { isSeen, seenStretches } from './hidden/depth-buffer.ts';
import { vertexAt } from './hidden/raster.ts';
import { hasValues, NO_VALUE, samplesOf, type Scene } from './scene.ts';
import { element, FAINT_INK, INK, type Mark, stroked, through } from './svg.ts';

type Piece = readonly Sample[];

const MEMBER = '#17457a';
const MARKER = '#d9691f';
/** These join grids without being structure, and are drawn as thin dashes. */
const LINK_FAMILIES: readonly string[] = ['rigid', 'plot', 'general', 'mass'];
/** Members are drawn at full width up to this many, and thinner beyond. */
const FEW_MEMBERS = 300;
const [PLAIN_WIDTH, COLOURED_WIDTH, CASING_WIDTH] = [2.2, 3.6, 5];

/** Links and markers are left out of a contour's "no value", as they seldom have one. */
export function isStructure({ mesh, cells }: Pick<Scene, 'mesh' | 'cells'>, cell: number): boolean {
  const family = mesh.elements.families[cells.elements[cell]];
  return cells.shapes[cell] !== 'point' && !LINK_FAMILIES.includes(family);
}

function between([p, q]: Piece, t: number): Sample {
  return [p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1]), p[2] + t * (q[2] - p[2])];
}

/** A piece stops short of the face that hides the rest, which its round end would overlap. */
function seenPieces(scene: Scene, cell: number, a: number, b: number): Piece[] {
  const ends = samplesOf(scene, cell, [a, b]);
  const cap = CASING_WIDTH / 2 / Math.hypot(ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]);
  return seenStretches(scene.buffer, a, b)
    .map(([from, to]) => [from > 0 ? from + cap : 0, to < 1 ? to - cap : 1])
    .filter(([from, to]) => from < to)
    .map((stretch) => stretch.map((t) => between(ends, t)));
}

/** A line's third grid lies midway. */
function piecesOf(scene: Scene, cell: number): Piece[] {
  const { starts, points } = scene.cells;
  const [a, b, middle] = points.slice(starts[cell], starts[cell + 1]);
  if (middle === undefined) return seenPieces(scene, cell, a, b);
  return [...seenPieces(scene, cell, a, middle), ...seenPieces(scene, cell, middle, b)];
}

function plain(colour: string, pieces: readonly Piece[]): Mark[] {
  return pieces.map((piece) => [colour, through(piece)]);
}

function banded(bands: Bands, piece: Piece): Mark[] {
  if (!hasValues(piece)) return plain(NO_VALUE, [piece]);
  return [...bandedParts(bands, piece)].map(([colour, part]) => [colour, through(part)]);
}

/** Rods and bars. Under a contour each has a dark casing, to stand out from panels of its colour. */
export function drawMembers(scene: Scene): string {
  const { cells, colouring } = scene;
  const lines = [...cells.shapes.keys()].filter((cell) => cells.shapes[cell] === 'line');
  const [members, links] = [true, false].map((wanted) =>
    lines
      .filter((cell) => isStructure(scene, cell) === wanted)
      .flatMap((cell) => piecesOf(scene, cell)),
  );
  const weight = Math.max(0.35, Math.min(1, (FEW_MEMBERS / members.length) ** 0.3));
  const dashes = stroked('links', 1, plain(FAINT_INK, links), { 'stroke-dasharray': '5 4' });
  if (!colouring) return dashes + stroked('members', PLAIN_WIDTH * weight, plain(MEMBER, members));
  const casings = stroked('casings', CASING_WIDTH * weight, plain(INK, members));
  const cores = members.flatMap((piece) => banded(colouring.bands, piece));
  return dashes + casings + stroked('members', COLOURED_WIDTH * weight, cores);
}

/** Masses and springs to ground, as dots. */
export function drawMarkers(scene: Scene): string {
  const { cells, buffer, colouring } = scene;
  const dots = cells.shapes.flatMap((shape, cell) => {
    const point = cells.points[cells.starts[cell]];
    if (shape !== 'point' || !isSeen(buffer, vertexAt(buffer, point), point)) return [];
    const [[cx, cy, value]] = samplesOf(scene, cell, [point]);
    const bands = Number.isNaN(value) ? undefined : colouring?.bands;
    return [{ cx, cy, fill: bands ? bands.colours[bandOf(bands, value)] : MARKER }];
  });
  const r = dots.length > FEW_MEMBERS ? 2 : 4;
  const circles = dots.map((dot) => element('circle', { ...dot, r }));
  return element('g', { id: 'markers', stroke: INK, 'stroke-width': 0.8 }, circles);
}
