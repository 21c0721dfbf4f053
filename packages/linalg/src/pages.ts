/**
 * Advice to Linux about large arrays. The first touch of fresh memory can cost as much as all the
 * arithmetic done in it, and several times less in huge pages. Elsewhere, these do nothing.
 */
import { createRequire } from 'node:module';

type Koffi = typeof import('koffi');
type Advise = (buffer: ArrayBufferLike, bytes: number, advice: number) => void;

const DONT_NEED = 4;
const HUGE_PAGES = 14;
const HUGE_PAGE = 2 ** 21;
/** A multiple of any ordinary page. */
const ALIGNMENT = 65536;
/** Less memory than this does not repay loading koffi. */
const WORTH_LOADING = 24 * 2 ** 20;

let advise: Advise | undefined;

export function loadKoffi(): Koffi {
  return createRequire(import.meta.url)('koffi');
}

export function addressOf(buffer: ArrayBufferLike): number {
  return Number(loadKoffi().address(new Uint8Array(buffer, 0, 1)));
}

function loadAdvise(): Advise {
  try {
    if (process.platform !== 'linux') return () => undefined;
    const madvise = loadKoffi().load('libc.so.6').func('int madvise(uintptr_t, size_t, int)');
    return (buffer, bytes, advice) => {
      const address = addressOf(buffer);
      const start = ALIGNMENT * Math.ceil(address / ALIGNMENT);
      const end = ALIGNMENT * Math.floor((address + bytes) / ALIGNMENT);
      if (end > start) madvise(start, end - start, advice);
    };
  } catch {
    return () => undefined;
  }
}

/** Call it before the buffer is first written. A WebAssembly memory may name the size it will reach. */
export function preferHugePages(buffer: ArrayBufferLike, bytes: number = buffer.byteLength): void {
  if (bytes >= WORTH_LOADING) advise ??= loadAdvise();
  if (bytes >= HUGE_PAGE) advise?.(buffer, bytes, HUGE_PAGES);
}

/** Returns a buffer's memory now, not when the collector gets to it. Its contents are lost. */
export function discardPages(buffer: ArrayBufferLike): void {
  if (buffer.byteLength > 0) advise?.(buffer, buffer.byteLength, DONT_NEED);
}
