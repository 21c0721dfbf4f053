import { readSync, writeSync } from 'node:fs';
import { systemCode } from './fault.ts';

const NAP_MILLISECONDS = 1;
const neverChanges = new Int32Array(new SharedArrayBuffer(4));

/** A pipe may be inherited in non-blocking mode; then an empty or full one answers EAGAIN. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (systemCode(error) === 'EOF') return 0;
      if (systemCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(neverChanges, 0, 0, NAP_MILLISECONDS);
    }
  }
}

/** Fills the buffer, and returns fewer bytes only at the end of the stream. */
export function readFully(descriptor: number, buffer: Uint8Array): number {
  let filled = 0;
  while (filled < buffer.length) {
    const count = patiently(() =>
      readSync(descriptor, buffer, filled, buffer.length - filled, null),
    );
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

export function writeFully(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;) {
    written += patiently(() => writeSync(descriptor, bytes, written));
  }
}
