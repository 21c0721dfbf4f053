import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { execa, type Result } from 'execa';
import { afterAll } from 'vitest';

export const ROOT = join(import.meta.dirname, '..');

/** The main job, which leaves a CSV, a VTU and a picture. */
export const MAIN_JOB = `
  strake parse fixtures/wing.bdf | strake reseq | strake solve > wing.strake
  strake csv displacements wing.strake -o wing.csv
  strake vtk wing.strake -o wing.vtu
  strake plot wing.strake --deformed --contour von_mises -o wing.png`;

export interface Shell {
  readonly folder: string;
  /** Runs a script that stops at its first failure, and never throws. */
  sh(script: string): Promise<Result<{ reject: false }>>;
}

/** A scratch folder with the fixtures, and a shell there that finds `strake` in `bin`. */
export function scratchShell(bin = join(ROOT, 'node_modules/.bin')): Shell {
  const folder = mkdtempSync(join(tmpdir(), 'strake-test-'));
  cpSync(join(ROOT, 'fixtures'), join(folder, 'fixtures'), { recursive: true });
  afterAll(() => rmSync(folder, { recursive: true }));
  const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|NX_)/i.test(name));
  const path = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((entry) => !entry.includes('node_modules'));
  const env = { ...Object.fromEntries(inherited), PATH: [bin, ...path].join(delimiter) };
  return {
    folder,
    sh: (script) =>
      execa('bash', ['-eo', 'pipefail', '-c', script], {
        cwd: folder,
        env,
        extendEnv: false,
        reject: false,
        stdin: 'ignore',
      }),
  };
}
