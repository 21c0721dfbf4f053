import type { System } from '../factor/system.ts';
import type { Job } from '../threads/team.ts';

export const MOST_BLOCK = 8;

/** Rows of the basis in one task of a product. */
const TASK_ROWS = 8192;

/** A product of a block with `count` columns of the basis, whose coefficients are lanes × count. */
interface Product {
  kind: 'collect' | 'spread';
  size: number;
  lanes: number;
  block: number;
  columns: number;
  stride: number;
  count: number;
  alpha: number;
  /** To collect, each task has a set of its own, one after another. */
  coefficients: number;
}

export const multiplyBasis: Job<Product> = {
  name: 'multiply basis',
  run({ kind, size, lanes, block, columns, stride, count, alpha, coefficients }, task, { arena }) {
    const first = task * TASK_ROWS;
    const rows = Math.min(TASK_ROWS, size - first);
    const [part, q] = [block + first * lanes, columns + first];
    if (kind === 'spread') {
      arena.products.spread(lanes, rows, count, alpha, coefficients, q, stride, part);
    } else {
      const sums = coefficients + task * lanes * count;
      arena.kernels.clear(sums, lanes * count);
      arena.products.collect(lanes, rows, count, alpha, part, q, stride, sums);
    }
  },
};

/** Columns of the basis in one product. */
const MOST_COLUMNS = 512;

/**
 * Long vectors as columns at the end of the arena, where they can grow in number, and their products
 * with blocks of interleaved vectors.
 */
export class Basis {
  capacity = 0;
  private readonly system: System;
  private readonly size: number;
  private readonly stride: number;
  private readonly tasks: number;
  private readonly coefficients: number;
  private readonly start: number;

  /** Nothing else may take from the arena after this. */
  constructor(system: System) {
    this.system = system;
    this.size = system.plan.size;
    this.stride = 8 * Math.ceil(this.size / 8);
    this.tasks = Math.ceil(this.size / TASK_ROWS);
    this.coefficients = system.arena.allocate(this.tasks * MOST_BLOCK * MOST_COLUMNS);
    this.start = system.arena.allocate(0);
  }

  growTo(capacity: number): void {
    if (capacity <= this.capacity) return;
    this.system.arena.allocate((capacity - this.capacity) * this.stride);
    this.capacity = capacity;
  }

  column(j: number): Float64Array {
    return this.system.arena.view(this.start + j * this.stride, this.size);
  }

  /** The lanes × count matrix of the block's dot products with `count` columns from `from` on. */
  dots(block: number, lanes: number, count: number, from: number): Float64Array {
    const { doubles } = this.system.arena;
    const dots = new Float64Array(lanes * count);
    for (let first = 0; first < count; first += MOST_COLUMNS) {
      const part = dots.subarray(first * lanes, (first + MOST_COLUMNS) * lanes);
      this.multiply('collect', block, lanes, from + first, part.length / lanes, 1);
      for (let task = 0, at = this.coefficients; task < this.tasks; task++) {
        for (let i = 0; i < part.length; i++) part[i] += doubles[at++];
      }
    }
    return dots;
  }

  /** block += α coefficients Qᵀ, for as many columns Q, from `from` on, as have coefficients. */
  addTo(block: number, lanes: number, alpha: number, coefficients: Float64Array, from = 0): void {
    for (let first = 0; first * lanes < coefficients.length; first += MOST_COLUMNS) {
      const part = coefficients.subarray(first * lanes, (first + MOST_COLUMNS) * lanes);
      this.system.arena.doubles.set(part, this.coefficients);
      this.multiply('spread', block, lanes, from + first, part.length / lanes, alpha);
    }
  }

  private multiply(
    kind: Product['kind'],
    block: number,
    lanes: number,
    first: number,
    count: number,
    alpha: number,
  ): void {
    const { size, stride, coefficients } = this;
    const columns = this.start + first * stride;
    const product = { kind, size, lanes, block, columns, stride, count, alpha, coefficients };
    this.system.team.run(multiplyBasis, product, this.tasks);
  }
}
