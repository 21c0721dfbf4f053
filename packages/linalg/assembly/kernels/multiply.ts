// The general matrix product: both operands are packed into slivers four wide, and a 4 × 4 tile of
// the result stays in registers. That is the largest tile that x86's sixteen registers hold.
import { addFour, bytes, entry, plusProduct } from './memory';

const DEPTH = 256;
const HEIGHT = 128;
const WIDTH = 256;

let edgeTile: usize = 0;
let packedA: usize = 0;
let packedB: usize = 0;

/** How many doubles a thread needs for packing. */
export function packingSize(): i32 {
  return 16 + DEPTH * (HEIGHT + WIDTH);
}

export function setPackingArea(area: i32): void {
  edgeTile = bytes(area);
  packedA = edgeTile + bytes(16);
  packedB = packedA + bytes(DEPTH * HEIGHT);
}

/** Copies X(i, p) = x[i·along + p·across] into slivers of four i's, padded with zeros. */
function pack(to: usize, x: i32, count: i32, depth: i32, along: i32, across: i32): void {
  const sliver = bytes(4 * depth);
  const whole = along === 1 ? count & ~3 : 0;
  for (let p = 0; p < depth; p++) {
    let from = bytes(x + p * across);
    let target = to + bytes(4 * p);
    for (const end = from + bytes(whole); from < end; from += 32, target += sliver) {
      v128.store(target, v128.load(from));
      v128.store(target, v128.load(from, 16), 16);
    }
  }
  for (let i = whole; i < ((count + 3) & ~3); i++) {
    const target = to + bytes((i & ~3) * depth + (i & 3));
    for (let p = 0; p < depth; p++) {
      store<f64>(target + bytes(4 * p), i < count ? load<f64>(entry(x, across, i * along, p)) : 0);
    }
  }
}

/** C(4 × 4) += α a bᵀ, for two slivers. */
function tile(depth: i32, alpha: f64, a: usize, b: usize, c: usize, stride: usize): void {
  let low0 = f64x2.splat(0);
  let low1 = low0;
  let low2 = low0;
  let low3 = low0;
  let high0 = low0;
  let high1 = low0;
  let high2 = low0;
  let high3 = low0;
  const end = a + bytes(4 * depth);
  do {
    const low = v128.load(a);
    const high = v128.load(a, 16);
    const b0 = v128.load64_splat(b);
    low0 = plusProduct(low0, low, b0);
    high0 = plusProduct(high0, high, b0);
    const b1 = v128.load64_splat(b, 8);
    low1 = plusProduct(low1, low, b1);
    high1 = plusProduct(high1, high, b1);
    const b2 = v128.load64_splat(b, 16);
    low2 = plusProduct(low2, low, b2);
    high2 = plusProduct(high2, high, b2);
    const b3 = v128.load64_splat(b, 24);
    low3 = plusProduct(low3, low, b3);
    high3 = plusProduct(high3, high, b3);
    a += 32;
    b += 32;
  } while (a !== end);
  const scale = f64x2.splat(alpha);
  addFour(c, scale, low0, high0);
  addFour(c + stride, scale, low1, high1);
  addFour(c + 2 * stride, scale, low2, high2);
  addFour(c + 3 * stride, scale, low3, high3);
}

/** Adds the first rows and columns of the edge tile to C. */
function addEdge(rows: i32, columns: i32, c: usize, stride: usize): void {
  for (let j = 0; j < columns; j++, c += stride) {
    for (let i = 0; i < rows; i++) {
      store<f64>(c + bytes(i), load<f64>(c + bytes(i)) + load<f64>(edgeTile + bytes(i + 4 * j)));
    }
  }
}

/** C += α A Bᵀ for the packed blocks. Column j starts at row j + `diagonal`, if that is positive. */
function block(m: i32, n: i32, k: i32, alpha: f64, c: i32, ldc: i32, diagonal: i32): void {
  const zero = f64x2.splat(0);
  for (let j = 0; j < n; j += 4) {
    const b = packedB + bytes(j * k);
    for (let i = max(0, j + diagonal); i < m; i += 4) {
      const a = packedA + bytes(i * k);
      if (i + 4 <= m && j + 4 <= n) {
        tile(k, alpha, a, b, entry(c, ldc, i, j), bytes(ldc));
      } else {
        for (let e = 0; e < 16; e += 2) v128.store(edgeTile + bytes(e), zero);
        tile(k, alpha, a, b, edgeTile, 32);
        addEdge(min(4, m - i), min(4, n - j), entry(c, ldc, i, j), bytes(ldc));
      }
    }
  }
}

/**
 * C(m × n) += α A(m × k) B, where B(p, j) = b[p·down + j·across]. With `lower`, tiles above the
 * diagonal are skipped.
 */
// prettier-ignore
export function multiply(
  m: i32, n: i32, k: i32, alpha: f64, a: i32, lda: i32,
  b: i32, down: i32, across: i32, c: i32, ldc: i32, lower: bool,
): void {
  for (let p = 0; p < k; p += DEPTH) {
    const depth = min(DEPTH, k - p);
    for (let j = 0; j < n; j += WIDTH) {
      const width = min(WIDTH, n - j);
      pack(packedB, b + p * down + j * across, width, depth, across, down);
      for (let i = lower ? j : 0; i < m; i += HEIGHT) {
        const height = min(HEIGHT, m - i);
        pack(packedA, a + i + p * lda, height, depth, 1, lda);
        block(height, width, depth, alpha, c + i + j * ldc, ldc, lower ? j - i : -WIDTH);
      }
    }
  }
}
