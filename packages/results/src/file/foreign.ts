const GZIP_MAGIC = 0x1f8b;

/** What to tell a user whose file, which starts with these bytes, is not a results file. */
export function foreignMessage(start: Buffer): string {
  if (start.length === 0) return 'the input is empty';
  if (start.length > 1 && start.readUInt16BE(0) === GZIP_MAGIC) {
    return 'not a results file: it is compressed; pass it through gunzip first';
  }
  const text = start.toString('latin1');
  if (/^(\xff\xfe|\xef\xbb\xbf)manifest\.json/.test(text.replaceAll('\0', ''))) {
    return 'this results file was stored as text, which damaged it; write it again with -o FILE';
  }
  const isText = !text.includes('\0') || /^(\xff\xfe|\xfe\xff)/.test(text);
  return isText
    ? "not a results file; if it is a deck, run it through 'strake solve' first"
    : "not a results file, such as 'strake solve' writes";
}
