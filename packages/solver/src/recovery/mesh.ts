import type { Model } from '@strake/model';
import type { Mesh } from '@strake/results';

export function meshOf({ points, elements }: Model): Mesh {
  const { ids, kinds, properties, materials, starts, nodes } = elements;
  return {
    grids: points.grids,
    elements: {
      ids,
      cards: kinds.map(({ card }) => card),
      families: kinds.map(({ family }) => family),
      shapes: kinds.map(({ shape }) => shape),
      properties,
      materials,
      starts,
      grids: nodes.map((grid) => points.ids[grid]),
    },
  };
}
