/** Builds the WebAssembly modules and the worker threads' script into dist/. */
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import { build } from 'esbuild';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function compile(folder: string, name: string, flags: string): Promise<void> {
  const files = [`assembly/${folder}/index.ts`, '--outFile', `dist/linalg-${name}.wasm`];
  // Warning 112 is about vectors in exported functions; ours pass only between source files.
  const all = `-O3 --noAssert --runtime stub --disableWarning 112 ${flags}`.split(' ');
  const { error } = await asc.main([...files, '--baseDir', here('.'), ...all], {
    stderr: process.stderr,
  });
  if (error) throw error;
}

const SHARED = '--importMemory --sharedMemory --initialMemory 1 --maximumMemory 65536';

await compile('ordering', 'ordering', '--initialMemory 1');
await compile('kernels', 'kernels', `${SHARED} --enable simd,threads`);
await compile('kernels', 'fused-kernels', `${SHARED} --enable simd,threads,relaxed-simd`);
await build({
  entryPoints: [here('src/worker.ts')],
  outfile: here('dist/linalg-worker.mjs'),
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
});
