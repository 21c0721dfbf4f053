import { execaSync } from 'execa';

export interface Measurement {
  /** Of the whole process. */
  readonly seconds: number;
  readonly megabytes: number;
  /** What it printed, on either stream. */
  readonly said: string;
}

/** Runs a command under GNU time. Nothing, and a remark, where it cannot run. */
export function measure(
  command: readonly string[],
  cwd: string,
  env: Record<string, string> = {},
): Measurement | undefined {
  const start = performance.now();
  const {
    failed,
    stdout = '',
    stderr = '',
  } = execaSync('time', ['-f', '%M', ...command], { cwd, env, reject: false, maxBuffer: 1e9 });
  const seconds = (performance.now() - start) / 1000;
  if (!failed)
    return {
      seconds,
      megabytes: Number(stderr.split('\n').at(-1)) / 1024,
      said: `${stdout}\n${stderr}`,
    };
  console.error(`left out, because it failed: ${command.join(' ')}\n${stderr}`);
  return undefined;
}

/** The seconds of each phase, from lines such as `factor: 1.250 s`. Repeats of a phase add up. */
export function phasesOf({ said }: Measurement): Map<string, number> {
  const phases = new Map<string, number>();
  for (const [, name, seconds] of said.matchAll(/(\w+): ([\d.]+) s$/gm))
    phases.set(name, (phases.get(name) ?? 0) + Number(seconds));
  return phases;
}
