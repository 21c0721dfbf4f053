// Elimination of a few columns, and substitution with a triangle.
import { bytes, entry, plusProduct } from './memory';
import { collect, spread } from './thin';

/** A pivot this small beside its scale is no more than the rounding of one subtraction. */
const VANISHED = 4e-16;

/** Entry (j, p) of L S. */
function signed(l: i32, ldl: i32, pivots: i32, j: i32, p: i32): f64 {
  const value = load<f64>(entry(l, ldl, j, p));
  return load<f64>(bytes(pivots + p)) < 0 ? -value : value;
}

/** a(i, j) − Σ L(i, p) s(p) L(j, p), over the columns p before j. */
function reduced(l: i32, ldl: i32, pivots: i32, i: i32, j: i32): f64 {
  let sum = load<f64>(entry(l, ldl, i, j));
  for (let p = 0; p < j; p++) sum -= load<f64>(entry(l, ldl, i, p)) * signed(l, ldl, pivots, j, p);
  return sum;
}

/** Eight rows of column j at once: reduces them by `weights`, which is −(L S)(j, :), and scales. */
function reduceEight(row: usize, ldl: usize, weights: usize, j: i32, scale: v128): void {
  const to = row + (j as usize) * ldl;
  let a = v128.load(to);
  let b = v128.load(to, 16);
  let c = v128.load(to, 32);
  let d = v128.load(to, 48);
  for (; row < to; row += ldl, weights += 8) {
    const weight = v128.load64_splat(weights);
    a = plusProduct(a, v128.load(row), weight);
    b = plusProduct(b, v128.load(row, 16), weight);
    c = plusProduct(c, v128.load(row, 32), weight);
    d = plusProduct(d, v128.load(row, 48), weight);
  }
  v128.store(to, f64x2.mul(a, scale));
  v128.store(to, f64x2.mul(b, scale), 16);
  v128.store(to, f64x2.mul(c, scale), 32);
  v128.store(to, f64x2.mul(d, scale), 48);
}

/**
 * Overwrites an m × n trapezoid with L of A = L S Lᵀ, S = sign(pivots). An unknown is held, with its
 * entry of `scales` standing in for its pivot, where the pivot vanishes beside that entry (it is
 * recorded as 0) or where the entry is negative.
 */
export function eliminate(m: i32, n: i32, l: i32, ldl: i32, scales: i32, pivots: i32): void {
  for (let j = 0; j < n; j++) {
    const pivot = reduced(l, ldl, pivots, j, j);
    const size = load<f64>(bytes(scales + j));
    const vanished = !(abs(pivot) > VANISHED * abs(size));
    const held = vanished || size < 0;
    const root = held ? (size === 0 ? 1 : sqrt(abs(size))) : sqrt(abs(pivot));
    const scale = held ? 1 / root : copysign(1 / root, pivot);
    store<f64>(bytes(pivots + j), vanished ? 0 : held ? abs(pivot) : pivot);
    store<f64>(entry(l, ldl, j, j), root);

    // The unused entries above the diagonal hold the weights.
    const weights = entry(l, ldl, 0, j);
    for (let p = 0; p < j; p++) store<f64>(weights + bytes(p), -signed(l, ldl, pivots, j, p));
    let i = j + 1;
    for (; i + 8 <= m; i += 8)
      reduceEight(bytes(l + i), bytes(ldl), weights, j, f64x2.splat(scale));
    for (; i < m; i++) store<f64>(entry(l, ldl, i, j), scale * reduced(l, ldl, pivots, i, j));
  }
}

function divide(lanes: i32, x: i32, divisor: f64): void {
  for (let at = bytes(x); at < bytes(x + lanes); at += 16) {
    v128.store(at, f64x2.div(v128.load(at), f64x2.splat(divisor)));
  }
}

/** Solves L y = x in place, for a block of interleaved vectors. */
export function forward(lanes: i32, n: i32, l: i32, ldl: i32, x: i32): void {
  for (let first = 0; first < n; first += 4) {
    const end = min(n, first + 4);
    for (let j = first; j < end; j++) {
      const own = x + j * lanes;
      divide(lanes, own, load<f64>(entry(l, ldl, j, j)));
      spread(lanes, end - j - 1, 1, -1, own, l + j + 1 + j * ldl, ldl, own + lanes);
    }
    const below = l + end + first * ldl;
    spread(lanes, n - end, end - first, -1, x + first * lanes, below, ldl, x + end * lanes);
  }
}

/** Solves Lᵀ y = x in place, for a block of interleaved vectors. */
export function backward(lanes: i32, n: i32, l: i32, ldl: i32, x: i32): void {
  for (let first = (n - 1) & ~3; first >= 0; first -= 4) {
    const end = min(n, first + 4);
    const below = l + end + first * ldl;
    collect(lanes, n - end, end - first, -1, x + end * lanes, below, ldl, x + first * lanes);
    for (let j = end - 1; j >= first; j--) {
      const own = x + j * lanes;
      collect(lanes, end - j - 1, 1, -1, own + lanes, l + j + 1 + j * ldl, ldl, own);
      divide(lanes, own, load<f64>(entry(l, ldl, j, j)));
    }
  }
}
