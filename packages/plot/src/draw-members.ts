import { bandedParts, bandOf, type Sample } from './bands.ts';
import { isSeen, seenStretches } from './hidden/depth-buffer.ts';
import { vertexAt } from './hidden/raster.ts';
import { hasValues, NO_VALUE, samplesOf, type Scene } from './scene.ts';
import { element, FAINT_INK, INK, paths, through } from './svg.ts';

type Stroke = readonly [colour: string, data: string];

const MEMBER = '#17457a';
const MARKER = '#c2571a';
/** These join grids without being structure, and are drawn as thin dashes. */
const LINK_FAMILIES: readonly string[] = ['rigid', 'plot', 'general', 'mass'];
/** Members are drawn at full width up to this many, and thinner beyond. */
const FEW_MEMBERS = 300;

function between([p, q]: readonly Sample[], t: number): Sample {
  return [p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1]), p[2] + t * (q[2] - p[2])];
}

/** The pieces of a line cell that can be seen. A third grid lies midway. */
function seenPieces(scene: Scene, cell: number): Sample[][] {
  const { starts, points } = scene.cells;
  const [a, b, middle] = points.slice(starts[cell], starts[cell + 1]);
  const segments =
    middle === undefined
      ? [[a, b]]
      : [
          [a, middle],
          [middle, b],
        ];
  return segments.flatMap((ends) => {
    const samples = samplesOf(scene, cell, ends);
    return seenStretches(scene.buffer, ends[0], ends[1]).map((stretch) =>
      stretch.map((t) => between(samples, t)),
    );
  });
}

function colouredParts({ colouring }: Scene, piece: readonly Sample[]): Stroke[] {
  if (!colouring || !hasValues(piece)) return [[colouring ? NO_VALUE : MEMBER, through(piece)]];
  return [...bandedParts(colouring.bands, piece)].map(([colour, part]) => [colour, through(part)]);
}

function group(id: string, width: number, strokes: readonly Stroke[], more = {}): string {
  if (strokes.length === 0) return '';
  return element(
    'g',
    { id, 'stroke-width': width, ...more },
    paths(strokes, (stroke) => ({ stroke })),
  );
}

/** Rods and bars. Under a contour each has a dark casing, to stand out from panels of its colour. */
export function drawMembers(scene: Scene): string {
  const { shapes, elements } = scene.cells;
  const lines = [...shapes.keys()].filter((cell) => shapes[cell] === 'line');
  const isLink = (cell: number): boolean =>
    LINK_FAMILIES.includes(scene.mesh.elements.families[elements[cell]]);
  const links = lines.filter(isLink).flatMap((cell) => seenPieces(scene, cell));
  const pieces = lines.filter((cell) => !isLink(cell)).flatMap((cell) => seenPieces(scene, cell));
  const weight = Math.max(0.35, Math.min(1, (FEW_MEMBERS / pieces.length) ** 0.3));
  const casings = scene.colouring ? pieces.map((piece): Stroke => [INK, through(piece)]) : [];
  return [
    group(
      'links',
      1,
      links.map((piece) => [FAINT_INK, through(piece)]),
      { 'stroke-dasharray': '5 4' },
    ),
    group('casings', 5 * weight, casings),
    group(
      'members',
      (scene.colouring ? 3.6 : 2.2) * weight,
      pieces.flatMap((piece) => colouredParts(scene, piece)),
    ),
  ].join('');
}

/** Masses and springs to ground, as dots. */
export function drawMarkers(scene: Scene): string {
  const { cells, buffer, colouring } = scene;
  const dots = cells.shapes.flatMap((shape, cell) => {
    const point = cells.points[cells.starts[cell]];
    if (shape !== 'point' || !isSeen(buffer, vertexAt(buffer, point), point)) return [];
    const [[cx, cy, value]] = samplesOf(scene, cell, [point]);
    const banded = Number.isNaN(value)
      ? NO_VALUE
      : colouring?.bands.colours[bandOf(colouring.bands, value)];
    return [{ cx, cy, fill: colouring && banded ? banded : MARKER }];
  });
  const r = dots.length > FEW_MEMBERS ? 2 : 4;
  const style = { id: 'markers', stroke: INK, 'stroke-width': 0.8 };
  return dots.length > 0
    ? element(
        'g',
        style,
        dots.map((dot) => element('circle', { ...dot, r })),
      )
    : '';
}
