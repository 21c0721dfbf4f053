import { type Input, textChunks } from '@strake/filter';

export const LF = 0x0a;
export const CR = 0x0d;

const SMALL_BYTES = 1 << 18;

/** The input in blocks of whole lines, unzipped, and with one byte for each ASCII character. */
export function* lineBlocks(input: Input): Generator<Buffer> {
  let unfinished: Buffer[] = [];
  for (const chunk of textChunks(input, 'a deck')) {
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
