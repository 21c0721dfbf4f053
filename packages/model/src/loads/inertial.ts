import { GRAV, RFORCE } from '@strake/deck';
import { length, outOf, times, type Vec3, ZERO3 } from '@strake/linalg';
import { CardError, unsupported } from '../reading.ts';
import type { LoadContext } from './context.ts';

export function readInertialLoads({ reading, points, frames, set }: LoadContext): void {
  const inBasic = (cid: number, vector: Vec3, field: string): Vec3 => {
    if (length(vector) === 0) throw new CardError('the direction is zero', field);
    return outOf(frames(cid).axes, vector);
  };

  reading.each(GRAV, ({ sid, cid, a, n }) => {
    const loads = set(sid);
    if (frames(cid).kind !== 'rectangular')
      throw new CardError('it must be a rectangular system', 'cid');
    loads.push({ kind: 'gravity', acceleration: a === 0 ? ZERO3 : times(a, inBasic(cid, n, 'n')) });
  });

  reading.each(RFORCE, ({ sid, g, cid, a, r, racc, idrf }) => {
    const loads = set(sid);
    if (idrf) throw unsupported('spinning only some elements', 'idrf');
    const turn = times(2 * Math.PI, inBasic(cid, r, 'r'));
    const origin = g === 0 ? ZERO3 : points.position(points.grid(g));
    loads.push({ kind: 'spin', origin, velocity: times(a, turn), acceleration: times(racc, turn) });
  });
}
