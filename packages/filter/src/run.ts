import { parseArguments } from './arguments.ts';
import { Fault, systemCode, UsageError } from './fault.ts';
import type { Filter } from './filter.ts';
import { operandInput } from './input.ts';
import { describe, say, standardErrorLog } from './log.ts';
import { ClosedPipe, deliver, refuseBinaryOnTerminal } from './output.ts';

async function run(tool: Filter, words: readonly string[]): Promise<void> {
  const call = parseArguments(tool, words);
  if (!call) return;
  const { subject, file, outputPath, verbosity, options } = call;
  if (tool.binary) refuseBinaryOnTerminal(outputPath);
  const log = standardErrorLog(`strake ${tool.name}`, verbosity);
  const asked = { options, subject, outputPath, log };
  const made = tool.withoutInput?.(asked);
  if (made !== undefined && file !== undefined)
    throw new UsageError(`this call reads no file, but names '${file}'`);
  const data = made ?? (await tool.reads.read(operandInput(file), options, log));
  const output = await tool.run(data, asked);
  await deliver(output, outputPath);
  if (output.failure) throw new Fault(output.failure);
}

/** Says what went wrong, and returns the exit code. */
function report(name: string, error: unknown): number {
  if (error instanceof ClosedPipe || systemCode(error) === 'EPIPE') return 0;
  if (error instanceof UsageError) {
    say(`${describe(name, 'error', error.message)}Try '${name} --help'.\n`);
    return 2;
  }
  if (error instanceof Fault) {
    for (const problem of error.problems) say(describe(name, 'error', problem));
    return 1;
  }
  if (process.env.STRAKE_DEBUG) throw error;
  const cause = error instanceof Error ? error.message : String(error);
  say(describe(name, 'internal error', `${cause} (a bug in Strake; STRAKE_DEBUG=1 shows where)`));
  return 1;
}

/** Runs a tool on its command-line words. Returns 0, 1 for a fault, or 2 for a wrong call. */
export async function runFilter(tool: Filter, words: readonly string[]): Promise<number> {
  try {
    await run(tool, words);
    return 0;
  } catch (error) {
    return report(`strake ${tool.name}`, error);
  }
}
