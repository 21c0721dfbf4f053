import { Fault, type Input } from '@strake/filter';

export const LF = 0x0a;
export const CR = 0x0d;

const LARGEST_UNZIPPED = 2 ** 31 - 1;
/** Enough of a file to tell its kind. */
const HEAD_BYTES = 16;
const SMALL_BYTES = 1 << 18;

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The first bytes of a stream, and the whole stream again. */
function peek(chunks: Iterable<Uint8Array>): { head: Buffer; all: Iterable<Uint8Array> } {
  const iterator = chunks[Symbol.iterator]();
  const taken: Uint8Array[] = [];
  for (let size = 0; size < HEAD_BYTES; size += taken[taken.length - 1].length) {
    const next = iterator.next();
    if (next.done) break;
    taken.push(next.value);
  }
  function* all(): Generator<Uint8Array> {
    yield* taken;
    yield* { [Symbol.iterator]: () => iterator };
  }
  return { head: taken.length === 1 ? asBuffer(taken[0]) : Buffer.concat(taken), all: all() };
}

function unzipped(chunks: Iterable<Uint8Array>, name: string): Uint8Array {
  const zipped = Buffer.concat([...chunks]);
  try {
    const zlib = process.getBuiltinModule('node:zlib');
    return zlib.gunzipSync(zipped, { maxOutputLength: LARGEST_UNZIPPED });
  } catch (error) {
    const message =
      error instanceof RangeError
        ? 'it unzips to more than 2 GiB: pipe it through gunzip'
        : 'the gzip data is damaged or cut short';
    throw new Fault({ at: name, message });
  }
}

/** By its byte-order mark, or by the zeros between the first letters. */
function wideEncoding(head: Buffer): string | undefined {
  const zeros = [0, 1, 2, 3].map((index) => (head[index] === 0 ? '0' : 'x')).join('');
  if ((head[0] === 0xff && head[1] === 0xfe) || zeros === 'x0x0') return 'utf-16le';
  if ((head[0] === 0xfe && head[1] === 0xff) || zeros === '0x0x') return 'utf-16be';
  return undefined;
}

function* narrowed(chunks: Iterable<Uint8Array>, encoding: string): Generator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  for (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}

function textChunks(
  chunks: Iterable<Uint8Array>,
  name: string,
  mayUnzip = true,
): Iterable<Uint8Array> {
  const { head, all } = peek(chunks);
  if (mayUnzip && head[0] === 0x1f && head[1] === 0x8b) {
    return textChunks([unzipped(all, name)], name, false);
  }
  if (head.toString('latin1', 0, 14) === 'manifest.json\0') {
    throw new Fault({ at: name, message: 'this is a results file, and a deck is needed' });
  }
  const encoding = wideEncoding(head);
  return encoding ? narrowed(all, encoding) : all;
}

/** The input in blocks of whole lines, unzipped, and with one byte for each ASCII character. */
export function* lineBlocks(input: Input): Generator<Buffer> {
  let unfinished: Buffer[] = [];
  for (const bytes of textChunks(input.chunks(), input.name)) {
    const chunk = asBuffer(bytes);
    if (chunk.includes(0)) {
      throw new Fault({ at: input.name, message: 'this is binary data, and a deck is needed' });
    }
    // A final CR may be half of a CRLF.
    const end = chunk.lastIndexOf(LF) + 1 || chunk.subarray(0, -1).lastIndexOf(CR) + 1;
    if (end > 0) {
      // A small file is copied, so that it does not hold on to a whole read buffer.
      const copied = (chunk.length > SMALL_BYTES && chunk.indexOf(LF) + 1) || end;
      yield Buffer.concat([...unfinished, chunk.subarray(0, copied)]);
      if (copied < end) yield chunk.subarray(copied, end);
      unfinished = [];
    }
    if (end < chunk.length) unfinished.push(chunk.subarray(end));
  }
  if (unfinished.length > 0) yield Buffer.concat(unfinished);
}

/** What Windows-1252 has at 0x80 to 0x9f. Node's decoder of that name is not reliable there. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** UTF-8 where the bytes are that, and otherwise Windows-1252. */
export function decodeText(bytes: Buffer, start: number, end: number): string {
  const text = bytes.toString('utf8', start, end);
  if (!text.includes('\ufffd')) return text;
  const latin = bytes.toString('latin1', start, end);
  return latin.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_EXTRAS[byte.charCodeAt(0) - 0x80]);
}
