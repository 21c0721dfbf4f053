/** What the names of a description stand for. */
import type { Vec3 } from '@strake/linalg';
import type { Elements, Mesh } from './assembly.ts';
import { CornerIndex } from './cells/corner-index.ts';
import { facetsOf, type Form } from './cells/forms.ts';
import { type Block, type Cells, facetCells, filtered, marks, pointAt } from './cells/piece.ts';
import type { SetRule } from './description/description.ts';
import { listOf } from './description/values.ts';
import { eachEntry, flaw, named, within } from './faults.ts';

/** Points, edges, faces or solids, none of them twice. */
export type Region = readonly Cells[];

export const dimensionOf = (region: Region): number =>
  Math.max(...region.map(({ form }) => form.dimension));

function withoutRepeats(points: Float64Array, list: readonly Cells[]): Region {
  const index = new CornerIndex(points);
  const isNew = ({ form, nodes }: Cells, start: number): boolean =>
    form.dimension === 3 || index.add(nodes, start, form.corners);
  return [...new Set(list)]
    .map((cells) => filtered(cells, (start) => isNew(cells, start)))
    .filter(({ nodes }) => nodes.length > 0);
}

/** The blocks of each name. What has collapsed on an axis counts only if nothing else is left. */
export function namesOf(blocks: readonly Block[]): Map<string, Block[]> {
  const groups = new Map<string, Block[]>();
  for (const block of blocks)
    for (const name of block.names) groups.set(name, [...(groups.get(name) ?? []), block]);
  for (const [name, group] of groups)
    groups.set(
      name,
      group.filter(({ form }) => form.dimension === dimensionOf(group)),
    );
  return groups;
}

/** The cells wholly on marked points; if there are none, such faces of them, or edges, or points. */
function restricted(points: Float64Array, region: Region, isMarked: Uint8Array): Region {
  const count = (cells: Cells, start: number): number => {
    let sum = 0;
    for (let k = 0; k < cells.form.size; k++) sum += isMarked[cells.nodes[start + k]];
    return sum;
  };
  const touching = region.map((cells) => filtered(cells, (start) => count(cells, start) > 0));
  for (let dimension = dimensionOf(region); dimension >= 0; dimension--) {
    const facets = touching.flatMap((cells) =>
      facetsOf(cells.form, dimension).map((facet) => facetCells(cells, facet)),
    );
    const kept = withoutRepeats(
      points,
      facets.map((cells) => filtered(cells, (start) => count(cells, start) === cells.form.size)),
    );
    if (kept.length > 0) return kept;
  }
  throw flaw('no grid is there');
}

export class Regions {
  /** The parts, and then the sets. */
  readonly roots = new Map<string, Region>();

  constructor(
    private readonly mesh: Mesh,
    sets: Readonly<Record<string, SetRule>>,
  ) {
    for (const [name, blocks] of mesh.parts)
      this.roots.set(
        name,
        blocks.filter(({ isBody }) => isBody),
      );
    eachEntry('sets', sets, (rule, name) => {
      if (mesh.parts.has(name)) throw flaw('a part has this name');
      this.roots.set(name, this.selected(rule));
    });
  }

  /** The union of the terms under a key. */
  at(key: string, terms: string | string[]): Region {
    const cells = within([key], () => listOf(terms).flatMap((term) => this.term(term)));
    return withoutRepeats(this.mesh.points, cells);
  }

  /** `panel`, `panel.x0`, or what several names have in common: `panel.x0.y0`. */
  private term(text: string): Region {
    const [root, ...names] = text.split('.');
    const { points, parts } = this.mesh;
    const whole = named(this.roots, root, 'part or earlier set');
    const groups = namesOf(parts.get(root) ?? []);
    const [first = whole, ...others] = names.map((name): Region =>
      named(groups, name, `face or edge of ${root}`),
    );
    return others.reduce(
      (region, other) => restricted(points, region, marks(points, other)),
      first,
    );
  }

  private selected({ of = [...this.mesh.parts.keys()], x, y, z, r }: SetRule): Region {
    const { points, tolerance } = this.mesh;
    const region = this.at('of', of);
    const limits = [x, y, z, r].map((span) =>
      span === undefined ? [-Infinity, Infinity] : [span, span].flat().sort((a, b) => a - b),
    );
    const holds = (point: Vec3): boolean =>
      [...point, Math.hypot(point[0], point[1])].every(
        (value, k) =>
          value >= limits[k][0] - tolerance && value <= limits[k][limits[k].length - 1] + tolerance,
      );
    if ([x, y, z, r].every((span) => span === undefined)) return region;
    return restricted(
      points,
      region,
      marks(points, region).map((isUsed, node) => Number(isUsed && holds(pointAt(points, node)))),
    );
  }
}

export function gridsOf({ points }: Mesh, region: Region): number[] {
  const nodes: number[] = [];
  marks(points, region).forEach((isUsed, node) => isUsed && nodes.push(node));
  return nodes;
}

/** An edge or a face of a region, as one of its elements has it. */
export interface Owned {
  readonly elements: Elements;
  /** Which of them. */
  readonly cell: number;
  readonly form: Form;
  readonly nodes: readonly number[];
}

/** For each cell of a region, the elements of a dimension that it bounds, or is. */
export function ownersOf(mesh: Mesh, region: Region, dimension: number): Owned[][] {
  const index = new CornerIndex(mesh.points);
  for (const { form, nodes } of region) {
    for (let start = 0; start < nodes.length; start += form.size)
      index.add(nodes, start, form.corners);
  }
  const owners = Array.from({ length: index.size }, (): Owned[] => []);
  const isMarked = marks(mesh.points, region);
  for (const elements of mesh.elements.filter(({ form }) => form.dimension === dimension)) {
    for (const { form, places } of facetsOf(elements.form, dimensionOf(region))) {
      for (
        let start = 0, cell = 0;
        start < elements.nodes.length;
        start += elements.form.size, cell++
      ) {
        if (!isMarked[elements.nodes[start + places[0]]]) continue;
        const nodes = places.map((k) => elements.nodes[start + k]);
        owners[index.find(nodes, 0, form.corners)]?.push({ elements, cell, form, nodes });
      }
    }
  }
  return owners;
}
