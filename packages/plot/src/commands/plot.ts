import {
  choice,
  filter,
  flag,
  numberOption,
  textOption,
  valued,
  outputFormat,
} from '@strake/filter';
import { resultsReader, SELECTION_OPTIONS } from '@strake/results';
import { DEFAULT_SIZE, parseSize } from '../page.ts';
import { plot } from '../picture.ts';
import { toPng } from '../png.ts';
import { parseView, VIEWS } from '../view.ts';

const FORMATS = ['svg', 'png'] as const;

export default filter({
  name: 'plot',
  summary: 'Draw the mesh, its deformed shape or a contour, as SVG or PNG',
  description: [
    'Fields at grids: displacement, rotation and the like (magnitudes), displacement_x (basic',
    'axes), and t1 to r3 (CD axes). Fields of elements: von_mises, strain_energy, any stress column',
    'such as sx, and the columns of one family, such as rod_force_axial or shell_stress_sx_fibre_2.',
    'Averaged at grids: grid_von_mises, grid_sx, grid_shell_stress_sx_fibre_2 and the like. In the',
    "axes of 'solve --stress-axes': turned_sx, turned_shell_force_nx and the like.",
    'The first subcase and step are drawn unless others are chosen.',
  ].join('\n'),
  examples: [
    'strake solve fixtures/wing.bdf | strake plot -o mesh.svg',
    'strake solve --all fixtures/wing.bdf | strake plot --deformed --contour von_mises -o wing.png',
    'strake solve fixtures/wing.bdf | strake plot --subcase 2 --contour t3 --view top -o t3.svg',
    'strake solve fixtures/wing-modes.bdf | strake plot --deformed --step 2 -o mode2.png',
  ],
  reads: resultsReader,
  options: {
    deformed: flag('draw the deformed shape, at a scale that shows it'),
    scale: numberOption('FACTOR', 'draw the deformed shape at this scale; 1 is true to life'),
    contour: textOption('FIELD', 'colour by a field, with a legend'),
    ...SELECTION_OPTIONS,
    view: valued(
      'VIEW',
      `${Object.keys(VIEWS).join(', ')}, or AZIMUTH,ELEVATION in degrees`,
      parseView,
    ),
    size: valued('WIDTHxHEIGHT', `in pixels; ${DEFAULT_SIZE.join('x')} by default`, parseSize),
    title: textOption('TEXT', "the heading, instead of the deck's title"),
    format: choice(FORMATS, 'the format; by default the ending of -o FILE, or svg'),
  },
  async run(results, { options, outputPath, log }) {
    const format = outputFormat(FORMATS, options.format, outputPath);
    const svg = plot(results, options, log);
    return format === 'svg' ? { chunks: [svg] } : { chunks: [await toPng(svg)], binary: true };
  },
});
