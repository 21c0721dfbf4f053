export class SingularMatrixError extends Error {
  override name = 'SingularMatrixError';
  /** The unknowns whose pivots vanished, or were negative in a matrix that had to be definite. */
  readonly unknowns: readonly number[];
  /** Set where no pivot vanished, and these are only negative. */
  readonly areNegative: boolean;

  constructor(unknowns: readonly number[], areNegative = false) {
    super(`the matrix is singular in ${unknowns.length} of its unknowns`);
    this.unknowns = unknowns;
    this.areNegative = areNegative;
  }
}

/** The machine cannot do the job. The message is fit for a user. */
export class ResourceError extends Error {
  override name = 'ResourceError';
}

/** The roots asked for could not all be found and proved complete. */
export class ConvergenceError extends Error {
  override name = 'ConvergenceError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function describeBytes(bytes: number): string {
  return bytes < 2 ** 30
    ? `${Math.ceil(bytes / 2 ** 20)} MiB`
    : `${(bytes / 2 ** 30).toFixed(2)} GiB`;
}

/** Turns the failure of an allocation into an error that a user can read. */
export function reserving<T>(bytes: number, allocate: () => T): T {
  try {
    return allocate();
  } catch (error) {
    throw new ResourceError(`cannot get ${describeBytes(bytes)} of memory: ${messageOf(error)}`);
  }
}
