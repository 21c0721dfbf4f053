import {
  frequencyOf,
  plainText,
  type Results,
  rounded,
  type State,
  stepName,
} from '@strake/results';
import type { Deformation } from './deformation.ts';
import { FAINT_INK, text } from './svg.ts';

/** DejaVu Sans, in widths of its size: capitals, which old titles are in, and the rest. */
const [CAPITAL_WIDTH, LETTER_WIDTH] = [0.78, 0.62];
const SMALLEST_SIZE = 10;
const SEPARATOR = ' · ';

/** Shrinks a line that would run off the page, and in the end cuts it short. */
function fitted(words: string, size: number, room: number): [words: string, size: number] {
  const letters = [...plainText(words)];
  const width = letters.reduce(
    (sum, letter) => sum + (/\p{Lu}/u.test(letter) ? CAPITAL_WIDTH : LETTER_WIDTH),
    0,
  );
  if (width * SMALLEST_SIZE <= room) return [words, Math.min(size, Math.floor(room / width))];
  const kept = Math.floor((letters.length * room) / (width * SMALLEST_SIZE));
  return [`${letters.slice(0, kept - 1).join('')}…`, SMALLEST_SIZE];
}

export function stateCaption(results: Results, state: State, title: string): string {
  const { id, title: own, subtitle, label } = state.subcase;
  const frequency = frequencyOf(results, state);
  const step = stepName(state)?.replace(/^./, (letter) => letter.toUpperCase());
  const stepPart = frequency === undefined ? step : `${step}, ${rounded(frequency, 5)} Hz`;
  const words = new Set([own, subtitle, label].filter((part) => part !== title));
  return [`Subcase ${id}`, stepPart, ...words].filter(Boolean).join(SEPARATOR);
}

export function meshCaption({ mesh }: Results): string {
  return `${mesh.grids.ids.length} grids, ${mesh.elements.ids.length} elements`;
}

export function deformationCaption({ scale, largest }: Deformation): string {
  return `Deformed, scale ${rounded(scale)}${SEPARATOR}largest displacement ${rounded(largest, 4)}`;
}

/** The title in bold, over the line that says what is shown. */
export function drawHeading(title: string, caption: string, left: number, room: number): string {
  const [titleWords, titleSize] = fitted(title, 18, room);
  const [captionWords, captionSize] = fitted(caption, 14, room);
  return (
    (title ? text(titleWords, left, 36, { 'font-size': titleSize, 'font-weight': 'bold' }) : '') +
    text(captionWords, left, title ? 59 : 36, { 'font-size': captionSize, fill: FAINT_INK })
  );
}
