import { capProblems, Fault, type Log } from '@strake/filter';
import { assembled } from './assembly.ts';
import type { Meshed } from './cards/context.ts';
import { deckOf } from './cards/deck.ts';
import { checkMaterials, sectionOf } from './cards/sections.ts';
import { reach } from './cells/piece.ts';
import { checked } from './description/check.ts';
import type { Description } from './description/description.ts';
import type { Source } from './description/source.ts';
import { all, DescriptionError, type Flaw, within } from './faults.ts';
import { Regions } from './regions.ts';

export type Overrides = Partial<Pick<Description, 'dialect' | 'field' | 'order' | 'refine'>>;

/** Small field keeps about six digits of a coordinate. */
const SMALL_FIELD_ERROR = 5e-6;

function meshedFrom(description: Description, folder: string, warn: (flaw: Flaw) => void): Meshed {
  const [mesh] = all([
    () => assembled(description, folder, warn),
    () => checkMaterials(description),
  ] as const);
  const [sections, regions] = all([
    () =>
      all(
        mesh.elements.map(
          (elements) => () =>
            [elements, within(elements.path, () => sectionOf(elements, description))] as const,
        ),
      ),
    () => new Regions(mesh, description.sets),
  ] as const);
  if (
    description.field === 'small' &&
    SMALL_FIELD_ERROR * reach(mesh.points) > 0.01 * mesh.shortestEdge
  ) {
    warn({
      path: ['field'],
      message: 'small field may move grids by over 1% of the shortest edge',
    });
  }
  return { description, mesh, regions, sections: new Map(sections) };
}

/** Meshes a description. Whatever is wrong with it is a Fault that names its path and line. */
export function generate(
  source: Source,
  overrides: Overrides,
  log: Log,
): { meshed: Meshed; deck: Iterable<string> } {
  try {
    const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
    const description = { ...checked(source.value), ...Object.fromEntries(given) };
    const meshed = log.phase('mesh', () =>
      meshedFrom(description, source.folder, (flaw) => log.warn(source.locate(flaw))),
    );
    return { meshed, deck: log.phase('supports and loads', () => deckOf(meshed)) };
  } catch (error) {
    if (!(error instanceof DescriptionError)) throw error;
    const distinct = new Map(error.flaws.map((flaw) => [JSON.stringify(flaw), flaw]));
    throw new Fault(capProblems([...distinct.values()].map(source.locate)));
  }
}
