import { closeSync, openSync, readSync, statfsSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describeBytes, messageOf, ResourceError } from '../errors.ts';
import type { Arena } from '../kernels/arena.ts';
import { discardPages } from '../pages.ts';

/** Where the finished factor lives. Every thread can use the same description. */
export type Store =
  | { kind: 'arena'; start: number }
  | { kind: 'memory'; buffer: SharedArrayBuffer }
  | { kind: 'file'; descriptor: number; folder: string };

function onScratch<T>(folder: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new ResourceError(`cannot use the scratch folder ${folder}: ${messageOf(error)}`);
  }
}

/** The file has no name once it is open, so it vanishes however the process ends. */
export function openScratch(folder: string, bytes: number): Store {
  return onScratch(folder, () => {
    const { bavail, bsize } = statfsSync(folder);
    if (bavail * bsize < bytes) {
      throw new Error(
        `it has ${describeBytes(bavail * bsize)} free, and the factor needs ${describeBytes(bytes)}`,
      );
    }
    const path = join(folder, `strake-${crypto.randomUUID()}.factor`);
    const descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    return { kind: 'file', descriptor, folder };
  });
}

export function closeStore(store: Store): void {
  if (store.kind === 'file') closeSync(store.descriptor);
  if (store.kind === 'memory') discardPages(store.buffer);
}

function transfer(
  { descriptor, folder }: Store & { kind: 'file' },
  move: (descriptor: number, data: Uint8Array, from: number, count: number, at: number) => number,
  numbers: Float64Array,
  position: number,
): void {
  const data = new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength);
  onScratch(folder, () => {
    for (let done = 0; done < data.length;) {
      const moved = move(descriptor, data, done, data.length - done, 8 * position + done);
      if (moved === 0) throw new Error('the scratch file ends too soon');
      done += moved;
    }
  });
}

/** Keeps the `size` doubles at index `from` of the arena as the factor's, from `position` on. */
export function savePanel(
  store: Store,
  position: number,
  size: number,
  arena: Arena,
  from: number,
): void {
  if (store.kind === 'arena') return;
  const panel = arena.view(from, size);
  if (store.kind === 'file') transfer(store, writeSync, panel, position);
  else new Float64Array(store.buffer, 8 * position, size).set(panel);
}

/** The index in the arena of a part of the factor: where it lives, or else a copy at `spare`. */
export function loadPanel(
  store: Store,
  position: number,
  size: number,
  arena: Arena,
  spare: number,
): number {
  if (store.kind === 'arena') return store.start + position;
  if (store.kind === 'file') transfer(store, readSync, arena.view(spare, size), position);
  else arena.doubles.set(new Float64Array(store.buffer, 8 * position, size), spare);
  return spare;
}
