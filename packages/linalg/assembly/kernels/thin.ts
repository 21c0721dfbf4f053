// Products of a tall matrix L with a few vectors, which stream L once and do not pack it. The
// vectors are interleaved: a block of `lanes` vectors is a lanes × n matrix, lanes a multiple of 4.
import { addFour, bytes, entry, plusProduct } from './memory';

/** Rows of L taken at a time, so that their part of the block stays in the nearest cache. */
const ROWS = 384;

/** Four lanes of W += α X Lᵀ, for four columns of L. */
function spreadFour(
  rows: i32,
  alpha: f64,
  x: usize,
  l: usize,
  ldl: usize,
  w: usize,
  step: usize,
): void {
  const scale = f64x2.splat(alpha);
  const low0 = f64x2.mul(scale, v128.load(x));
  const high0 = f64x2.mul(scale, v128.load(x, 16));
  const low1 = f64x2.mul(scale, v128.load(x + step));
  const high1 = f64x2.mul(scale, v128.load(x + step, 16));
  const low2 = f64x2.mul(scale, v128.load(x + 2 * step));
  const high2 = f64x2.mul(scale, v128.load(x + 2 * step, 16));
  const low3 = f64x2.mul(scale, v128.load(x + 3 * step));
  const high3 = f64x2.mul(scale, v128.load(x + 3 * step, 16));
  for (const end = l + bytes(rows); l < end; l += 8, w += step) {
    const l0 = v128.load64_splat(l);
    let low = plusProduct(v128.load(w), low0, l0);
    let high = plusProduct(v128.load(w, 16), high0, l0);
    const l1 = v128.load64_splat(l + ldl);
    low = plusProduct(low, low1, l1);
    high = plusProduct(high, high1, l1);
    const l2 = v128.load64_splat(l + 2 * ldl);
    low = plusProduct(low, low2, l2);
    high = plusProduct(high, high2, l2);
    const l3 = v128.load64_splat(l + 3 * ldl);
    v128.store(w, plusProduct(low, low3, l3));
    v128.store(w, plusProduct(high, high3, l3), 16);
  }
}

function spreadOne(rows: i32, alpha: f64, x: usize, l: usize, w: usize, step: usize): void {
  const low = v128.load(x);
  const high = v128.load(x, 16);
  for (const end = l + bytes(rows); l < end; l += 8, w += step) {
    addFour(w, f64x2.splat(alpha * load<f64>(l)), low, high);
  }
}

/** Four lanes of X += α W L, for four columns of L. */
function collectFour(
  rows: i32,
  alpha: f64,
  w: usize,
  l: usize,
  ldl: usize,
  x: usize,
  step: usize,
): void {
  let low0 = f64x2.splat(0);
  let low1 = low0;
  let low2 = low0;
  let low3 = low0;
  let high0 = low0;
  let high1 = low0;
  let high2 = low0;
  let high3 = low0;
  for (const end = l + bytes(rows); l < end; l += 8, w += step) {
    const low = v128.load(w);
    const high = v128.load(w, 16);
    const l0 = v128.load64_splat(l);
    low0 = plusProduct(low0, low, l0);
    high0 = plusProduct(high0, high, l0);
    const l1 = v128.load64_splat(l + ldl);
    low1 = plusProduct(low1, low, l1);
    high1 = plusProduct(high1, high, l1);
    const l2 = v128.load64_splat(l + 2 * ldl);
    low2 = plusProduct(low2, low, l2);
    high2 = plusProduct(high2, high, l2);
    const l3 = v128.load64_splat(l + 3 * ldl);
    low3 = plusProduct(low3, low, l3);
    high3 = plusProduct(high3, high, l3);
  }
  const scale = f64x2.splat(alpha);
  addFour(x, scale, low0, high0);
  addFour(x + step, scale, low1, high1);
  addFour(x + 2 * step, scale, low2, high2);
  addFour(x + 3 * step, scale, low3, high3);
}

function collectOne(rows: i32, alpha: f64, w: usize, l: usize, x: usize, step: usize): void {
  let low = f64x2.splat(0);
  let high = low;
  for (const end = l + bytes(rows); l < end; l += 8, w += step) {
    const factor = v128.load64_splat(l);
    low = plusProduct(low, v128.load(w), factor);
    high = plusProduct(high, v128.load(w, 16), factor);
  }
  addFour(x, f64x2.splat(alpha), low, high);
}

function walk(
  spreading: bool,
  lanes: i32,
  m: i32,
  n: i32,
  alpha: f64,
  x: i32,
  l: i32,
  ldl: i32,
  w: i32,
): void {
  const step = bytes(lanes);
  for (let i = 0; i < m; i += ROWS) {
    const rows = min(ROWS, m - i);
    for (let j = 0; j < n; j += j + 4 <= n ? 4 : 1) {
      const column = entry(l, ldl, i, j);
      for (let lane = 0; lane < lanes; lane += 4) {
        const short = entry(x, lanes, lane, j);
        const long = entry(w, lanes, lane, i);
        if (j + 4 > n && spreading) spreadOne(rows, alpha, short, column, long, step);
        else if (j + 4 > n) collectOne(rows, alpha, long, column, short, step);
        else if (spreading) spreadFour(rows, alpha, short, column, bytes(ldl), long, step);
        else collectFour(rows, alpha, long, column, bytes(ldl), short, step);
      }
    }
  }
}

/** W(lanes × m) += α X(lanes × n) L(m × n)ᵀ. */
export function spread(
  lanes: i32,
  m: i32,
  n: i32,
  alpha: f64,
  x: i32,
  l: i32,
  ldl: i32,
  w: i32,
): void {
  walk(true, lanes, m, n, alpha, x, l, ldl, w);
}

/** X(lanes × n) += α W(lanes × m) L(m × n). */
export function collect(
  lanes: i32,
  m: i32,
  n: i32,
  alpha: f64,
  w: i32,
  l: i32,
  ldl: i32,
  x: i32,
): void {
  walk(false, lanes, m, n, alpha, x, l, ldl, w);
}
