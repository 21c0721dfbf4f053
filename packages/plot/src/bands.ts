import { bisectRight, nice, ticks } from 'd3-array';
import { interpolateViridis } from 'd3-scale-chromatic';

/** Equal ranges of value between round numbers, each with its colour. */
export interface Bands {
  /** Ascending; one more than the colours. */
  readonly levels: readonly number[];
  readonly colours: readonly string[];
}

const ABOUT = 10;
/** Viridis starts too dark for mesh lines to show on it. */
const DARKEST = 0.14;
/** Values that differ by less than this part of their size are one value, and its round-off. */
const UNIFORM = 1e-7;

export function bandsFor(least: number, most: number): Bands {
  const noise = UNIFORM * Math.max(Math.abs(least), Math.abs(most));
  if (most - least <= noise) return { levels: [least, most], colours: [interpolateViridis(0.5)] };
  // An end that passes a round number only by round-off must not open a band of its own.
  const slack = UNIFORM * (most - least);
  const levels = ticks(...nice(least + slack, most - slack, ABOUT), ABOUT);
  const last = levels.length - 2;
  const colours = levels
    .slice(1)
    .map((_, i) => interpolateViridis(DARKEST + ((1 - DARKEST) * i) / last));
  return { levels, colours };
}

export function bandOf({ levels }: Bands, value: number): number {
  return bisectRight(levels, value, 1, levels.length - 1) - 1;
}

/** A point of the page, with the value there. */
export type Sample = readonly [x: number, y: number, value: number];

/** The part of a polygon where side × (value − level) ≥ 0, the value being linear along each edge. */
function clipped(polygon: readonly Sample[], level: number, side: 1 | -1): Sample[] {
  const kept: Sample[] = [];
  polygon.forEach((a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    const [da, db] = [side * (a[2] - level), side * (b[2] - level)];
    if (da >= 0) kept.push(a);
    if (Math.sign(da) * Math.sign(db) >= 0) return;
    const t = da / (da - db);
    kept.push([a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), level]);
  });
  return kept;
}

/** The lowest and highest bands that some samples reach. */
export function bandRange(bands: Bands, samples: readonly Sample[]): [first: number, last: number] {
  const values = samples.map(([, , value]) => value);
  return [bandOf(bands, Math.min(...values)), bandOf(bands, Math.max(...values))];
}

/** Cuts a triangle or a line into its part in each band. */
export function* bandedParts(
  bands: Bands,
  shape: readonly Sample[],
): Generator<[colour: string, part: readonly Sample[]]> {
  const [first, last] = bandRange(bands, shape);
  for (let band = first; band <= last; band++) {
    const above = band > first ? clipped(shape, bands.levels[band], 1) : shape;
    const part = band < last ? clipped(above, bands.levels[band + 1], -1) : above;
    if (part.length >= shape.length) yield [bands.colours[band], part];
  }
}
