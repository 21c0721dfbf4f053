import { readFileSync } from 'node:fs';
import { memoryInput, silentLog } from '@strake/filter';
import { expect, test } from 'vitest';
import { deckOf, readSource } from './source.ts';
import { cardsOf } from './testing.ts';

const fixture = (name) =>
  readFileSync(new URL(`../../../fixtures/${name}`, import.meta.url), 'utf8');
const read = async (data, on = {}) => deckOf(readSource(memoryInput('file', data)), on, silentLog);

test('a file is told by its content, in any encoding', () => {
  const files = ['wing.bdf', 'block.msh', 'block.inp'].map(fixture);
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const formats = files.map(
      (text) => readSource(memoryInput('x', Buffer.from(`\ufeff${text}`, encoding))).format,
    );
    expect(formats).toEqual(['deck', 'gmsh', 'abaqus']);
  }
});

test('groups give properties and sets, and boundary cells are elements only when kept', async () => {
  const deck = await read(fixture('block.msh'));
  expect(cardsOf(deck, 'CHEXA', 'CQUAD4').map(({ pid }) => pid)).toEqual([7, 7]);
  expect([...deck.comments()].map(({ text }) => text)).toContain('$ SET1 2: the grids of top');
  expect(cardsOf(await read(fixture('block.msh'), { keep: [['top']] }), 'CQUAD4')).toHaveLength(2);
  await expect(read(fixture('block.msh'), { fix: [['tip']] })).rejects.toThrow(
    'it has root, top, body',
  );
});

test('a solid that is inside out is mirrored', async () => {
  const deck = await read(
    '*NODE\n1,0,0,0\n2,0,1,0\n3,1,0,0\n4,0,0,1\n*ELEMENT,TYPE=C3D4\n1,1,2,3,4',
  );
  expect(cardsOf(deck, 'CTETRA')[0].g).toEqual([1, 3, 2, 4]);
});

test('a mesh that is cut short anywhere is refused', async () => {
  const text = fixture('block.msh').trimEnd();
  for (let end = 16; end < text.length; end += 7)
    await expect(read(text.slice(0, end))).rejects.toHaveProperty('problems');
});

test('a step keeps the loads of the one before, unless it says OP=NEW', async () => {
  const text = `${fixture('block.inp')}*STEP\n*STATIC\n*CLOAD,OP=NEW\n9,2,1.\n9,2,2.\n*END STEP`;
  const forces = cardsOf(await read(text), 'FORCE').map(({ sid, f }) => `${sid}:${f}`);
  expect(forces.join(' ')).toBe('1:250 1:250 1:250 1:250 2:250 2:250 2:250 2:250 3:1 3:2');
});

test('keywords and parameters without an equivalent are all named', async () => {
  const text = fixture('block.inp')
    .replace('*DENSITY', '*PLASTIC')
    .replace('*STEP', '*STEP,NLGEOM')
    .replace('*CLOAD', '*CLOAD,AMPLITUDE=A');
  await expect(read(text)).rejects.toThrow(/file:\d+: \*PLASTIC[^]*NLGEOM[^]*AMPLITUDE/);
});
