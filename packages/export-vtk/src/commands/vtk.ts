import { choice, filter, outputFormat } from '@strake/filter';
import { resultsReader, SELECTION_OPTIONS } from '@strake/results';
import { exportVtk, FORMATS } from '../export.ts';
import { ENCODINGS } from '../vtu.ts';

export default filter({
  name: 'vtk',
  summary: 'Write the mesh and its results for ParaView and other VTK programs',
  description: [
    'A .vtu or legacy .vtk holds every subcase and step, unless one is chosen. A .pvd lists one',
    '.vtu for each step, written beside it. Vectors are in basic axes, and a value that a grid or',
    'element does not have is NaN.',
  ].join('\n'),
  examples: [
    'strake solve --all fixtures/wing.bdf | strake vtk -o wing.vtu',
    'strake solve fixtures/wing.bdf | strake vtk --subcase 2 -o wing.vtk',
    'strake solve fixtures/wing-modes.bdf | strake vtk -o modes.pvd',
  ],
  reads: resultsReader,
  options: {
    format: choice(FORMATS, 'the format; by default the ending of -o FILE, or vtu'),
    encoding: choice(ENCODINGS, 'how a .vtu holds its numbers; binary by default'),
    ...SELECTION_OPTIONS,
  },
  run(results, { options, outputPath: path, log }) {
    const format = outputFormat(FORMATS, options.format, path);
    return exportVtk(results, { ...options, format, path }, log);
  },
});
