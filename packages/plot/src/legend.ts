import { rounded } from '@strake/results';
import type { Box } from './projection.ts';
import { type Colouring, NO_VALUE } from './scene.ts';
import { element, FAINT_INK, INK, text } from './svg.ts';

/** The largest or smallest value, and where it is: `grid 7`. */
export interface Extreme {
  readonly value: number;
  readonly place: string;
}

export interface Legend extends Colouring {
  readonly most: Extreme;
  readonly least: Extreme;
  /** Whether anything is drawn in the colour of no value. */
  readonly hasGaps: boolean;
}

const SWATCH_WIDTH = 22;
const TALLEST_BAND = 30;
const LINE = 18;
const LONGEST_LINE = 18;

/** All in one notation, with the digits that it takes to tell neighbours apart. */
export function levelLabels(levels: readonly number[]): string[] {
  const size = Math.max(...levels.map(Math.abs));
  const step = levels[1] - levels[0];
  if (levels.length === 2) return [rounded(levels[0], 4)];
  const place = Math.floor(Math.log10(step) + 1e-6);
  if (size >= 1e-2 && size < 1e6) return levels.map((level) => level.toFixed(Math.max(0, -place)));
  const power = Math.floor(Math.log10(size) + 1e-9);
  const mantissa = (level: number): string =>
    (level / 10 ** power).toFixed(Math.max(0, power - place));
  return levels.map((level) => (level === 0 ? '0' : `${mantissa(level)}e${power}`));
}

/** A long name is broken after its underscores. */
function nameLines(name: string): string[] {
  return (
    name.match(
      new RegExp(`.{1,${LONGEST_LINE}}$|.{1,${LONGEST_LINE - 1}}_|.{${LONGEST_LINE}}`, 'g'),
    ) ?? []
  );
}

function swatch(x: number, y: number, height: number, fill: string): string {
  return element('rect', {
    x,
    y,
    width: SWATCH_WIDTH,
    height,
    fill,
    stroke: INK,
    'stroke-width': 0.5,
  });
}

function colourBar({ bands }: Legend, left: number, top: number, bandHeight: number): string[] {
  const bottom = top + bands.colours.length * bandHeight;
  const labels = levelLabels(bands.levels);
  const lift = labels.length === 1 ? bandHeight / 2 : 0;
  return [
    ...bands.colours.map((colour, i) =>
      swatch(left, bottom - (i + 1) * bandHeight, bandHeight, colour),
    ),
    ...labels.map((label, i) =>
      text(label, left + SWATCH_WIDTH + 8, bottom - i * bandHeight - lift + 4.5),
    ),
  ];
}

export function drawLegend(legend: Legend, { left, top, height }: Box): string {
  const { contour, bands, most, least, hasGaps } = legend;
  const parts: string[] = [];
  let y = top;
  const write = (words: string, style = {}): number =>
    parts.push(text(words, left, (y += LINE), style));
  for (const line of nameLines(contour.name))
    write(line, { 'font-weight': 'bold', 'font-size': 14 });
  if (contour.remark) write(contour.remark, { fill: FAINT_INK });

  y += LINE;
  const bandHeight = Math.min(TALLEST_BAND, (top + height - y - 8 * LINE) / bands.colours.length);
  parts.push(...colourBar(legend, left, y, bandHeight));
  y += bands.colours.length * bandHeight + LINE;
  if (hasGaps) {
    parts.push(
      swatch(left, y, LINE, NO_VALUE),
      text('no value', left + SWATCH_WIDTH + 8, y + 13.5),
    );
    y += 1.5 * LINE;
  }
  for (const [word, { value, place }] of Object.entries({ max: most, min: least })) {
    write(`${word} ${rounded(value, 4)}`);
    write(place, { fill: FAINT_INK });
    y += LINE / 3;
  }
  return element('g', { id: 'legend' }, parts);
}
