import { ConvergenceError } from '../errors.ts';

export interface DenseEigen {
  /** Ascending. */
  values: Float64Array;
  /** Orthonormal; vector k is at [k·n, (k + 1)·n). */
  vectors: Float64Array;
}

/** T = Z A Zᵀ, with the diagonal d and the subdiagonal e. */
interface Tridiagonal {
  d: Float64Array;
  e: Float64Array;
  z: Float64Array;
}

const STEPS_PER_ROOT = 60;

function dot(a: Float64Array, row: number, v: Float64Array, from: number): number {
  let sum = 0;
  for (let j = from; j < v.length; j++) sum += a[row + j] * v[j];
  return sum;
}

function subtractMultiple(
  a: Float64Array,
  row: number,
  factor: number,
  v: Float64Array,
  from: number,
): void {
  for (let j = from; j < v.length; j++) a[row + j] -= factor * v[j];
}

/** Householder's reduction. Row k of `a` ends as the vector v of reflection k, I − v vᵀ. */
function tridiagonalize(a: Float64Array, n: number): Tridiagonal {
  const [d, e, w] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  const reflection = (k: number): Float64Array => a.subarray(k * n, (k + 1) * n);
  for (let k = 0; k < n; k++) {
    const v = reflection(k);
    const next = k + 1;
    d[k] = v[k];
    const norm = Math.sqrt(dot(v, 0, v, next));
    if (norm < 1e-150) {
      v.fill(0);
      continue;
    }
    e[k] = v[next] > 0 ? -norm : norm;
    v[next] -= e[k];
    const scale = 1 / Math.sqrt(norm * Math.abs(v[next]));
    for (let j = next; j < n; j++) v[j] *= scale;
    // A ← A − v wᵀ − w vᵀ, where w = A v − ½ (vᵀA v) v.
    for (let i = next; i < n; i++) w[i] = dot(a, i * n, v, next);
    subtractMultiple(w, 0, dot(w, 0, v, next) / 2, v, next);
    for (let i = next; i < n; i++) {
      subtractMultiple(a, i * n, v[i], w, next);
      subtractMultiple(a, i * n, w[i], v, next);
    }
  }
  const z = new Float64Array(n * n);
  for (let k = n - 1; k >= 0; k--) {
    const v = reflection(k);
    z[k * n + k] = 1;
    for (let i = k + 1; i < n; i++) subtractMultiple(z, i * n, dot(z, i * n, v, k + 1), v, k + 1);
  }
  return { d, e, z };
}

/** One implicit QR step, with Wilkinson's shift, on the rows from `first` to `last`. */
function chaseBulge({ d, e, z }: Tridiagonal, first: number, last: number): void {
  const n = d.length;
  const half = (d[last - 1] - d[last]) / 2;
  const corner = e[last - 1];
  const shift =
    d[last] - corner * (corner / (half + (half < 0 ? -1 : 1) * Math.hypot(half, corner)));
  let x = d[first] - shift;
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const r = Math.hypot(x, bulge);
    const c = r === 0 ? 1 : x / r;
    const s = r === 0 ? 0 : bulge / r;
    if (k > first) e[k - 1] = r;
    const t = s * (d[k + 1] - d[k]) + 2 * c * e[k];
    d[k] += s * t;
    d[k + 1] -= s * t;
    x = e[k] = c * t - e[k];
    bulge = s * e[k + 1];
    e[k + 1] *= c;
    for (let i = k * n; i < (k + 1) * n; i++) {
      const upper = z[i];
      z[i] = c * upper + s * z[i + n];
      z[i + n] = c * z[i + n] - s * upper;
    }
  }
}

function diagonalize(T: Tridiagonal): void {
  const { d, e } = T;
  const isNegligible = (k: number): boolean =>
    Math.abs(e[k]) <= (Number.EPSILON / 2) * (Math.abs(d[k]) + Math.abs(d[k + 1])) + 1e-150;
  for (let last = d.length - 1, steps = 0; last > 0;) {
    let first = last;
    while (first > 0 && !isNegligible(first - 1)) first--;
    if (first > 0) e[first - 1] = 0;
    if (first === last) last--;
    else if (steps++ < STEPS_PER_ROOT * d.length) chaseBulge(T, first, last);
    else throw new ConvergenceError('the QR iteration did not converge');
  }
}

/** All the eigenpairs of a small symmetric n × n matrix, given in full. */
export function symmetricEigen(a: Float64Array, n: number): DenseEigen {
  const largest = a.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (!Number.isFinite(largest)) throw new RangeError(`the matrix holds ${largest}`);
  // A power of two keeps squares in range, and rounds nothing.
  const unit = largest === 0 ? 1 : 2 ** Math.floor(Math.log2(largest));
  const T = tridiagonalize(
    a.map((value) => value / unit),
    n,
  );
  diagonalize(T);
  const order = Array.from(T.d.keys()).sort((i, j) => T.d[i] - T.d[j]);
  const vectors = new Float64Array(n * n);
  order.forEach((i, k) => vectors.set(T.z.subarray(i * n, (i + 1) * n), k * n));
  return { values: Float64Array.from(order, (i) => T.d[i] * unit), vectors };
}
