/**
 * Builds the command whenever npm prepares the package. For `npm pack` in a fresh clone, and for a
 * global install from git, npm does so without the tools of the build, so they are fetched first.
 */
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import process from 'node:process';

const env = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' };
// Standard output belongs to npm, which prints the name of a tarball there.
const options = { env, stdio: ['ignore', 2, 2] };
if (!existsSync('node_modules/nx'))
  execSync('npm ci --include=dev --ignore-scripts --prefix .', options);
execSync('npm run build', options);
