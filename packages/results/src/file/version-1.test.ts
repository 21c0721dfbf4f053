/**
 * The fixture stands for every file that users have stored, so it is never rewritten. It holds a
 * cantilever (L = 10, A = 2, I = 4, E = 1000) whose tip, grid 2, has T1 along basic +y: subcase 1
 * bends it with a force of 12, and subcase 2 pulls it with 100. A membrane is clamped at its root.
 */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { memoryInput } from '@strake/filter';
import { expect, it } from 'vitest';
import { gridFields } from '../grid-fields.ts';
import { statesOf } from '../states.ts';
import { cellAt } from '../table.ts';
import { readResults } from './read.ts';

const bytes = readFileSync(new URL('../../../../fixtures/version-1.strake', import.meta.url));
const results = readResults(memoryInput('version-1.strake', bytes));
const close = (values) => values.map((value) => expect.closeTo(value, 9));

function column(tableName, name) {
  const { rows, columns } = results.tables.get(tableName);
  return Array.from({ length: rows }, (_, row) => cellAt(columns.get(name), row));
}

it('the version-1 fixture is unchanged', () => {
  expect(createHash('sha256').update(bytes).digest('hex')).toBe(
    '8460a6f88fa454356d0d3aebd1176b541412caed9242a0cc4035ae2ebd1dec29',
  );
});

it('a version-1 file opens with its subcases, mesh, words and empty cells', () => {
  expect(results.subcases).toMatchObject([
    { id: 1, label: 'Tip force' },
    { id: 2, label: 'Pull' },
  ]);
  expect(results.mesh.elements.cards.toSorted()).toEqual(['CBAR', 'CTRMEM']);
  expect(column('bar-stresses', 'end')).toEqual(['A', 'B', 'A', 'B']);
  expect(column('shell-stresses', 'grid')).toEqual([undefined, undefined]);
});

it('its tip moves by PL³/3EI and PL/EA, under the stresses Mc/I and P/A', () => {
  const tips = statesOf(results).map((state) => [
    ...gridFields(results, state)[0].values().subarray(3, 6),
  ]);
  expect(tips).toEqual([close([0, 1, 0]), close([0.5, 0, 0])]);
  expect(column('bar-stresses', 'max')).toEqual(close([30, 0, 50, 50]));
});
