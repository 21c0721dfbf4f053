export { ConvergenceError, ResourceError, SingularMatrixError } from './errors.ts';
export { type Factor, factorize } from './factor/factorize.ts';
export type { SolverOptions } from './options.ts';
