export interface SolverLog {
  phase<T>(name: string, work: () => T): T;
  detail(text: string): void;
  progress(fraction: number): void;
}

export interface SolverOptions {
  /** A label for each unknown; equal labels are consecutive. Unknowns of a label stay together. */
  groups?: Int32Array;
  /** The most threads to use, the caller's included. The default is one for each core. */
  threads?: number;
  /** Bytes that the whole process may hold. A factor that does not fit goes to a scratch file. */
  memoryLimit?: number;
  /** The default is the system's folder for temporary files. */
  scratchFolder?: string;
  /** Lets `factorize` accept negative pivots. */
  indefinite?: boolean;
  log?: SolverLog;
}

export const NO_LOG: SolverLog = {
  phase: (_, work) => work(),
  detail: () => undefined,
  progress: () => undefined,
};
