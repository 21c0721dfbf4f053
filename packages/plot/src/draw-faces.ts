import { bandedParts, bandRange, type Sample } from './bands.ts';
import { paintOrder } from './hidden/paint-order.ts';
import { centreOf } from './hidden/raster.ts';
import { hasValues, NO_VALUE, normalOf, samplesOf, type Scene } from './scene.ts';
import { element, type Mark, paths, short, through } from './svg.ts';
import { dot, unit } from './vector.ts';

/** From over the viewer's left shoulder. */
const LIGHT = unit([-0.35, -0.6, -0.72]);
const [SHADOW, LIT] = [
  [128, 150, 178],
  [219, 230, 243],
];
const OVERLAP = 0.9;
const SHADES = 48;
/** Past this many faces, seams are closed by turning anti-aliasing off, which costs nothing. */
const MOST_STROKED_FACES = 4000;

function shade({ buffer }: Scene, face: number): string {
  const light =
    Math.round(SHADES * Math.abs(dot(LIGHT, normalOf(buffer.screen, buffer.faces[face])))) / SHADES;
  return `rgb(${SHADOW.map((dark, k) => Math.round(dark + light * (LIT[k] - dark))).join()})`;
}

/** Contours are not shaded, so that each colour is exactly the legend's. */
function* fillsOf(scene: Scene, face: number): Generator<Mark> {
  const { cell, ring } = scene.buffer.faces[face];
  const samples = samplesOf(scene, cell, ring);
  const closed = (polygon: readonly Sample[]): string => `${through(polygon)}Z`;
  if (!scene.colouring) return yield [shade(scene, face), closed(samples)];
  if (!hasValues(samples)) return yield [NO_VALUE, closed(samples)];
  const { bands } = scene.colouring;
  const [first, last] = bandRange(bands, samples);
  if (first === last) return yield [bands.colours[first], closed(samples)];
  const centre = centreOf(samples);
  for (const [i, sample] of samples.entries()) {
    const triangle = [centre, sample, samples[(i + 1) % samples.length]];
    for (const [colour, part] of bandedParts(bands, triangle)) yield [colour, closed(part)];
  }
}

/** Each run of samples as a rectangle, a little enlarged so that neighbours leave no seam. */
function runOutlines({ buffer: { columns, density } }: Scene, runs: readonly number[]): string {
  let data = '';
  for (let i = 0; i < runs.length; i += 2) {
    const [x, y] = [runs[i] % columns, Math.floor(runs[i] / columns)];
    const [width, height] = [runs[i + 1] - runs[i], 1].map((side) =>
      short(side / density + 2 * OVERLAP),
    );
    data += `${through([[x / density - OVERLAP, y / density - OVERLAP]])}h${width}v${height}h${-width}Z`;
  }
  return data;
}

export function drawFaces(scene: Scene): string {
  const { layers, patches } = paintOrder(scene.buffer);
  // Smoothed edges let the background show between neighbours, unless each is stroked.
  const isStroked = layers.flat().length <= MOST_STROKED_FACES;
  const painted = (faces: readonly number[]): string[] =>
    paths(
      faces.flatMap((face) => [...fillsOf(scene, face)]),
      (fill): Record<string, string> => (isStroked ? { fill, stroke: fill } : { fill }),
    );
  const repainted = [...patches].flatMap(([face, runs]) => [
    element('clipPath', { id: `patch${face}` }, [element('path', { d: runOutlines(scene, runs) })]),
    element('g', { 'clip-path': `url(#patch${face})` }, painted([face])),
  ]);
  const style = {
    id: 'faces',
    'stroke-width': 0.7,
    'shape-rendering': isStroked ? 'auto' : 'crispEdges',
  };
  return element('g', style, [...layers.flatMap(painted), ...repainted]);
}
