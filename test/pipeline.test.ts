import { expect, test } from 'vitest';
import { MAIN_JOB, scratchShell } from './shell.ts';

const { sh } = scratchShell();

test('the wing goes through the main job, and its reactions balance its loads', async () => {
  const { stdout, stderr } = await sh(
    `${MAIN_JOB}; test -s wing.vtu; test -s wing.png; strake info --json wing.strake`,
  );
  expect(stdout, stderr).not.toBe('');
  const sums = async (table) => {
    const rows = (await sh(`strake csv ${table} wing.strake`)).stdout
      .split('\n')
      .map((line) => line.split(',').map(Number));
    return rows.filter(([subcase]) => subcase === 1).reduce((total, row) => total + row[4], 0);
  };
  // 2.5 g on 0.4 psi over 5760 square inches, less the weight.
  const lift = 2.5 * (0.4 * 5760 - 386.1 * 0.00259 * JSON.parse(stdout).weight.mass);
  expect(await sums('applied-loads')).toBeNear(lift, 1e-6);
  expect(await sums('spc-forces')).toBeNear(-lift, 1e-6);
});

test('text, JSON Lines and a resequenced deck give the same results, byte for byte', async () => {
  const { stdout } = await sh(`
    strake solve fixtures/wing.bdf | cksum
    strake parse fixtures/wing.bdf | strake solve | cksum
    strake reseq fixtures/wing.bdf | strake solve - | cksum`);
  expect(stdout.split('\n')).toHaveLength(3);
  expect(new Set(stdout.split('\n')).size).toBe(1);
});

test('every command has help with examples that run', async () => {
  const commands = (await sh('strake --help')).stdout.match(/(?<=^ {2})[a-z]+(?= {2,}[A-Z])/gm);
  expect(commands).toContain('solve');
  for (const command of commands) {
    const examples = (await sh(`strake ${command} --help`)).stdout.split('Examples:\n')[1];
    const { exitCode, stderr } = await sh(`{\n${examples}\n} > /dev/null`);
    expect(exitCode, `${examples}\n${stderr}`).toBe(0);
  }
});
