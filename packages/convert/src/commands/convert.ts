import { type Deck, deckReader, type Dialect, type FieldWidth, readDeck } from '@strake/deck';
import {
  choice,
  type Chunks,
  filter,
  type Log,
  memoryInput,
  type Option,
  type Reader,
  UsageError,
  valued,
} from '@strake/filter';
import { convertDialect } from '../dialects/convert.ts';
import type { OnGroup } from '../meshes/conditions.ts';
import { deckOf, readSource, type Source } from '../source.ts';
import { asText } from '../text.ts';
import { convertWidth } from '../widths.ts';

const sourceReader: Reader<Source, typeof deckReader.options> = {
  what: 'a deck, a Gmsh .msh, an Abaqus or CalculiX .inp, or a VTK .vtu',
  options: deckReader.options,
  read: (input, { dialect }) => readSource(input, dialect),
};

/** `NAME:1:2,OTHER:3:4`, where each name has one of these counts of numbers. */
function onGroups(form: string, help: string, ...counts: number[]): Option<OnGroup[] | undefined> {
  return valued(`${form},...`, help, (text) =>
    text.split(',').map((item) => {
      const [name, ...typed] = item.split(':');
      const values = typed.map((word) => (word.trim() ? Number(word) : NaN));
      if (!name || !counts.includes(values.length) || !values.every(Number.isFinite))
        throw new UsageError(`'${item}' does not have the form ${form}`);
      return [name, ...values];
    }),
  );
}

/** Bulk data alone may hold no sign of COSMIC's dialect. MSC's has PARAM AUTOSPC at least. */
async function inDialect(
  deck: Deck,
  to: Dialect,
  width: FieldWidth | undefined,
  log: Log,
): Promise<Chunks> {
  const chunks = convertDialect(deck, to, width, log);
  if (deck.executive.sol !== undefined) return chunks;
  if (to === 'msc') return chunks;
  const parts: Buffer[] = [];
  for await (const chunk of chunks) parts.push(Buffer.from(chunk));
  if (readDeck(memoryInput(`${deck.name}, converted`, Buffer.concat(parts))).dialect !== to)
    log.warn(`without a SOL nothing shows the dialect: add one, or read it with --dialect ${to}`);
  return parts;
}

export default filter({
  name: 'convert',
  summary: 'Write a deck in another dialect or field width, or a mesh as a deck',
  description: [
    'Comments keep their places. Each change of formulation is a warning, and whatever has no',
    'equivalent is an error. Without --field, each card takes the narrowest form that keeps its',
    'digits. Supports and loads on the groups of a bare mesh go in set 1. See docs/convert.md.',
  ].join('\n'),
  examples: [
    'strake convert --to msc fixtures/wing.bdf',
    'strake convert --field large fixtures/wing.bdf',
    'strake convert fixtures/block.msh --fix root --pressure top:2.5',
    'strake convert fixtures/block.inp | strake convert --to calculix',
  ],
  reads: sourceReader,
  options: {
    to: choice(['msc', 'cosmic', 'calculix'], 'the dialect to write; msc for a mesh'),
    field: choice(['small', 'large', 'free'], 'the width of every card'),
    fix: onGroups('GROUP[:123]', "fix these components, or all, of a mesh's groups", 0, 1),
    force: onGroups('GROUP:X:Y:Z', "share a force equally among a group's grids", 3),
    pressure: onGroups('GROUP:P', 'press on a surface: into a solid, or along the normal', 1),
    keep: onGroups('GROUP', 'make elements of cells that lie on the boundary of others', 0),
  },
  async run(source, { options: { to, field, fix, force, pressure, keep }, log }) {
    const isDeck = source.format === 'deck';
    if (isDeck && !to && !field) throw new UsageError('give --to, --field or both');
    if (to === 'calculix' && field) throw new UsageError('--field is for NASTRAN decks');
    if ((fix ?? force ?? pressure ?? keep) && isDeck)
      throw new UsageError('--fix, --force, --pressure and --keep are for a bare mesh');
    const given = await deckOf(source, { fix, force, pressure, keep }, log);
    const deck = field && given.form === 'json' ? asText(given, log) : given;
    if (to === 'calculix') {
      const { calculixInput } = await import('../calculix/input.ts');
      return { chunks: calculixInput(deck, log) };
    }
    if (!to && field) return { chunks: convertWidth(deck, field, log) };
    return { chunks: await inDialect(deck, to ?? 'msc', field, log) };
  },
});
