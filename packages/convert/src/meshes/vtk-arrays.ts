/** The numbers of a DataArray in a VTK XML file. */
import { inflateSync } from 'node:zlib';

/** An XML element: its attributes, its text, and lists of its children. */
export interface Tag {
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly text?: string;
  readonly [child: string]: unknown;
}

/** What is wrong with the file, in words that need only its name. */
export class VtkError extends Error {}

type Getter = (view: DataView, at: number, isLittle: boolean) => number;

const TYPES: Readonly<Record<string, Getter | undefined>> = {
  Int8: (view, at) => view.getInt8(at),
  UInt8: (view, at) => view.getUint8(at),
  Int16: (view, ...place) => view.getInt16(...place),
  UInt16: (view, ...place) => view.getUint16(...place),
  Int32: (view, ...place) => view.getInt32(...place),
  UInt32: (view, ...place) => view.getUint32(...place),
  Int64: (view, ...place) => Number(view.getBigInt64(...place)),
  UInt64: (view, ...place) => Number(view.getBigUint64(...place)),
  Float32: (view, ...place) => view.getFloat32(...place),
  Float64: (view, ...place) => view.getFloat64(...place),
};

const widthOf = (type: string): number => Number(type.replace(/\D/g, '')) / 8;

/** A header and its data may be encoded one after the other, each with its own padding. */
function fromBase64(text: string): Buffer {
  const parts = text.replace(/\s/g, '').split(/=+/);
  return Buffer.concat(parts.map((part) => Buffer.from(part, 'base64')));
}

export class VtkArrays {
  private readonly isLittle: boolean;
  private readonly headerType: string;
  private readonly compressor: string | undefined;

  constructor(
    { attributes = {} }: Tag,
    private readonly appended: { readonly bytes: Buffer; readonly isRaw: boolean } | undefined,
  ) {
    this.isLittle = attributes.byte_order !== 'BigEndian';
    this.headerType = attributes.header_type ?? 'UInt32';
    this.compressor = attributes.compressor || undefined;
  }

  private numbers(bytes: Buffer, type: string, count = bytes.length / widthOf(type)): number[] {
    const [get, width] = [TYPES[type], widthOf(type)];
    if (!get) throw new VtkError(`an array of type ${type} is not read`);
    if (count * width > bytes.length) throw new VtkError('an array is cut short');
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return Array.from({ length: count }, (_, k) => get(view, k * width, this.isLittle));
  }

  /** A length and the data; or a count of blocks, two sizes, each block's length, and the blocks. */
  private payload(bytes: Buffer): Buffer {
    const width = widthOf(this.headerType);
    const [first] = this.numbers(bytes, this.headerType, 1);
    if (!this.compressor) return bytes.subarray(width, width + first);
    if (this.compressor !== 'vtkZLibDataCompressor')
      throw new VtkError(
        `${this.compressor} is not read: save the file with zlib, or uncompressed`,
      );
    const [, blockSize, , ...lengths] = this.numbers(bytes, this.headerType, 3 + first);
    let at = (3 + first) * width;
    try {
      const limit = { maxOutputLength: Math.max(1, blockSize) };
      return Buffer.concat(
        lengths.map((length) => inflateSync(bytes.subarray(at, (at += length)), limit)),
      );
    } catch {
      throw new VtkError('the compressed data is damaged or cut short');
    }
  }

  private appendedFrom(offset: number): Buffer {
    if (!this.appended) throw new VtkError('an array is appended, but there is no AppendedData');
    const bytes = this.appended.bytes.subarray(offset);
    return this.appended.isRaw ? bytes : fromBase64(bytes.toString('latin1'));
  }

  /** The values of an array, which must have `count` of them. */
  read({ attributes = {}, text = '' }: Tag, count: number): number[] {
    const { format = 'ascii', type = '', offset, Name = 'Points' } = attributes;
    const encoded = (): Buffer =>
      format === 'appended' ? this.appendedFrom(Number(offset)) : fromBase64(text);
    const values =
      format === 'ascii'
        ? (text.match(/\S+/g) ?? []).map(Number)
        : this.numbers(this.payload(encoded()), type);
    if (values.length !== count)
      throw new VtkError(`the array ${Name} has ${values.length} values, and needs ${count}`);
    if (!values.every(Number.isFinite))
      throw new VtkError(`the array ${Name} holds something that is not a number`);
    return values;
  }
}
