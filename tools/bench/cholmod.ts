/** Gives CHOLMOD (Debian's libsuitesparse-dev) the matrix that Strake factors. */
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDeck } from '@strake/deck';
import { fileInput } from '@strake/filter';
import { lowerEntry, principalSubmatrix, range } from '@strake/linalg';
import { type Analysis, solve } from '@strake/solver';
import { measure } from './measure.ts';

function exporting(path: string): Analysis {
  return {
    selectors: [],
    run({
      model: {
        cases: [first],
      },
      stiffness,
    }) {
      const K = stiffness();
      const isFixed = (i: number): boolean =>
        first.kind === 'solved' && first.constraints.fixed.has(i);
      const free = Int32Array.from(
        range(K.size).filter((i) => !isFixed(i) && lowerEntry(K, i, i) !== 0),
      );
      const { size, columnStart, rowIndex, values } = principalSubmatrix(K, free);
      for (const { buffer, byteOffset, byteLength } of [
        Int32Array.of(size),
        columnStart,
        rowIndex,
        values,
      ]) {
        appendFileSync(path, new Uint8Array(buffer, byteOffset, byteLength));
      }
      return 'export';
    },
  };
}

/** The command that orders and factors the stiffness of the folder's job.bdf, if it can be built. */
export function cholmodCommand(folder: string): string[] | undefined {
  const source = join(import.meta.dirname, 'cholmod.c');
  if (
    !measure(
      ['cc', '-O2', source, '-I/usr/include/suitesparse', '-lcholmod', '-o', 'cholmod'],
      folder,
    )
  )
    return undefined;
  solve(readDeck(fileInput(join(folder, 'job.bdf')), {}), exporting(join(folder, 'stiffness')));
  return ['./cholmod', 'stiffness'];
}
