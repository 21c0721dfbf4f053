import { Fault } from '@strake/filter';
import { problemAt } from './control/types.ts';
import type { Deck } from './deck.ts';

/** The name of the part that a BEGIN line opens, such as `SUPER=2`; empty for the main part. */
export function partName(heading: string): string {
  const name = heading
    .toUpperCase()
    .replace(/^\s*(BEGIN)?\s*(BULK\b)?[\s,]*/, '')
    .replace(/([A-Z])(?:\s*=\s*|\s*(?=\d+\b))0*(?=\w)/g, '$1=')
    .replace(/[\s,]+/g, ' ')
    .trim();
  return name === 'SUPER=0' ? '' : name;
}

/** The words that may name a part: superelements, modules, and auxiliary models of several kinds. */
export const PART_NAME = /^(SUPE|MODULE|AUXMODEL|ARBMODEL|AFPM|TRMC|FLXBDY|MASSID|UDS)/;

/** For a tool that works on one part, and would otherwise leave the others out. */
export function refuseParts({ parts }: Deck): void {
  if (parts.length === 0) return;
  const others = parts.length > 1 ? ` (the first of ${parts.length} parts)` : '';
  const message = `BEGIN ${parts[0].name} is not implemented${others}: this tool takes a deck of one part`;
  throw new Fault(problemAt(parts[0], message));
}
