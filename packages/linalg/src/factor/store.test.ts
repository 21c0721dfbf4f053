import { tmpdir } from 'node:os';
import { expect, it } from 'vitest';
import { Arena } from '../kernels/arena.ts';
import { compiled } from '../wasm.ts';
import { closeStore, loadPanel, openScratch, savePanel } from './store.ts';

it.each([
  ['memory', () => ({ kind: 'memory', buffer: new SharedArrayBuffer(2 ** 32 + 2 ** 20) })],
  ['a file', () => openScratch(tmpdir(), 1000)],
])('a panel comes back from beyond 4 GiB in %s', (_, open) => {
  const arena = Arena.create(compiled('kernels'), undefined, 1, 0);
  const [panel, spare, store] = [arena.allocate(3), arena.allocate(3), open()];
  arena.view(panel, 3).set([1, 2, 3]);
  savePanel(store, 2 ** 29 + 5, 3, arena, panel);
  expect([...arena.view(loadPanel(store, 2 ** 29 + 5, 3, arena, spare), 3)]).toEqual([1, 2, 3]);
  closeStore(store);
});

it('a factor too large for the scratch disk is refused before it is begun', () => {
  expect(() => openScratch(tmpdir(), 2 ** 60)).toThrow(/has .* free, and the factor needs/);
});
