/** Takes bytes from a stream in pieces of any length. */
export interface ByteSource {
  /** The next bytes, behind a copy of `before`, in new memory that typed arrays can view. */
  take(length: number, before?: Uint8Array): Buffer;
}

/** The stream ended early. */
export class CutOff extends Error {
  readonly partial: Buffer;

  constructor(partial: Buffer) {
    super('the stream ended early');
    this.partial = partial;
  }
}

/** The bytes contradict the format; the message says how. */
export class Damage extends Error {}

export function byteSource(chunks: Iterator<Uint8Array>): ByteSource {
  let unread: Uint8Array = new Uint8Array();
  return {
    take(length, before = new Uint8Array()) {
      const bytes = Buffer.allocUnsafeSlow(before.length + length);
      bytes.set(before);
      for (let filled = before.length; filled < bytes.length;) {
        if (unread.length === 0) {
          const next = chunks.next();
          if (next.done) throw new CutOff(bytes.subarray(0, filled));
          unread = next.value;
        }
        const part = unread.subarray(0, bytes.length - filled);
        bytes.set(part, filled);
        filled += part.length;
        unread = unread.subarray(part.length);
      }
      return bytes;
    },
  };
}

export function totalLength(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0);
}
