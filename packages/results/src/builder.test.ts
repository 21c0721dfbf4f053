import { expect, it } from 'vitest';
import { tableBuilder } from './builder.ts';
import { joinedTables } from './join.ts';
import { cellAt } from './table.ts';

const schema = { id: 'integer', value: 'real', word: 'text' } as const;

it('a table keeps its values and empty cells as it grows', () => {
  const row = (i) => [i, i % 100 === 3 ? undefined : i / 3, i === 500 ? undefined : `w${i}`];
  const builder = tableBuilder(schema);
  for (let i = 0; i < 1000; i++) builder.add(row(i));
  const { rows, columns } = builder.finish();
  expect(rows).toBe(1000);
  expect(columns.get('id').empty).toBeUndefined();
  for (let i = 0; i < rows; i++) {
    expect([...columns.values()].map((column) => cellAt(column, i))).toEqual(row(i));
  }
});

it.each([[[1, 2]], [[1.5, 2, 'a']], [[NaN, 2, 'a']], [[1, 'a', 'a']], [[1, 2, 3]]])(
  'the row %j does not fit its schema',
  (row) => expect(() => tableBuilder(schema).add(row)).toThrow(/column/),
);

it('joined tables keep their order and their empty cells', () => {
  const part = (...rows) => {
    const builder = tableBuilder({ grid: 'integer', end: 'text' });
    for (const row of rows) builder.add(row);
    return builder.finish();
  };
  const [a, b] = [
    [1, 'A'],
    [undefined, 'B'],
  ];
  expect(joinedTables([part(a), part(b, a)])).toEqual(part(a, b, a));
});
