/** One thing wrong with the input or the analysis. */
export interface Problem {
  /** The cause, in words a user can act on: `CBAR 31, field GB: no GRID 99`. */
  readonly message: string;
  /** `wing.bdf:212`, or a bare file name. */
  readonly at?: string;
  /** The offending line, shown under the message. */
  readonly line?: string;
}

/** A fault in the input or the analysis: exit 1, with every problem listed and no stack trace. */
export class Fault extends Error {
  readonly problems: readonly Problem[];

  constructor(cause: string | Problem | readonly Problem[]) {
    const problems = typeof cause === 'string' ? [{ message: cause }] : [cause].flat();
    super(problems.map(({ at, message }) => (at ? `${at}: ${message}` : message)).join('\n'));
    this.problems = problems;
  }
}

/** The problems of the Fault that some work throws; none if it ends well. */
export function problemsOf(work: () => unknown): readonly Problem[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof Fault) return error.problems;
    throw error;
  }
}

export const MOST_PROBLEMS = 100;

/** The first hundred problems of `total`, and a last one that counts the rest. */
export function capProblems(problems: readonly Problem[], total = problems.length): Problem[] {
  const shown = problems.slice(0, MOST_PROBLEMS);
  return total > shown.length ? [...shown, { message: `and ${total - shown.length} more` }] : shown;
}

/** A wrong call: exit 2. */
export class UsageError extends Error {}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is not a folder',
  EROFS: 'the file system is read-only',
};

/** The `code` of an operating-system error. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error
    ? String(error.code)
    : undefined;
}

/** An operating-system error as a fault that names the file; any other error as it is. */
export function fileFault(error: unknown, verb: 'read' | 'write', name: string): unknown {
  const code = systemCode(error);
  return code ? new Fault(`cannot ${verb} ${name}: ${SYSTEM_CAUSES[code] ?? code}`) : error;
}
