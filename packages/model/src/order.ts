/** The places of the ids, taken in ascending order; equal ids keep their order. */
export function ascendingOrder(ids: readonly number[]): Int32Array {
  const order = Int32Array.from(ids.keys());
  const isSorted = ids.every((id, i) => i === 0 || ids[i - 1] <= id);
  return isSorted ? order : order.sort((a, b) => ids[a] - ids[b] || a - b);
}
