import { Fault } from '@strake/filter';

const [NEWLINE, SPACE] = Buffer.from('\n ');

/** Reads the numbers of a Gmsh file, which has one layout in text and in binary. */
export class MshCursor {
  /** Set once the header has said so. Binary numbers are little-endian. */
  isBinary = false;
  private at = 0;

  constructor(
    private readonly name: string,
    private readonly bytes: Buffer,
  ) {}

  fault(message: string): Fault {
    if (this.isBinary) return new Fault({ at: this.name, message: `byte ${this.at}: ${message}` });
    let line = 1;
    for (let k = 0; k < this.at - 1; k++) if (this.bytes[k] === NEWLINE) line++;
    return new Fault({ at: `${this.name}:${line}`, message });
  }

  private skipBlanks(): void {
    while (this.bytes[this.at] <= SPACE) this.at++;
  }

  /** The next line that is not blank; empty at the end of the file. */
  line(): string {
    this.skipBlanks();
    const [start, found] = [this.at, this.bytes.indexOf(NEWLINE, this.at)];
    this.at = found < 0 ? this.bytes.length : found + 1;
    return this.bytes.toString('utf8', start, this.at).trim();
  }

  skipTo(text: string): void {
    const found = this.bytes.indexOf(text, this.at);
    if (found < 0) throw this.fault(`no ${text}: the file is cut short`);
    this.at = found;
  }

  private number(width: number, read: (at: number) => number): number {
    if (!this.isBinary) this.skipBlanks();
    const start = this.at;
    if (start + (this.isBinary ? width : 1) > this.bytes.length)
      throw this.fault('the file is cut short');
    if (this.isBinary) {
      this.at += width;
      return read(start);
    }
    while (this.bytes[this.at] > SPACE) this.at++;
    const word = this.bytes.toString('latin1', start, this.at);
    if (!Number.isFinite(Number(word))) throw this.fault(`'${word}' is not a number`);
    return Number(word);
  }

  private whole(value: number): number {
    if (!Number.isInteger(value)) throw this.fault(`${value} is not a whole number`);
    return value;
  }

  readonly int = (): number => this.whole(this.number(4, (at) => this.bytes.readInt32LE(at)));
  readonly size = (): number =>
    this.whole(this.number(8, (at) => Number(this.bytes.readBigUInt64LE(at))));
  readonly real = (): number => this.number(8, (at) => this.bytes.readDoubleLE(at));

  /** A count on a line of its own, which is text in a binary file too. */
  count(): number {
    return this.whole(Number(this.line()));
  }

  /** Grows as it reads, so that a wrong count ends with the file and not with the memory. */
  list<T>(count: number, read: () => T): T[] {
    const values: T[] = [];
    while (values.length < count) values.push(read());
    return values;
  }
}
