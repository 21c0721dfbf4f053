/** VTK's unstructured grids in XML: text, base64 or appended, and compressed or not. */
import { Fault } from '@strake/filter';
import type { Vec3 } from '@strake/linalg';
import { XMLParser } from 'fast-xml-parser';
import { type CellType, linear, quadratic, UPRIGHTS_LAST } from './cells.ts';
import { type Cell, cellOf, type Group, type Mesh } from './mesh.ts';
import { type Tag, VtkArrays, VtkError } from './vtk-arrays.ts';

const TYPES: Readonly<Record<number, CellType>> = {
  1: linear('point'),
  3: linear('line'),
  5: linear('triangle'),
  8: linear('quadrilateral', '0132'),
  9: linear('quadrilateral'),
  10: linear('tetrahedron'),
  11: linear('hexahedron', '01324576'),
  12: linear('hexahedron'),
  13: linear('wedge'),
  14: linear('pyramid'),
  21: quadratic('line'),
  22: quadratic('triangle'),
  23: quadratic('quadrilateral'),
  24: quadratic('tetrahedron'),
  25: quadratic('hexahedron', UPRIGHTS_LAST.hexahedron),
  26: quadratic('wedge', UPRIGHTS_LAST.wedge),
  27: quadratic('pyramid'),
  28: quadratic('quadrilateral', undefined, 1),
  29: quadratic('hexahedron', UPRIGHTS_LAST.hexahedron, 7),
  32: quadratic('wedge', UPRIGHTS_LAST.wedge, 3),
};

const GRID_IDS = /^(grid|node)(_?ids?)?$/i;
const ELEMENT_IDS = /^element(_?ids?)?$/i;
const TAGS = /^(property(_?ids?)?|pid|gmsh:physical|CellEntityIds|material_?ids?|region_?id)$/i;

function children(tag: Tag | undefined, name: string): Tag[] {
  return (tag?.[name] as Tag[] | undefined) ?? [];
}

/** Appended data may be raw bytes, so it is cut off before the XML is parsed. */
function parsed(bytes: Buffer): { file: Tag; arrays: VtkArrays } {
  const start = bytes.indexOf('<AppendedData');
  const mark = bytes.indexOf('_', start);
  const xml = start < 0 ? bytes.toString() : `${bytes.toString('utf8', 0, start)}</VTKFile>`;
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    attributesGroupName: 'attributes',
    textNodeName: 'text',
    parseTagValue: false,
    processEntities: false,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  let file: Tag;
  try {
    [file = {}] = children(parser.parse(xml) as Tag, 'VTKFile');
  } catch (error) {
    throw new VtkError(`the XML is damaged: ${(error as Error).message}`);
  }
  const isRaw = /["']raw["']/.test(bytes.toString('latin1', start, mark));
  const data = bytes.subarray(mark + 1, isRaw ? undefined : bytes.indexOf('<', mark));
  return { file, arrays: new VtkArrays(file, start < 0 ? undefined : { bytes: data, isRaw }) };
}

/** The file's own ids where they are positive and distinct, and otherwise 1, 2, 3 and so on. */
function idsOf(given: readonly number[] | undefined, count: number): readonly number[] {
  const areSound = given?.every((id) => Number.isInteger(id) && id > 0);
  if (given && areSound && new Set(given).size === count) return given;
  return Array.from({ length: count }, (_, k) => k + 1);
}

function groupsOf(cells: readonly Cell[], tags: readonly number[] = []): Group[] {
  const groups = new Map<number, Group>();
  tags.forEach((tag, k) => {
    const group = groups.get(tag) ?? { name: `group${tag}`, tag, cells: [] };
    groups.set(tag, group);
    group.cells.push(cells[k]);
  });
  return [...groups.values()];
}

function meshOf(piece: Tag, arrays: VtkArrays): Mesh {
  const optional = (section: string, name: RegExp, count: number): number[] | undefined => {
    const all = children(children(piece, section)[0], 'DataArray');
    const array = all.find(({ attributes }) => name.test(attributes?.Name ?? ''));
    return array && arrays.read(array, count);
  };
  const needed = (section: string, name: string, count: number): number[] => {
    const values = optional(section, new RegExp(name), count);
    if (!values) throw new VtkError(`${section} has no array ${name}`.trim());
    return values;
  };
  const pointCount = Number(piece.attributes?.NumberOfPoints);
  const cellCount = Number(piece.attributes?.NumberOfCells);
  const x = needed('Points', '', 3 * pointCount);
  const [ends, codes] = ['offsets', 'types'].map((name) => needed('Cells', name, cellCount));
  const connectivity = needed('Cells', 'connectivity', ends.at(-1) ?? 0);
  const unknown = [...new Set(codes)].filter((code) => !TYPES[code]);
  if (unknown.length > 0)
    throw new VtkError(`VTK cell type ${unknown.join(', ')} has no equivalent`);

  const grids = idsOf(optional('PointData', GRID_IDS, pointCount), pointCount);
  const cells = idsOf(optional('CellData', ELEMENT_IDS, cellCount), cellCount).map((id, k) => {
    const nodes = connectivity.slice(ends[k - 1] ?? 0, ends[k]).map((point) => grids[point]);
    if (nodes.length !== TYPES[codes[k]].size || !nodes.every(Boolean))
      throw new VtkError(`cell ${k} does not name the points that its type, ${codes[k]}, needs`);
    return cellOf(id, TYPES[codes[k]], nodes);
  });
  return {
    nodes: new Map(
      grids.map((id, k): [number, Vec3] => [id, [x[3 * k], x[3 * k + 1], x[3 * k + 2]]]),
    ),
    cells,
    groups: groupsOf(cells, optional('CellData', TAGS, cellCount)),
  };
}

export function readVtu(name: string, bytes: Buffer): Mesh {
  try {
    const { file, arrays } = parsed(bytes);
    const type = file.attributes?.type;
    if (type !== 'UnstructuredGrid') throw new VtkError(`VTK's ${type} is not read: save a .vtu`);
    const pieces = children(children(file, type)[0], 'Piece');
    if (pieces.length !== 1)
      throw new VtkError(`it has ${pieces.length} pieces, and one is needed: merge them`);
    return meshOf(pieces[0], arrays);
  } catch (error) {
    throw error instanceof VtkError ? new Fault({ at: name, message: error.message }) : error;
  }
}
