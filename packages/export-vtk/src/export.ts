import { Fault, type Log, type Output, type OutputFile, UsageError } from '@strake/filter';
import { cellsOf, type Results, type Selection, selectStates, type State } from '@strake/results';
import { type Dataset, meshDataset, withStates } from './dataset.ts';
import { legacy } from './legacy.ts';
import { type Frame, framesOf, pvd } from './series.ts';
import { type Encoding, vtu } from './vtu.ts';

export const FORMATS = ['vtu', 'pvd', 'vtk'] as const;

export interface VtkSettings extends Selection {
  readonly format: (typeof FORMATS)[number];
  readonly encoding?: Encoding;
  /** Where the output goes: a series puts its pieces beside it. */
  readonly path?: string;
}

export function exportVtk(results: Results, settings: VtkSettings, log: Log): Output {
  const { format, encoding = 'binary', path } = settings;
  if (format === 'vtk' && encoding !== 'binary') {
    throw new UsageError(
      'a legacy .vtk is always binary, as its ASCII form cannot hold a missing value',
    );
  }
  if (results.mesh.grids.ids.length === 0)
    throw new Fault('the model has no grid points to export');
  const states = selectStates(results, settings);
  const cells = cellsOf(results.mesh, log);
  const bare = meshDataset(results, cells);
  const dataset = (shown: readonly State[]): Dataset => withStates(bare, results, cells, shown);
  if (format === 'vtu') return { chunks: vtu(dataset(states), encoding) };
  if (format === 'vtk') return { chunks: legacy(dataset(states)), binary: true };

  if (path === undefined) throw new UsageError('a .pvd is several files, so it needs -o FILE');
  function* pieces(frames: readonly Frame[]): Generator<OutputFile> {
    for (const frame of frames)
      yield { path: frame.path, chunks: vtu(dataset(frame.states), encoding) };
  }
  if (states.length === 0) throw new Fault('the file has no results to make a series of');
  const frames = framesOf(states, path);
  return { chunks: [pvd(frames)], companions: pieces(frames) };
}
