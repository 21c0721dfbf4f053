import { UsageError } from '@strake/filter';
import type { Box } from './projection.ts';
import { element, INK } from './svg.ts';

/** In pixels. */
export type Size = readonly [width: number, height: number];

/** Where things go. The units grow with the picture, so a large one is a small one enlarged. */
export interface Page {
  readonly size: Size;
  readonly width: number;
  readonly height: number;
  readonly model: Box;
  readonly legend: Box;
}

export const DEFAULT_SIZE: Size = [1200, 800];
export const MARGIN = 24;
export const FONT = 'DejaVu Sans';

const [SMALLEST_SIDE, LARGEST_SIDE] = [100, 10_000];
/** The least room, in units, that the captions and the legend need. */
const [LEAST_WIDTH, LEAST_HEIGHT] = [720, 540];
const [HEADING, FOOTING, LEGEND_WIDTH, CLEARANCE] = [88, 76, 160, 24];

export function parseSize(text: string): Size {
  const [width, height] = /^(\d+)[x,](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if ([width, height].every((side) => side >= SMALLEST_SIDE && side <= LARGEST_SIDE))
    return [width, height];
  throw new UsageError(
    `'${text}' is not WIDTHxHEIGHT, with each from ${SMALLEST_SIDE} to ${LARGEST_SIDE} pixels`,
  );
}

export function layOut(size: Size, hasLegend: boolean): Page {
  const zoomTo = (width: number, height: number): number =>
    Math.min(size[0] / width, size[1] / height);
  const zoom = Math.min(zoomTo(LEAST_WIDTH, LEAST_HEIGHT), Math.max(1, zoomTo(1050, 700)));
  const [width, height] = [size[0] / zoom, size[1] / zoom];
  const legendLeft = width - MARGIN - (hasLegend ? LEGEND_WIDTH : 0);
  const left = MARGIN + CLEARANCE;
  return {
    size,
    width,
    height,
    model: {
      left,
      top: HEADING,
      width: legendLeft - CLEARANCE - left,
      height: height - HEADING - FOOTING,
    },
    legend: {
      left: legendLeft + CLEARANCE / 2,
      top: HEADING - 12,
      width: LEGEND_WIDTH,
      height: height - HEADING - MARGIN,
    },
  };
}

export function svgDocument({ size, width, height }: Page, content: readonly string[]): string {
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: size[0],
    height: size[1],
    viewBox: `0 0 ${width} ${height}`,
    fill: INK,
    'font-family': `${FONT}, Verdana, sans-serif`,
    'font-size': 13,
  };
  const paper = element('rect', { width: '100%', height: '100%', fill: '#fff' });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, [paper, ...content])}`;
}
