import {
  choice,
  filter,
  flag,
  numberOption,
  type Output,
  type Reader,
  UsageError,
} from '@strake/filter';
import { DIALECTS, FIELDS, jsonSchema } from '../description/description.ts';
import { readSource, type Source } from '../description/source.ts';
import { MOST_ELEMENTS } from '../faults.ts';
import { SHAPE_OPTIONS, type ShapeFlags, SIMPLE_SHAPES, sourceFromFlags } from '../flags.ts';
import { generate } from '../generate.ts';
import { cardCounts, reportOf } from '../report.ts';

const descriptionReader: Reader<Source> = {
  what: 'a description, in JSON',
  options: {},
  read: readSource,
};

function asJson(value: unknown, indent = 0): Output {
  return { chunks: [`${JSON.stringify(value, null, indent)}\n`] };
}

export default filter({
  name: 'mesh',
  summary: 'Generate a mesh, with its supports, loads and analysis, and write the deck',
  description: [
    'A SHAPE is made from the flags, and reads no input. A description can also hold curves, lofts,',
    'polygons, cracks, wings, sweeps, supports, loads and the analysis: see docs/mesh.md. Without an',
    'analysis the output is bare bulk data, for cat to put after a deck of your own.',
  ].join('\n'),
  examples: [
    'strake mesh plate --size 2,1 --divisions 8,4',
    'strake mesh sphere --radius 1 --divisions 8,16 --order 2 --thickness 0.01 --material 7e10,0.3',
    'strake mesh fixtures/mesh/hole.json | strake solve | strake plot --contour von_mises -o hole.png',
    'strake mesh fixtures/mesh/panel.json | cat fixtures/mesh/loads.bdf - | strake solve | strake info',
    'strake mesh fixtures/mesh/wing.json --dialect cosmic --field small --refine 2',
    'strake mesh --schema',
  ],
  subject: {
    name: 'SHAPE',
    help: SIMPLE_SHAPES.join(', '),
    matches: (operand) => SIMPLE_SHAPES.includes(operand),
  },
  reads: descriptionReader,
  options: {
    ...SHAPE_OPTIONS,
    order: numberOption('1|2', '2 adds mid-side grids (default: 1)', {
      whole: true,
      least: 1,
      most: 2,
    }),
    refine: numberOption('N', 'cut every division into N', {
      whole: true,
      least: 1,
      most: MOST_ELEMENTS,
    }),
    dialect: choice(DIALECTS, 'whose cards to write (default: msc)'),
    field: choice(FIELDS, 'the width of the fields (default: large)'),
    report: choice(['json'], 'write the counts, and the size and grids of each name, not the deck'),
    describe: flag("write a SHAPE's description, not the deck"),
    schema: flag('write the JSON Schema of a description'),
  },
  withoutInput({ subject, options }): Source | undefined {
    if (options.schema) return { value: jsonSchema(), folder: '.', locate: (flaw) => flaw };
    const keys = Object.keys(SHAPE_OPTIONS) as (keyof ShapeFlags)[];
    if (subject === undefined) {
      const stray = [...keys, 'describe' as const].find((key) => (options[key] ?? false) !== false);
      if (stray) throw new UsageError(`--${stray} needs a SHAPE: ${SIMPLE_SHAPES.join(', ')}`);
      return undefined;
    }
    if (!SIMPLE_SHAPES.includes(subject))
      throw new UsageError(`'${subject}' is not a SHAPE, and only one file is read`);
    return sourceFromFlags(
      subject,
      Object.fromEntries(keys.map((key) => [key, options[key]])) as ShapeFlags,
    );
  },
  run(source, { options, log }) {
    const { dialect, field, refine } = options;
    const overrides = { dialect, field, refine, order: options.order as 1 | 2 | undefined };
    if (options.schema) return asJson(source.value, 2);
    if (options.describe) return asJson({ ...overrides, ...(source.value as object) }, 2);
    const { meshed, deck } = generate(source, overrides, log);
    if (options.report) return asJson(reportOf(meshed));
    const counts = Object.entries(cardCounts(meshed)).map(([card, count]) => `${count} ${card}`);
    log.note(`${meshed.mesh.points.length / 3} grids, ${counts.join(', ')}`);
    return { chunks: deck };
  },
});
