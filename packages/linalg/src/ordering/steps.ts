import { reserving } from '../errors.ts';
import { discardPages, preferHugePages } from '../pages.ts';
import { type Compiled, instantiate, type WasmMemory } from '../wasm.ts';
import type { Graph } from './graph.ts';

/** The exports of assembly/ordering, where each is described. */
interface Exports {
  memory: WasmMemory;
  allocate(size: number, edges: number): number;
  sweep(): void;
  orderByDegree(from: number, to: number): void;
  bisect(from: number, to: number): void;
}

const [START, ADJACENT, WEIGHT, ORDER, SIZES] = [0, 1, 2, 3, 4];

/** The steps take about this much memory for each edge. */
const BYTES_PER_EDGE = 32;

/** One thread's means of rearranging ranges of an order of a graph's vertices. */
export class Steps {
  readonly run: Omit<Exports, 'memory' | 'allocate'>;
  private readonly memory: WasmMemory;
  private readonly addresses: Uint32Array;
  private readonly size: number;

  constructor(module: Compiled, { size, start, adjacent, weight }: Graph) {
    const edges = start[size];
    const exports = reserving(BYTES_PER_EDGE * edges, () => instantiate<Exports>(module, {}));
    this.run = exports;
    this.memory = exports.memory;
    this.size = size;
    preferHugePages(this.memory.buffer, BYTES_PER_EDGE * edges);
    const table = exports.allocate(size, edges);
    this.addresses = new Uint32Array(this.memory.buffer, table, SIZES + 1).slice();
    this.list(START, size + 1).set(start);
    this.list(ADJACENT, edges).set(adjacent.subarray(0, edges));
    this.list(WEIGHT, size).set(weight);
  }

  /** This view lasts only until the next step. */
  get order(): Int32Array {
    return this.list(ORDER, this.size);
  }

  /** Of the two sides that `bisect` last made. */
  get sizes(): Int32Array {
    return this.list(SIZES, 2);
  }

  release(): void {
    discardPages(this.memory.buffer);
  }

  private list(which: number, length: number): Int32Array {
    return new Int32Array(this.memory.buffer, this.addresses[which], length);
  }
}
