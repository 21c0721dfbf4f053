import { Header } from 'tar/header';
import { type ByteSource, Damage, totalLength } from './bytes.ts';

export const BLOCK_BYTES = 512;
const SKIP_BYTES = 1 << 20;

export interface Member {
  readonly path: string;
  readonly size: number;
}

function paddingAfter(size: number): number {
  return (BLOCK_BYTES - (size % BLOCK_BYTES)) % BLOCK_BYTES;
}

/** No owner and no date, so that equal results give equal bytes. */
export function* tarStream(
  files: Iterable<readonly [path: string, pieces: readonly Uint8Array[]]>,
): Generator<Uint8Array> {
  for (const [path, pieces] of files) {
    const size = totalLength(pieces);
    const block = Buffer.alloc(BLOCK_BYTES);
    const mtime = new Date(0);
    new Header({ path, size, type: 'File', mode: 0o644, uid: 0, gid: 0, mtime }).encode(block);
    yield block;
    yield* pieces;
    yield new Uint8Array(paddingAfter(size));
  }
  yield new Uint8Array(2 * BLOCK_BYTES);
}

/** Nothing when the block is not a tar header. */
export function memberIn(block: Buffer): Member | undefined {
  try {
    const { cksumValid, path = '', size = 0 } = new Header(block);
    return cksumValid ? { path: path.replace(/^\.\//, ''), size } : undefined;
  } catch {
    return undefined;
  }
}

/** Moves on from the end of one member's data. Returns nothing at the end of the archive. */
export function memberAfter({ path, size }: Member, source: ByteSource): Member | undefined {
  source.take(paddingAfter(size));
  const block = source.take(BLOCK_BYTES);
  if (block.every((byte) => byte === 0)) return undefined;
  const member = memberIn(block);
  if (!member) throw new Damage(`there is no tar header after ${path}`);
  return member;
}

export function skipData({ size }: Member, source: ByteSource): void {
  for (let left = size; left > 0; left -= SKIP_BYTES) source.take(Math.min(left, SKIP_BYTES));
}
