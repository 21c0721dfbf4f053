/** Joins the parts into one mesh, and gives its elements their properties and ids. */
import { merged } from './cells/merge.ts';
import {
  type Block,
  bodyOf,
  type Cells,
  countOf,
  joined,
  type Piece,
  reach,
  shortestEdge,
  totalOf,
} from './cells/piece.ts';
import { ROUND_OFF } from './cells/tidy.ts';
import type { Description } from './description/description.ts';
import type { Part } from './description/parts.ts';
import { checkSize, eachEntry, type Flaw, flaw, type KeyPath, named, within } from './faults.ts';
import { pieceOf } from './part.ts';
import { namesOf } from './regions.ts';
import { seamFlaws } from './seams.ts';

export interface Elements extends Cells {
  readonly part: string;
  /** A name, or the PID of a card from elsewhere. */
  readonly property: string | number;
  /** Where the description says so. */
  readonly path: KeyPath;
  readonly firstId: number;
}

export interface Mesh {
  /** Point k is the grid `firstId` + k. */
  readonly points: Float64Array;
  readonly firstId: number;
  readonly parts: ReadonlyMap<string, readonly Block[]>;
  readonly elements: readonly Elements[];
  readonly shortestEdge: number;
  /** How far a grid may be from where it is sought. */
  readonly tolerance: number;
}

/** Rods and bars have two grids, so a quadratic line makes two. */
export function elementCount(cells: Cells): number {
  return countOf(cells) * (cells.form.dimension === 1 ? cells.form.size - 1 : 1);
}

type Assigned = Omit<Elements, 'firstId'>;

function assigned(
  name: string,
  part: Part,
  blocks: readonly Block[],
  { properties }: Description,
): Assigned[] {
  const groups = namesOf(blocks);
  const own = new Map<Block, string>();
  eachEntry('properties', part.properties, (_, key) => {
    for (const block of named(groups, key, 'portion, face or edge')) own.set(block, key);
  });
  const described = Object.keys(properties);
  return blocks.flatMap((block): Assigned[] => {
    const [{ form, nodes, isBody }, key] = [block, own.get(block)];
    if (key)
      return [
        {
          form,
          nodes,
          part: name,
          property: part.properties[key],
          path: ['parts', name, 'properties', key],
        },
      ];
    if (!isBody) return [];
    if (!part.property && described.length > 1)
      throw flaw(`needs a property: ${described.join(', ')}`);
    return [
      {
        form,
        nodes,
        part: name,
        property: part.property ?? described[0] ?? 1,
        path: ['parts', name, 'property'],
      },
    ];
  });
}

/** By default, grids are merged within this fraction of the shortest edge. */
const CLOSE = 1e-3;

export function assembled(
  description: Description,
  folder: string,
  warn: (flaw: Flaw) => void,
): Mesh {
  const { order, refine, firstId } = description;
  let total = 0;
  const pieces = eachEntry('parts', description.parts, (part, name): Piece => {
    checkSize(total);
    const piece = pieceOf(part, {
      order,
      refine,
      folder,
      warn: (message) => warn({ path: ['parts', name], message }),
    });
    checkSize((total += totalOf(bodyOf(piece))));
    return piece;
  });
  const apart = joined(pieces);
  const shortest = shortestEdge(apart);
  const tolerance = Math.max(
    description.tolerance ?? CLOSE * shortest,
    ROUND_OFF * reach(apart.points),
  );
  if (tolerance > shortest / 5)
    throw flaw(
      `must be under a fifth of the shortest edge, ${shortest.toPrecision(3)}`,
      'tolerance',
    );
  const { points, blocks } = within(['parts'], () => merged(apart, tolerance));

  let taken = 0;
  const parts = new Map(
    Object.keys(description.parts).map((name, k) => [
      name,
      blocks.slice(taken, (taken += pieces[k].blocks.length)),
    ]),
  );
  let next = firstId;
  const elements = eachEntry('parts', description.parts, (part, name) =>
    assigned(name, part, parts.get(name) ?? [], description),
  )
    .flat()
    .map((cells) => ({ ...cells, firstId: (next += elementCount(cells)) - elementCount(cells) }));
  const mesh = { points, firstId, parts, elements, shortestEdge: shortest, tolerance };
  if (parts.size > 1) seamFlaws(mesh).forEach(warn);
  return mesh;
}
