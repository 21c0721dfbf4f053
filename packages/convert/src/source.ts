/** Tells a deck from a mesh by its content, and makes a deck of the mesh. */
import { type Deck, deckReader, type Dialect, readDeck, writeCard } from '@strake/deck';
import { Fault, type Input, type Log, memoryInput, readText, textChunks } from '@strake/filter';
import { abaqusDeck } from './abaqus/deck.ts';
import { meshBulk } from './meshes/bulk.ts';
import type { Conditions } from './meshes/conditions.ts';
import { readGmsh } from './meshes/gmsh.ts';
import type { Line } from './meshes/mesh.ts';
import { readVtu } from './meshes/vtu.ts';

export type Format = 'deck' | 'gmsh' | 'vtu' | 'abaqus';

export interface Source {
  readonly format: Format;
  /** It may be read again. */
  readonly input: Input;
  /** Set when the file holds raw numbers, so that it cannot be read as text. */
  readonly raw?: Buffer;
  readonly dialect?: Dialect;
}

const HEAD_BYTES = 1 << 16;
const NEEDED = 'a deck or a mesh';

/** A deck may begin with a comment, but never with these. */
const SIGNS: readonly (readonly [Format, RegExp])[] = [
  ['gmsh', /^\s*(\$Comments\b[^]*?)?\$MeshFormat\s+\d/],
  ['vtu', /^\s*(<[?!][^>]*>\s*)*<VTKFile/],
  ['abaqus', /^(\s*\*\*.*[\r\n])*\s*\* ?[A-Z]{3}/i],
];

function formatOf(head: Buffer): Format {
  const text = head.toString('latin1', 0, HEAD_BYTES).replace(/^(\xef\xbb\xbf)+/, '');
  if (/^# vtk DataFile/.test(text)) throw new Fault("VTK's legacy format is not read: save a .vtu");
  return SIGNS.find(([, sign]) => sign.test(text))?.[0] ?? 'deck';
}

export function readSource(given: Input, dialect?: Dialect): Source {
  const bytes = Buffer.concat([...given.chunks()]);
  const input = { ...given, chunks: () => [bytes] };
  const asItIs = formatOf(bytes);
  const mayBeRaw = asItIs === 'gmsh' || asItIs === 'vtu';
  if (mayBeRaw && bytes.includes(0)) return { format: asItIs, input, raw: bytes };
  const [head = bytes] = textChunks(input, NEEDED);
  return { format: formatOf(head), input, dialect };
}

function meshLines({ format, input, raw }: Source, on: Conditions, log: Log): Iterable<Line> {
  if (format === 'abaqus') return abaqusDeck(input, on, log);
  const bytes = raw ?? Buffer.from(readText(input, NEEDED));
  const mesh = (format === 'gmsh' ? readGmsh : readVtu)(input.name, bytes);
  return meshBulk(input.name, mesh, on, log);
}

/** A mesh becomes a deck in the MSC dialect and in free field, which keeps every digit. */
export async function deckOf(source: Source, on: Conditions, log: Log): Promise<Deck> {
  const { format, input, dialect } = source;
  if (format === 'deck') return deckReader.read(input, { dialect }, log);
  const lines = [...meshLines(source, on, log)].flatMap((line) =>
    typeof line === 'string' ? line : writeCard(line, 'free'),
  );
  const text = memoryInput(`${input.name}, as a deck`, `${lines.join('\n')}\n`);
  return readDeck(text, { dialect: 'msc', log });
}
