import type { CardObject } from '@strake/deck';
import { pointAt } from '../cells/piece.ts';
import type { Support } from '../description/description.ts';
import { eachItem, flaw, place } from '../faults.ts';
import { gridsOf } from '../regions.ts';
import type { Meshed } from './context.ts';

export const SUPPORT_SET = 1;

/** No motion through the plane, and no rotation about the two axes in it. */
const SYMMETRY = { x: '156', y: '246', z: '345' };

/** Long cards trouble other programs, so an SPC1 keeps to one line. */
const GRIDS_A_CARD = 6;

function heldBy(
  support: Support,
  nodes: readonly number[],
  { mesh, description }: Meshed,
): [string, number] {
  if ('fix' in support) return [`${support.fix}`, support.value];
  const axis = 'xyz'.indexOf(support.symmetry);
  if (description.axes === 'cylindrical' && axis < 2)
    throw flaw('in cylindrical axes, write "fix": 246', 'symmetry');
  const heights = nodes.map((node) => mesh.points[3 * node + axis]);
  if (heights.some((height) => Math.abs(height - heights[0]) > mesh.tolerance)) {
    throw flaw(`its grids do not lie in one plane of constant ${support.symmetry}`, 'on');
  }
  return [SYMMETRY[support.symmetry], 0];
}

function holding(c: number, d: number, ids: readonly number[]): CardObject[] {
  if (d !== 0) return ids.map((g) => ({ card: 'SPC', sid: SUPPORT_SET, points: [{ g, c, d }] }));
  return Array.from({ length: Math.ceil(ids.length / GRIDS_A_CARD) }, (_, k) => ({
    card: 'SPC1',
    sid: SUPPORT_SET,
    c,
    g: ids.slice(k * GRIDS_A_CARD, (k + 1) * GRIDS_A_CARD),
  }));
}

/** Each component is held once, however many supports name it. */
export function supportCards(meshed: Meshed): CardObject[] {
  const { description, mesh, regions } = meshed;
  const values = new Float64Array(
    description.supports.length > 0 ? 2 * mesh.points.length : 0,
  ).fill(NaN);
  return eachItem('supports', description.supports, (support) => {
    const nodes = gridsOf(mesh, regions.at('on', support.on));
    const [components, d] = heldBy(support, nodes, meshed);
    const groups = new Map<number, number[]>();
    for (const node of nodes) {
      const fresh = [...components].sort().filter((digit) => {
        const freedom = 6 * node + Number(digit) - 1;
        const before = values[freedom];
        if (before === d) return false;
        if (!Number.isNaN(before))
          throw flaw(
            `component ${digit} at ${place(pointAt(mesh.points, node))} is already held at ${before}`,
          );
        values[freedom] = d;
        return true;
      });
      const c = Number(fresh.join(''));
      if (c > 0) (groups.get(c) ?? groups.set(c, []).get(c))?.push(mesh.firstId + node);
    }
    return [...groups].flatMap(([c, ids]) => holding(c, d, ids));
  }).flat();
}
