// Exported kernels take indices of doubles (or of 32-bit integers) in the shared memory, and
// matrices by columns with a stride. Inside, `usize` values are byte addresses.

/** Bytes in `count` doubles. */
export function bytes(count: i32): usize {
  return (count as usize) << 3;
}

/** The address of entry (row, column) of the matrix at index `a`. */
export function entry(a: i32, stride: i32, row: i32, column: i32): usize {
  return bytes(a + row + column * stride);
}

/** Entry i of the list of integers at index `list`. */
export function integer(list: i32, i: i32): i32 {
  return load<i32>(((list + i) as usize) << 2);
}

/** sum + a b, in both lanes. */
export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, sum);
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** Adds scale · (low, high) to the four doubles at `to`. */
export function addFour(to: usize, scale: v128, low: v128, high: v128): void {
  v128.store(to, plusProduct(v128.load(to), scale, low));
  v128.store(to, plusProduct(v128.load(to, 16), scale, high), 16);
}
