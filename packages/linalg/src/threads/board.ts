import { messageOf, ResourceError } from '../errors.ts';

export type Counter = typeof FINISHED | typeof STAGE;

/** How many tasks are finished. */
export const FINISHED = 0;
/** A count that a job may use to make its later tasks wait for earlier ones. */
export const STAGE = 1;
const NEXT = 2;
const PULSE = 3;
const FAILED = 4;
const MESSAGE_LENGTH = 5;
const AT_WORK = 6;

const HEADER_BYTES = 28;
const MESSAGE_BYTES = 1000;
/** Most waits are shorter than going to sleep and waking. */
const SPINS = 20_000;
const NAP_MILLISECONDS = 100;
/** Five minutes in which no thread gets anywhere mean that one has died without a word. */
const NAPS_OF_SILENCE = 3000;
const NAPS_TO_LEAVE = 600;

/** The shared counters through which threads divide the tasks of one job. */
export class Board {
  readonly buffer: SharedArrayBuffer;
  private readonly counters: Int32Array;
  private readonly message: Buffer;

  constructor(buffer = new SharedArrayBuffer(HEADER_BYTES + MESSAGE_BYTES)) {
    this.buffer = buffer;
    this.counters = new Int32Array(buffer, 0, HEADER_BYTES / 4);
    this.message = Buffer.from(buffer, HEADER_BYTES);
  }

  /** Takes tasks in order until none is left. A failure is left on the board for all to see. */
  work(count: number, run: (task: number) => void): void {
    Atomics.add(this.counters, AT_WORK, 1);
    try {
      while (!Atomics.load(this.counters, FAILED)) {
        const task = Atomics.add(this.counters, NEXT, 1);
        if (task >= count) return;
        run(task);
        this.advance(FINISHED);
      }
    } catch (error) {
      if (Atomics.add(this.counters, FAILED, 1) === 0) {
        const length = this.message.write(messageOf(error) || 'no reason was given');
        Atomics.store(this.counters, MESSAGE_LENGTH, length);
      }
      throw error;
    } finally {
      Atomics.sub(this.counters, AT_WORK, 1);
      Atomics.notify(this.counters, AT_WORK);
    }
  }

  /** After a failure, lets the other threads put down their tasks before their files are closed. */
  waitUntilDeserted(): void {
    for (let nap = 0; nap < NAPS_TO_LEAVE; nap++) {
      const threads = Atomics.load(this.counters, AT_WORK);
      if (threads === 0) return;
      Atomics.wait(this.counters, AT_WORK, threads, NAP_MILLISECONDS);
    }
  }

  /** No more tasks will start. */
  callOff(): void {
    Atomics.store(this.counters, FAILED, 1);
  }

  advance(counter: Counter): void {
    Atomics.add(this.counters, counter, 1);
    Atomics.notify(this.counters, counter);
    this.pulse();
  }

  /** A long task calls this now and then, to show that its thread lives and to learn of failure. */
  pulse(): void {
    Atomics.add(this.counters, PULSE, 1);
    this.throwIfFailed();
  }

  private throwIfFailed(): void {
    const length = Atomics.load(this.counters, MESSAGE_LENGTH);
    if (length > 0) throw new ResourceError(this.message.toString('utf8', 0, length));
  }

  /** Returns when the counter reaches `target`, and throws if it never will. */
  waitFor(counter: Counter, target: number): void {
    const { counters } = this;
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(counters, counter) >= target) return;
    for (let silence = 0; silence < NAPS_OF_SILENCE;) {
      const [value, pulse] = [Atomics.load(counters, counter), Atomics.load(counters, PULSE)];
      if (value >= target) return;
      this.throwIfFailed();
      Atomics.wait(counters, counter, value, NAP_MILLISECONDS);
      silence = Atomics.load(counters, PULSE) === pulse ? silence + 1 : 0;
    }
    throw new ResourceError('a worker thread stopped answering');
  }
}
