import { basename, dirname, extname, join } from 'node:path';
import type { State } from '@strake/results';
import { vtkXml } from './xml.ts';

/** One .vtu of a series. */
export interface Frame {
  readonly time: number;
  readonly path: string;
  readonly states: readonly State[];
}

/** A subcase without steps stands unchanged in every frame. */
function byStep(states: readonly State[]): [time: number, states: State[]][] {
  const steady = states.filter(({ step }) => step === undefined);
  if (steady.length === states.length) return steady.map((state) => [state.subcase.id, [state]]);
  const frames = new Map<number, State[]>();
  for (const state of states) {
    if (state.step !== undefined)
      frames.set(state.step, [...(frames.get(state.step) ?? steady), state]);
  }
  return [...frames].sort(([a], [b]) => a - b);
}

/** A frame for each step or, where there are no steps, for each subcase; `wing_0001.vtu` onwards. */
export function framesOf(states: readonly State[], pvdPath: string): Frame[] {
  const stem = join(dirname(pvdPath), basename(pvdPath, extname(pvdPath)));
  return byStep(states).map(([time, states], i) => ({
    time,
    path: `${stem}_${String(i + 1).padStart(4, '0')}.vtu`,
    states,
  }));
}

export function pvd(frames: readonly Frame[]): string {
  const DataSet = frames.map(({ time, path }) => ({
    '@timestep': time,
    '@part': 0,
    '@file': basename(path),
  }));
  return vtkXml('Collection', { DataSet });
}
