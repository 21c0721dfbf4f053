import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { memoryInput } from '../input.ts';
import { readCsv } from './table.ts';

const COLUMNS = { grid_id: 'integer', x: 'number', note: 'text?' };
const read = (data, columns = COLUMNS) => readCsv(memoryInput('a.csv', data), columns);
const xs = (text) => read(text, { x: 'number' }).rows.map(({ x }) => x);
const CLEAN = 'grid_id,x,note\n1,2.5,180°C\n2,-1250.125,\n';

test.each([
  ['clean', CLEAN],
  ['CRLF, a mark and Ctrl-Z', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}\x1a`],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['a stray byte', Buffer.concat([Buffer.from('caf\xe9\n', 'latin1'), Buffer.from(CLEAN)])],
  ['gzip', gzipSync(CLEAN)],
  ['tabs', CLEAN.replaceAll(',', '\t')],
  ['decimal commas', 'sep=;\ngrid_id;x;note\n1;2,5;180°C\n2;-1.250,125\n'],
  ['quoted decimal commas', 'grid_id,x,note\n1,"2,5",180°C\n2,"-1250,125",\n'],
  ['thousands', 'grid_id,x,note\n1,2.5,180°C\n2,"−1,250.125",\n'],
  ['a title and empty rows', `Loads, wing, case 3, v2\n,,\n${CLEAN.replaceAll('\n', '\n\n')},,\n`],
  ['padding, case and order', ' X , Grid ID , "NOTE",\n .25D1 , 1 , "180°C"\n-1250.125,2.0\n'],
])('a table saved with %s has the rows of the clean one', (_, data) => {
  expect(read(data).rows).toEqual([
    { grid_id: 1, x: 2.5, note: '180°C' },
    { grid_id: 2, x: -1250.125 },
  ]);
});

test('the other numbers of a file settle what 1,234 and 1.234 are', () => {
  expect(xs('n,x\n1,1.234\n')).toEqual([1.234]);
  expect(xs('n;x\n0,5;1,234\n')).toEqual([1.234]);
  expect(xs('n;x\n1.000,5;1.234\n')).toEqual([1234]);
  expect(xs('x\n1,5\n1,234\n')).toEqual([1.5, 1.234]);
});

test.each([
  [
    'n;x\n1;1,234\n',
    "a.csv:2: column x: '1,234' is ambiguous: its comma may mark decimals (1.234)",
  ],
  ['n;x\n1;1.234\n', 'or thousands (1234); write 1.2340 or 1234'],
  ['n;x\n0.5;1,234\n', 'ambiguous'],
  ['n;x\n0.5;1,5\n', "'1,5' has a decimal comma, but '0.5' has a decimal point"],
  ['n,x\n1,2,5\n', 'a.csv:2: 3 cells under a header of 2: a cell with a comma in it needs quotes'],
  ['n,x\n"a\nb",1\n\n2,\n3,5%\n', "a.csv:5: column x: the cell is empty\na.csv:6: column x: '5%'"],
  ['n,y\n1,2\n', 'a.csv:1: no column x; the columns are n, y'],
  ['1,2\n3,4\n', 'a header row must name the columns x'],
  ['x,X\n1,2\n', 'two columns are named x'],
  ['n,x\n"1,2\n3,4\n', 'a.csv:2: a quoted cell is not closed'],
  ['n,x\n', 'the table has no rows'],
  ['\n', 'the table is empty'],
  ['PK\x03\x04', 'this is a zip archive or a workbook, and a CSV table is needed'],
])('%j is refused with its cause', (text, message) => expect(() => xs(text)).toThrow(message));

test('columns whose names come from the header are read afterwards', () => {
  const table = read('Run 7\ntime;Tip Load\n0;1,5\n', { time: 'number' });
  expect(table.others).toEqual(['Tip Load']);
  expect(table.read({ 'Tip Load': 'number' })).toEqual([{ 'Tip Load': 1.5 }]);
  expect(table.problem(0, 'too early', 'time')).toEqual({
    at: 'a.csv:3',
    line: '0;1,5',
    message: 'column time: too early',
  });
});
