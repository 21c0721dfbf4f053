import type { Elements } from '../elements/elements.ts';
import type { Frames } from '../geometry/frames.ts';
import type { Points } from '../geometry/points.ts';
import type { Reading } from '../reading.ts';
import type { Load } from './loading.ts';

/** What the reader of a load card works with. */
export interface LoadContext {
  readonly reading: Reading;
  readonly points: Points;
  readonly frames: Frames;
  readonly elements: Elements;
  /** The loads of a set, to be added to. Asking for it makes the set exist. */
  set(id: number): { push(...loads: Load[]): unknown };
}
