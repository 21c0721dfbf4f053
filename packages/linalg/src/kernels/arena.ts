import { describeBytes, reserving, ResourceError } from '../errors.ts';
import { preferHugePages } from '../pages.ts';
import { type Compiled, instantiate, sharedMemory, type WasmMemory } from '../wasm.ts';
import { blasProducts } from './blas.ts';
import { type Products, type WasmKernels, wasmProducts } from './kernels.ts';

const PAGE_DOUBLES = 8192;
const MOST_PAGES = 65535;
const HUGE_PAGES_ABOVE = 2 ** 24;
/** WebAssembly addresses 4 GiB. */
export const ARENA_DOUBLES = MOST_PAGES * PAGE_DOUBLES;

/** What a thread needs to join an arena. It can be posted to a worker. */
export interface ArenaHandle {
  module: Compiled;
  memory: WasmMemory;
  blas: string | undefined;
}

export function checkAddressable(doubles: number): void {
  if (doubles <= ARENA_DOUBLES) return;
  const needed = describeBytes(8 * doubles);
  throw new ResourceError(`the job needs ${needed} of working storage, and the most is 4 GiB`);
}

export function sharedBytes(bytes: number): SharedArrayBuffer {
  const buffer = reserving(bytes, () => new SharedArrayBuffer(bytes));
  preferHugePages(buffer);
  return buffer;
}

export function indexOf(list: Int32Array): number {
  return list.byteOffset / 4;
}

export function sharedIntegers(count: number): Int32Array {
  return new Int32Array(sharedBytes(4 * count));
}

/**
 * One thread's view of the memory that all threads and both back ends work in. An array in it is
 * known by its index in `doubles`, or in `integers`.
 */
export class Arena {
  readonly handle: ArenaHandle;
  readonly kernels: WasmKernels;
  readonly products: Products;
  /** These two are replaced as the arena grows; older views stay good for older arrays. */
  doubles: Float64Array = new Float64Array();
  integers: Int32Array = new Int32Array();
  used = 0;

  /** Each thread packs its operands in an area of its own, at the start of the arena. */
  constructor(handle: ArenaHandle, thread: number) {
    const { module, memory, blas } = (this.handle = handle);
    this.kernels = instantiate(module, { memory });
    this.kernels.setPackingArea(thread * this.kernels.packingSize());
    const own = wasmProducts(this.kernels);
    this.products = blas ? blasProducts(blas, memory.buffer, own) : own;
    this.refresh();
  }

  /** `expected` is about how many bytes it will come to. */
  static create(
    module: Compiled,
    blas: string | undefined,
    threads: number,
    expected: number,
  ): Arena {
    const memory = reserving(8 * ARENA_DOUBLES, () => sharedMemory(MOST_PAGES));
    if (expected > HUGE_PAGES_ABOVE) preferHugePages(memory.buffer, 8 * ARENA_DOUBLES);
    const arena = new Arena({ module, memory, blas }, 0);
    arena.allocate(threads * arena.kernels.packingSize());
    return arena;
  }

  /** Catches up with growth by another thread. */
  refresh(): void {
    const { memory } = this.handle;
    memory.grow(0);
    if (memory.buffer.byteLength === this.doubles.byteLength) return;
    this.doubles = new Float64Array(memory.buffer);
    this.integers = new Int32Array(memory.buffer);
  }

  /** The index of `count` new doubles, all zero. Only the arena's creator allocates. */
  allocate(count: number): number {
    const start = this.used;
    const end = start + 8 * Math.ceil(count / 8);
    this.growTo(end);
    this.used = end;
    return start;
  }

  growTo(doubles: number): void {
    checkAddressable(doubles);
    const pages = Math.ceil((doubles - this.doubles.length) / PAGE_DOUBLES);
    if (pages > 0) reserving(8 * doubles, () => this.handle.memory.grow(pages));
    this.refresh();
  }

  allocateIntegers(count: number): number {
    return 2 * this.allocate(count / 2);
  }

  /** A new list of integers, whose index `indexOf` gives. */
  newIntegers(count: number): Int32Array {
    const start = this.allocateIntegers(count);
    return this.integers.subarray(start, start + count);
  }

  /** Copies a list into the arena, and gives its index. */
  storeIntegers(list: ArrayLike<number>): number {
    const start = this.allocateIntegers(list.length);
    this.integers.set(list, start);
    return start;
  }

  view(start: number, count: number): Float64Array {
    return this.doubles.subarray(start, start + count);
  }
}
