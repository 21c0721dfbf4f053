import { bytesOf, type DataArray, dataArray, type Dataset, type Numbers } from './dataset.ts';
import { vtkXml } from './xml.ts';

export const ENCODINGS = ['binary', 'ascii'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** Stands in the XML where an array's numbers are streamed in. No name can hold it. */
const HOLE = '%numbers%';
/** A multiple of 3, so that the pieces of base64 join without padding. */
const BASE64_BYTES = 3 << 18;
const NUMBERS_PER_LINE = 6;

/** The count of bytes, as a UInt64, and then the bytes, in one run of base64. */
function* base64(values: Numbers): Generator<string> {
  const bytes = bytesOf(values);
  const count = Buffer.alloc(8);
  count.writeBigUInt64LE(BigInt(bytes.length));
  yield Buffer.concat([count, bytes.subarray(0, 1)]).toString('base64');
  for (let at = 1; at < bytes.length; at += BASE64_BYTES) {
    yield bytes.toString('base64', at, at + BASE64_BYTES);
  }
}

function* ascii(values: Numbers): Generator<string> {
  for (let at = 0; at < values.length; at += NUMBERS_PER_LINE) {
    yield `\n${values.subarray(at, at + NUMBERS_PER_LINE).join(' ')}`;
  }
  yield '\n';
}

/** VTK keeps a string as its bytes, in numbers, closed by a zero. */
function titleNode(title: string): object {
  const codes = [...new Int8Array(Buffer.from(title)), 0].join(' ');
  return {
    '@type': 'String',
    '@Name': 'title',
    '@NumberOfTuples': 1,
    '@format': 'ascii',
    '#text': codes,
  };
}

/** ParaView warps by the active vectors unless told otherwise. */
function activeVectors(pointData: readonly DataArray[]): object {
  const first = pointData.find(({ name }) => name.startsWith('displacement'));
  return first ? { '@Vectors': first.name } : {};
}

/** An XML unstructured grid. */
export function* vtu(dataset: Dataset, encoding: Encoding): Generator<string> {
  const { title, positions, cells, fieldData, pointData, cellData } = dataset;
  const inOrder: DataArray[] = [];
  const nodes = (arrays: readonly DataArray[], more = {}): object[] => {
    inOrder.push(...arrays);
    return arrays.map(({ name, type, components }) => ({
      '@type': type,
      '@Name': name,
      ...(components > 1 && { '@NumberOfComponents': components }),
      ...more,
      '@format': encoding,
      '#text': HOLE,
    }));
  };
  const cellArrays = (['connectivity', 'offsets', 'types'] as const).map((name) =>
    dataArray(name, cells[name]),
  );
  const text = vtkXml('UnstructuredGrid', {
    FieldData: { Array: titleNode(title), DataArray: nodes(fieldData, { '@NumberOfTuples': 1 }) },
    Piece: {
      '@NumberOfPoints': positions.length / 3,
      '@NumberOfCells': cells.types.length,
      PointData: { ...activeVectors(pointData), DataArray: nodes(pointData) },
      CellData: { DataArray: nodes(cellData) },
      Points: { DataArray: nodes([dataArray('Points', positions, 3)]) },
      Cells: { DataArray: nodes(cellArrays) },
    },
  });
  for (const [i, markup] of text.split(HOLE).entries()) {
    yield markup;
    if (i < inOrder.length) yield* (encoding === 'ascii' ? ascii : base64)(inOrder[i].values());
  }
}
