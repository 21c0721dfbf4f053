import { type CardObject, writeCard } from '@strake/deck';
import { all } from '../faults.ts';
import type { Meshed } from './context.ts';
import { analysisCards, checkAnalysis, controlLines } from './control.ts';
import { elementCards, gridCards } from './elements.ts';
import { loading } from './loads.ts';
import { materialCard } from './sections.ts';
import { supportCards } from './supports.ts';

const CYLINDRICAL = { card: 'CORD2C', cid: 1, a: [0, 0, 0], b: [0, 0, 1], c: [1, 0, 0] };

/** A comment, and the cards under it. */
type Paragraph = readonly [heading: string, ...cards: Iterable<CardObject>[]];

function paragraphsOf({ description, mesh, sections }: Meshed): Paragraph[] {
  const written = new Set<string>();
  const isNew = (card: CardObject): boolean =>
    written.size < written.add(JSON.stringify(card)).size;
  const isPolar = description.axes === 'cylindrical';
  return [
    ...Object.entries(description.materials).map(([name, material], k): Paragraph => [
      `Material ${name}`,
      [materialCard(material, k + 1)],
    ]),
    ...[...sections].map(([{ property }, { needs }]): Paragraph => [
      `Property ${property}`,
      needs.filter(isNew),
    ]),
    ['Grids', isPolar ? [CYLINDRICAL] : [], gridCards(mesh, isPolar ? CYLINDRICAL.cid : undefined)],
    ...[...mesh.parts.keys()].map((name): Paragraph => {
      const own = [...sections].filter(([{ part }]) => part === name);
      return [
        `Part ${name}`,
        ...own.map(([elements, section]) => elementCards(mesh, elements, section)),
      ];
    }),
  ];
}

const CHUNK_CHARACTERS = 1 << 16;

/** The deck's text, in chunks. Every flaw is found before the first of them is made. */
export function deckOf(meshed: Meshed): Iterable<string> {
  const { description } = meshed;
  const [supports, { cases, cards }] = all([
    () => supportCards(meshed),
    () => loading(meshed),
    () => checkAnalysis(description),
  ] as const);
  const paragraphs: Paragraph[] = [
    ['Analysis', analysisCards(description)],
    ...paragraphsOf(meshed),
    ['Supports', supports],
    ['Loads', ...cards],
  ];
  function* chunks(): Generator<string> {
    let text = controlLines(description, cases)
      .map((line) => `${line}\n`)
      .join('');
    for (const [heading, ...lists] of paragraphs) {
      let comment = `$ ${heading}\n`;
      for (const list of lists) {
        for (const card of list) {
          text += `${comment}${writeCard(card, description.field).join('\n')}\n`;
          comment = '';
          if (text.length < CHUNK_CHARACTERS) continue;
          yield text;
          text = '';
        }
      }
    }
    yield description.analysis ? `${text}ENDDATA\n` : text;
  }
  return chunks();
}
