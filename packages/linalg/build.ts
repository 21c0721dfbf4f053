/** Builds the WebAssembly kernels and the worker threads' script into dist/. */
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import { build } from 'esbuild';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// Warning 112 is about vectors in exported functions; ours pass only between these files.
const { error } = await asc.main(
  [
    ['assembly/index.ts', '--baseDir', here('.'), '--outFile', 'dist/linalg-kernels.wasm'],
    [
      '-O3',
      '--noAssert',
      '--disableWarning',
      '112',
      '--runtime',
      'stub',
      '--enable',
      'simd,threads',
    ],
    ['--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
  ].flat(),
  { stderr: process.stderr },
);
if (error) throw error;

await build({
  entryPoints: [here('src/worker.ts')],
  outfile: here('dist/linalg-worker.mjs'),
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
});
