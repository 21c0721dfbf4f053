import { readDeck } from '@strake/deck';
import { memoryInput, silentLog } from '@strake/filter';
import { expect, test } from 'vitest';
import { statics } from '../analyses/statics.ts';
import { solve } from '../solve.ts';

/** A bar of bricks, long enough that a worker starts in time to take shares. */
function bar(bricks, extra = '') {
  const corners = (i) => [1, 2, 3, 4].map((k) => 4 * i + k);
  const section = (i) =>
    corners(i).map(
      (id, k) => `GRID,${id},,${i}.,${k === 1 || k === 2 ? 1 : 0}.,${k >> 1}.,,${i ? 23 : 123}`,
    );
  const brick = (i) =>
    `CHEXA,${i + 1},1,${corners(i)},${corners(i + 1).slice(0, 2)}\n,${corners(i + 1).slice(2)}`;
  const places = Array.from({ length: bricks }, (_, i) => i);
  const bulk = [
    ...places.flatMap(section),
    ...section(bricks),
    ...places.map(brick),
    'PSOLID,1,1',
    'MAT1,1,8.,,0.,1.',
    'GRAV,1,,1.,1.',
    extra,
  ];
  return readDeck(
    memoryInput('bar', ['CEND', 'LOAD=1', 'STRESS=ALL', 'BEGIN BULK', ...bulk].join('\n')),
    {},
  );
}

function solved(deck, threads) {
  const details = [];
  const log = { ...silentLog, detail: (text) => details.push(text) };
  return { ...solve(deck, statics, { resources: { threads }, log }), details };
}

test('three threads give the very numbers that one does, and they are right', () => {
  const deck = bar(24_000);
  const [alone, together] = [solved(deck, 1), solved(deck, 3)];
  expect(together.details).toContain('24000 elements, threads: 3');
  const bytes = ({ tables }, name, column) =>
    Buffer.from(tables.get(name).columns.get(column).values.slice().buffer);
  for (const column of ['element', 'sx']) {
    expect(
      bytes(together, 'solid-stresses', column).equals(bytes(alone, 'solid-stresses', column)),
    ).toBe(true);
  }
  // Hanging under its own weight, the bar grows by ρgL²/2E.
  expect(together.tables.get('displacements').columns.get('t1').values.at(-1)).toBeNear(
    24_000 ** 2 / 16,
    1e-7,
  );
});

test('a bad element is named once, whichever threads meet it', () => {
  const deck = bar(16_000, 'CSHEAR,99999,2,1,63997,2,63998\nPSHEAR,2,1,1.');
  expect(() => solved(deck, 2)).toThrow(
    /^bar:\d+: CSHEAR 99999: (it has no area|the corner)[^\n]*$/,
  );
});

test('a small deck starts no threads', () => {
  expect(solved(bar(100), 8).details).toContain('100 elements, threads: 1');
});

test('springs are no work for threads, and need no grids', () => {
  const text = 'CEND\nBEGIN BULK\nCELAS4,1,1.,1\n=,*(1),=,*(1)\n=(19998)';
  expect(solved(readDeck(memoryInput('springs', text), {}), 2).details).toContain(
    '20000 elements, threads: 1',
  );
});
