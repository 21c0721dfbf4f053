export { symmetricEigen } from './eigen/dense.ts';
export { type Eigenpairs, eigenpairs } from './eigen/eigenpairs.ts';
export { ConvergenceError, ResourceError, SingularMatrixError } from './errors.ts';
export { type Factor, factorize } from './factor/factorize.ts';
export type { SolverOptions } from './options.ts';
export { preferHugePages } from './pages.ts';
