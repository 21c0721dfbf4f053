import { elementCount } from './assembly.ts';
import type { Meshed } from './cards/context.ts';
import { measureOf } from './cells/integrals.ts';
import { dimensionOf, gridsOf, namesOf, type Region } from './regions.ts';

export interface Named {
  readonly grids: readonly number[];
  readonly length?: number;
  readonly area?: number;
  readonly volume?: number;
}

export interface Report {
  readonly grids: number;
  /** How many of each card. */
  readonly elements: Readonly<Record<string, number>>;
  readonly names: Readonly<Record<string, Named>>;
}

export function cardCounts({ sections }: Meshed): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const [elements, { card }] of sections)
    counts[card] = (counts[card] ?? 0) + elementCount(elements);
  return counts;
}

export function reportOf(meshed: Meshed): Report {
  const { mesh, regions } = meshed;
  const entry = (region: Region): Named => {
    const dimension = dimensionOf(region);
    const own = region.filter(({ form }) => form.dimension === dimension);
    const measure = dimension > 0 && {
      [['length', 'area', 'volume'][dimension - 1]]: measureOf(mesh.points, own),
    };
    return { ...measure, grids: gridsOf(mesh, region).map((node) => mesh.firstId + node) };
  };
  const terms = [...regions.roots.keys()].flatMap((root) => [
    root,
    ...[...namesOf(mesh.parts.get(root) ?? []).keys()].map((name) => `${root}.${name}`),
  ]);
  return {
    grids: mesh.points.length / 3,
    elements: cardCounts(meshed),
    names: Object.fromEntries(terms.map((term) => [term, entry(regions.at(term, term))])),
  };
}
