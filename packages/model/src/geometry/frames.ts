import { CORD1C, CORD1R, CORD1S, CORD2C, CORD2R, CORD2S } from '@strake/deck';
import type { Vec3 } from '@strake/linalg';
import { CardError, found, memoized, type Reading } from '../reading.ts';
import { BASIC, type Frame, frameThrough, positionIn } from './frame.ts';

export type Frames = (id: number) => Frame;

const KINDS: Readonly<Record<string, Frame['kind']>> = {
  R: 'rectangular',
  C: 'cylindrical',
  S: 'spherical',
};

/** Systems rest on one another and on grids in any order, so each is resolved when first used. */
export function readFrames(
  reading: Reading,
  gridPosition: (id: number, frames: Frames) => Vec3,
): Frames {
  const cards = reading.byId([CORD1R, CORD1C, CORD1S, CORD2R, CORD2C, CORD2S], ({ cid }) => cid);
  const pending = new Set<number>();

  const frames: Frames = memoized((id) => {
    if (id === 0) return BASIC;
    const card = found(cards.get(id), 'coordinate system', id);
    return reading.on(card, () => {
      if (pending.has(id)) throw new CardError('it is defined in terms of itself');
      pending.add(id);
      try {
        const [a, b, c] =
          'rid' in card
            ? [card.a, card.b, card.c].map((point) => positionIn(frames(card.rid), point))
            : [card.g1, card.g2, card.g3].map((grid) => gridPosition(grid, frames));
        return frameThrough(KINDS[card.card.slice(-1)], a, b, c);
      } finally {
        pending.delete(id);
      }
    });
  });
  return frames;
}
