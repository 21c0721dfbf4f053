/** The places of the ids, taken in ascending order; equal ids keep their order. */
export function ascendingOrder(ids: ArrayLike<number>): Int32Array {
  const order = new Int32Array(ids.length).map((_, i) => i);
  const isSorted = order.every((i) => i === 0 || ids[i - 1] <= ids[i]);
  return isSorted ? order : order.sort((a, b) => ids[a] - ids[b] || a - b);
}
