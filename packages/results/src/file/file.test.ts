import { memoryInput } from '@strake/filter';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { tableFromIPC } from 'apache-arrow';
import { describe, expect, it } from 'vitest';
import { bytesOf, sampleMesh, sampleResults } from '../testing.ts';
import { decodeTable, takeMessages } from './arrow-in.ts';
import { encodeTable } from './arrow-out.ts';
import { byteSource } from './bytes.ts';
import { readResults } from './read.ts';
import { memberAfter, memberIn, tarStream } from './tar.ts';
import { writeResults } from './write.ts';

const flat = sampleMesh({ 1: [0, 0, 0], 5: [1, 0, 0], 9: [0, 1, 0.1] }, [
  [7, 'bar', 'line', [1, 5]],
  [7, 'shell', 'triangle', [1, 5, 9]],
]);
const axes = Float64Array.from({ length: 27 }, (_, i) => i / 7);
const mesh = { ...flat, grids: { ...flat.grids, axes } };
const results = sampleResults(
  mesh,
  {
    displacements: [1, 5, 9].map((grid) => ({ grid, t1: grid / 3, r3: -5e-324 })),
    'bar-stresses': ['A', 'B', undefined].map((end) => ({ element: 7, end, max: 1e300 })),
    'shell-stresses': [undefined, 1, 5].map((grid) => ({ element: 7, grid, fibre: 1, sx: 2 })),
    'bar-forces': [],
  },
  { title: 'Aile à 180°', warnings: ['mind'], subcases: [{ id: 1, label: 'up' }] },
);
const read = (bytes) => readResults(memoryInput('a.strake', bytes));

function unpack(bytes) {
  const source = byteSource([bytes].values());
  const files = new Map();
  for (let member = memberIn(source.take(512)); member; member = memberAfter(member, source)) {
    files.set(member.path, source.take(member.size));
  }
  return files;
}

/** The sample file with its manifest and members changed. */
function repacked(change) {
  const files = unpack(bytesOf(results));
  const manifest = JSON.parse(files.get('manifest.json'));
  change(manifest, files);
  files.set('manifest.json', Buffer.from(JSON.stringify(manifest)));
  return Buffer.concat([...tarStream([...files].map(([path, data]) => [path, [data]]))]);
}

describe('a results file', () => {
  it('gives back every value, empty cell and word', () => {
    expect(read(bytesOf(results))).toEqual(results);
  });

  it('holds a mesh with no grids', () => {
    const bare = sampleResults(sampleMesh({}, []));
    expect(read(bytesOf(bare))).toEqual(bare);
  });

  it('has the same bytes when read and written again', () => {
    expect(bytesOf(read(bytesOf(results))).equals(bytesOf(results))).toBe(true);
  });

  it('reads the same however the stream is cut into chunks', () => {
    const chunks = () => [...bytesOf(results)].map((byte) => Uint8Array.of(byte));
    expect(readResults({ name: 'pipe', chunks })).toEqual(results);
  });

  it('starts with its manifest, and holds tables that Apache Arrow reads', () => {
    const files = unpack(bytesOf(results));
    expect([...files.keys()].slice(0, 2)).toEqual(['manifest.json', 'mesh/grids.arrow']);
    const column = (table, name) => [...tableFromIPC(files.get(`${table}.arrow`)).getChild(name)];
    expect(column('displacements', 't1')).toEqual([1 / 3, 5 / 3, 3]);
    expect(column('shell-stresses', 'grid')).toEqual([null, 1, 5]);
    expect(column('bar-stresses', 'end')).toEqual(['A', 'B', null]);
    expect(column('bar-forces', 'end')).toEqual([]);
    expect(column('mesh/connectivity', 'position')).toEqual([1, 2, 1, 2, 3]);
  });

  it.each(['bar-stresses', 'shell-stresses'])('splits a long table into batches: %s', (name) => {
    const table = results.tables.get(name);
    const bytes = Buffer.concat(encodeTable(table, 2));
    expect(tableFromIPC(bytes).batches.map((batch) => batch.numRows)).toEqual([2, 1]);
    expect(decodeTable(takeMessages(byteSource([bytes].values()), bytes.length))).toEqual(table);
  });

  it.each([NaN, Infinity])('is not written with %d in it', (t2) => {
    const bad = sampleResults(mesh, { displacements: [{ grid: 1 }, { grid: 5, t2 }] });
    expect(() => writeResults(bad)).toThrow(
      `table displacements, column t2, row 2 (subcase 1, grid 5): ${t2} is not a finite number`,
    );
  });
});

describe('a file from a later Strake', () => {
  it('opens with unknown keys, members, tables and column types', () => {
    const later = tableFromArrays({ big: BigInt64Array.of(2n ** 40n), ok: [true] });
    const opened = read(
      repacked((manifest, files) => {
        manifest.units = 'SI';
        manifest.tables.push({ name: 'later', path: 'later.arrow', rows: 1, columns: [] });
        files.set('notes.txt', Buffer.from('hello'));
        files.set('later.arrow', tableToIPC(later, { format: 'file' }));
      }),
    );
    const { columns } = opened.tables.get('later');
    expect(columns.get('big').values).toEqual(Float64Array.of(2 ** 40));
    expect(columns.get('ok').values).toEqual(['true']);
    expect(opened.mesh).toEqual(mesh);
  });

  it('says so when its format version is newer', () => {
    expect(() => read(repacked((manifest) => (manifest.version = 2)))).toThrow(
      /format version 2.*install a newer Strake/,
    );
  });
});

describe('a bad file', () => {
  const bytes = bytesOf(results);

  it('is said to be cut off, wherever it is cut', () => {
    for (let length = 14; length < bytes.length; length += 61) {
      expect(() => read(bytes.subarray(0, length))).toThrow(/^a.strake: .* is cut off in /);
    }
  });

  it('is refused or read rightly when any byte after the manifest changes', () => {
    for (let at = bytes.indexOf('mesh/grids.arrow\0'); at < bytes.length; at += 13) {
      const changed = Buffer.from(bytes);
      changed[at] ^= 0x55;
      let outcome;
      try {
        outcome = read(changed);
      } catch (error) {
        expect(error.problems[0].message).toMatch(/damaged|cut off/);
        continue;
      }
      expect(bytesOf(outcome).equals(bytes)).toBe(true);
    }
  });

  it('names a table that the archive lacks', () => {
    expect(() => read(repacked((_, files) => files.delete('displacements.arrow')))).toThrow(
      /damaged in table displacements: the manifest lists it/,
    );
  });

  it('names a malformed key of the manifest', () => {
    expect(() => read(repacked((manifest) => (manifest.subcases = [null])))).toThrow(/'subcases'/);
  });

  it('is not taken for the first of two files joined', () => {
    expect(() => read(Buffer.concat([bytes, bytes]))).toThrow(/other data follows/);
  });

  it.each([
    ['a deck', 'SOL 101\nCEND\n'.repeat(99), /run it through 'strake solve'/],
    ['a short deck', 'GRID,1', /run it through 'strake solve'/],
    ['gzip', Buffer.of(0x1f, 0x8b, 8, 0), /gunzip/],
    ['UTF-16', Buffer.from(`\ufeff${bytes.toString('latin1')}`, 'utf16le'), /stored as text/],
    ['another archive', repacked((manifest) => delete manifest.format), /not a results file/],
  ])('is recognised when it is %s', (_, data, message) => {
    expect(() => read(data)).toThrow(message);
  });
});
