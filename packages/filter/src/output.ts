import {
  closeSync,
  fchmodSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { writeFully } from './descriptors.ts';
import { fileFault, systemCode, UsageError } from './fault.ts';

/** Produced lazily, so that no output has to fit in one string. Strings go out as UTF-8. */
export type Chunks = Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

/** What a tool writes to standard output or to `-o FILE`. */
export interface Output {
  readonly chunks: Chunks;
  /** Binary data is refused to a terminal. */
  readonly binary?: boolean;
  /** Further files that belong with it. All of them appear, or none. */
  readonly companions?: Iterable<OutputFile>;
  /** For a verdict: once the output is written, the tool says this as an error and exits 1. */
  readonly failure?: string;
}

export interface OutputFile {
  readonly path: string;
  readonly chunks: Chunks;
}

/** The reader of our output has gone: the tool ends quietly. */
export class ClosedPipe extends Error {}

const BATCH_CHARACTERS = 1 << 16;
/** How much of a name its temporary file keeps, so that it too fits in 255 bytes. */
const NAME_KEPT = 64;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Joins short strings, so that a tool may yield line by line without a system call for each. */
async function copy(chunks: Chunks, descriptor: number): Promise<void> {
  let batch = '';
  const flush = async (bytes: Uint8Array = new Uint8Array()): Promise<void> => {
    writeFully(descriptor, batch);
    writeFully(descriptor, bytes);
    batch = '';
    await nextTurn(); // lets a signal handler run
  };
  for await (const chunk of chunks) {
    if (typeof chunk !== 'string') await flush(chunk);
    else if ((batch += chunk).length >= BATCH_CHARACTERS) await flush();
  }
  await flush();
}

async function naming(name: string, write: () => Promise<void> | void): Promise<void> {
  try {
    await write();
  } catch (error) {
    throw systemCode(error) === 'EPIPE' ? new ClosedPipe() : fileFault(error, 'write', name);
  }
}

/** Writes beside the target and notes the pending rename. A device or a pipe is written in place. */
async function stage({ path, chunks }: OutputFile, renames: Map<string, string>): Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  let destination = path;
  if (!existing || existing.isFile()) {
    const target = existing ? realpathSync(path) : path;
    destination = join(
      dirname(target),
      `.${basename(target).slice(0, NAME_KEPT)}.${process.pid}.${renames.size}.tmp`,
    );
    renames.set(destination, target);
  }
  const descriptor = openSync(destination, 'w');
  try {
    if (existing?.isFile()) fchmodSync(descriptor, existing.mode);
    await copy(chunks, descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Runs `work`, and removes the temporary files that it leaves, on a signal too. */
async function withTemporaries(
  work: (renames: Map<string, string>) => Promise<void>,
): Promise<void> {
  const renames = new Map<string, string>();
  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, die);
    for (const temporary of renames.keys()) rmSync(temporary, { force: true });
  };
  const die = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, die);
  try {
    await work(renames);
  } finally {
    cleanUp();
  }
}

async function writeFiles(...groups: Iterable<OutputFile>[]): Promise<void> {
  await withTemporaries(async (renames) => {
    for (const files of groups) {
      for (const file of files) await naming(file.path, () => stage(file, renames));
    }
    for (const [from, to] of renames) await naming(to, () => renameSync(from, to));
  });
}

export function refuseBinaryOnTerminal(path: string | undefined): void {
  if (path === undefined && isatty(1)) {
    throw new UsageError('the output is binary: redirect it, pipe it, or give -o FILE');
  }
}

/** Writes to `path`, or to standard output when there is none. */
export async function deliver(output: Output, path: string | undefined): Promise<void> {
  const { chunks, binary, companions = [] } = output;
  if (binary) refuseBinaryOnTerminal(path);
  if (path !== undefined) return writeFiles(companions, [{ path, chunks }]);
  await writeFiles(companions);
  await naming('standard output', () => copy(chunks, 1));
}
