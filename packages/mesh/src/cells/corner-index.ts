import { Column } from '@strake/deck';

/** Numbers points, edges and faces by their corners, in whatever order those come. */
export class CornerIndex {
  /** Cells with the same lowest corner are chained; 0 ends a chain. */
  private readonly heads: Uint32Array;
  /** For each cell, its link and its other three corners. */
  private readonly rows = new Column();
  private readonly key = new Uint32Array(4);
  size = 0;

  constructor(points: Float64Array) {
    this.heads = new Uint32Array(points.length / 3);
  }

  /** The number of the cell whose `count` corners are at `start`; −1 if it was never added. */
  find(nodes: ArrayLike<number>, start: number, count: number): number {
    const { key, rows } = this;
    key.fill(0xffffffff);
    for (let k = 0; k < count; k++) {
      let at = k;
      for (; at > 0 && key[at - 1] > nodes[start + k]; at--) key[at] = key[at - 1];
      key[at] = nodes[start + k];
    }
    for (let link = this.heads[key[0]]; link > 0; link = rows.data[4 * link - 4]) {
      const [{ data }, row] = [rows, 4 * link - 4];
      if (data[row + 1] === key[1] && data[row + 2] === key[2] && data[row + 3] === key[3])
        return link - 1;
    }
    return -1;
  }

  /** Returns whether the cell is new. */
  add(nodes: ArrayLike<number>, start: number, count: number): boolean {
    if (this.find(nodes, start, count) >= 0) return false;
    const { key, rows, heads } = this;
    for (let k = 0; k < 4; k++) rows.push(k === 0 ? heads[key[0]] : key[k]);
    heads[key[0]] = ++this.size;
    return true;
  }
}
