/** An Abaqus or CalculiX input file as a deck in the MSC dialect. */
import { problemAt } from '@strake/deck';
import { type Input, type Log, type Problem, UsageError } from '@strake/filter';
import { words } from '../dialects/rule.ts';
import { meshBulk } from '../meshes/bulk.ts';
import type { Conditions } from '../meshes/conditions.ts';
import { type Line, namedSet } from '../meshes/mesh.ts';
import { Refusal, refuseIf, Remarks } from '../remarks.ts';
import { type Block, type Keywords, readBlocks } from './blocks.ts';
import { Geometry } from './geometry.ts';
import { Sections } from './sections.ts';
import { Steps } from './steps.ts';

/** Requests for output, brackets, and constants of heat transfer. */
const WITHOUT_EFFECT = words(`
  HEADING PREPRINT RESTART OUTPUT NODEOUTPUT ELEMENTOUTPUT NODEFILE ELFILE NODEPRINT ELPRINT
  SECTIONPRINT MONITOR PRINT ENDPART ASSEMBLY ENDASSEMBLY ENDINSTANCE CONDUCTIVITY SPECIFICHEAT`);

function readBlock(keywords: Keywords, block: Block): void {
  if (WITHOUT_EFFECT.includes(block.keyword)) return;
  refuseIf(!Object.hasOwn(keywords, block.keyword), 'it has no equivalent, or is not read');
  const [known, read] = keywords[block.keyword];
  const others = Object.keys(block.parameters).filter((name) => !words(known).includes(name));
  refuseIf(others.length > 0, `its parameter ${others.join(', ')} is not read`);
  read(block);
}

function* setsOf({ sets }: Geometry, sections: Sections): Generator<Line> {
  let sid = 0;
  for (const [name, ids] of sets.node) yield* namedSet(++sid, `the grids of ${name}`, ids);
  for (const [name, ids] of sets.element)
    yield* namedSet(
      ++sid,
      `the elements of ${name}`,
      ids.filter((id) => sections.has(id)),
    );
}

export function abaqusDeck(input: Input, on: Conditions, log: Log): Iterable<Line> {
  const blocks = readBlocks(input);
  const geometry = new Geometry();
  const [sections, steps, remarks] = [new Sections(geometry), new Steps(geometry), new Remarks()];
  const about = (block: Block | undefined, cause: string): Problem =>
    block
      ? problemAt(block, `${block.line.split(',')[0].toUpperCase()}: ${cause}`)
      : { at: input.name, message: cause };
  const attempt = <T>(block: Block | undefined, work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      remarks.add('error', `${block?.keyword} ${error.message}`, () => about(block, error.message));
      return undefined;
    }
  };

  const keywords = { ...geometry.keywords(), ...sections.keywords(), ...steps.keywords() };
  for (const block of blocks) attempt(block, () => readBlock(keywords, block));
  if (sections.blocks.length + sections.materialCards().length === 0 && steps.isEmpty) {
    remarks.settle(log);
    return meshBulk(input.name, geometry.mesh(), on, log);
  }
  if (Object.values(on).some(Boolean))
    throw new UsageError('--fix, --force, --pressure and --keep are for a bare mesh');

  const changes = new Set<string>();
  const elements = sections.blocks.flatMap(
    (block) => attempt(block, () => sections.cardsOf(block, (change) => changes.add(change))) ?? [],
  );
  const title = blocks.find(({ keyword }) => keyword === 'HEADING')?.rows[0]?.join(', ') ?? '';
  const control = attempt(undefined, () => steps.finish(title)) ?? [];
  remarks.settle(log);
  const bare = [...geometry.elements.keys()].filter((id) => !sections.has(id));
  if (bare.length > 0)
    log.warn(`elements without a section are left out: ${bare.length}, from ${bare[0]}`);
  if (changes.size > 0)
    log.warn(`elements take NASTRAN's formulations: ${[...changes].join(', ')}`);
  return [
    ...control,
    'BEGIN BULK',
    ...[...geometry.nodes].map(([id, x]) => ({ card: 'GRID', id, x })),
    ...sections.materialCards(),
    ...elements,
    ...setsOf(geometry, sections),
    ...steps.bulk,
    ...(control.length > 0 ? ['ENDDATA'] : []),
  ];
}
