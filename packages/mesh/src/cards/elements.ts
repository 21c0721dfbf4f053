import type { CardObject } from '@strake/deck';
import type { Elements, Mesh } from '../assembly.ts';
import { cellsIn, pointAt, reach } from '../cells/piece.ts';
import { GRID_ORDERS } from './catalogue.ts';
import type { Section } from './sections.ts';

/** A coordinate below this fraction of the greatest is round-off, and is written as 0. */
const NOISE = 1e-14;

export function* gridCards(
  { points, firstId }: Mesh,
  cd: number | undefined,
): Generator<CardObject> {
  const noise = NOISE * reach(points);
  for (let node = 0; node < points.length / 3; node++) {
    const x = pointAt(points, node).map((value) => (Math.abs(value) < noise ? 0 : value));
    yield { card: 'GRID', id: firstId + node, x, cd };
  }
}

export function* elementCards(
  mesh: Mesh,
  elements: Elements,
  { card, fields }: Section,
): Generator<CardObject> {
  const { form } = elements;
  const isHalved = form.dimension === 1 && form.size === 3;
  const order = GRID_ORDERS[card];
  const on = (eid: number, g: unknown[]): CardObject =>
    card === 'CBAR' ? { card, eid, ga: g[0], gb: g[1], ...fields } : { card, eid, g, ...fields };
  let eid = elements.firstId;
  for (const cell of cellsIn(elements)) {
    const g: (number | null)[] = cell.map(
      (node, k) => mesh.firstId + (order ? cell[order[k]] : node),
    );
    // In a linear mesh, the side away from a crack's tip has no middle grid.
    if (form.kind === 'tip' && form.size === 5) g.splice(4, 0, null);
    if (isHalved) yield on(eid++, [g[0], g[2]]);
    yield on(eid++, isHalved ? [g[2], g[1]] : g);
  }
}
