/** What build.ts writes. These paths hold from this folder and from the bundle alike. */
export const KERNELS_FILE = new URL('../dist/linalg-kernels.wasm', import.meta.url);
export const WORKER_FILE = new URL('../dist/linalg-worker.mjs', import.meta.url);
