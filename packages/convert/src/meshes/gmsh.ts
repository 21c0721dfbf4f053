/** Gmsh's MSH files, versions 2.2 and 4.1, in text or binary. */
import type { Vec3 } from '@strake/linalg';
import { type CellType, dimensionOf, linear, quadratic } from './cells.ts';
import { type Cell, cellOf, type Group, type Mesh } from './mesh.ts';
import { MshCursor } from './msh-cursor.ts';

const BRICK = '01 03 04 12 15 23 26 37 45 47 56 67';
const WEDGE = '01 02 03 12 14 25 34 35 45';
const PYRAMID = '01 03 04 12 14 23 24 34';

const TYPES: Readonly<Record<number, CellType>> = {
  1: linear('line'),
  2: linear('triangle'),
  3: linear('quadrilateral'),
  4: linear('tetrahedron'),
  5: linear('hexahedron'),
  6: linear('wedge'),
  7: linear('pyramid'),
  8: quadratic('line'),
  9: quadratic('triangle'),
  10: quadratic('quadrilateral', undefined, 1),
  11: quadratic('tetrahedron', '01 12 20 30 32 31'),
  12: quadratic('hexahedron', BRICK, 7),
  13: quadratic('wedge', WEDGE, 3),
  14: quadratic('pyramid', PYRAMID, 1),
  15: linear('point'),
  16: quadratic('quadrilateral'),
  17: quadratic('hexahedron', BRICK),
  18: quadratic('wedge', WEDGE),
  19: quadratic('pyramid', PYRAMID),
};

const ENTITIES = ['point', 'curve', 'surface', 'volume'];

/** Groups and entities are numbered within their dimension, so maps are keyed by both. */
class MshReader {
  readonly nodes = new Map<number, Vec3>();
  readonly cells: Cell[] = [];
  readonly groups = new Map<string, Group>();
  private readonly names = new Map<string, string>();
  private readonly physicalTags = new Map<string, number[]>();

  constructor(private readonly cursor: MshCursor) {}

  /** Returns whether the version is 4.1. */
  format(): boolean {
    const { cursor } = this;
    const [version, isBinary, width] = cursor.line().split(/\s+/).map(Number);
    if (version !== 4.1 && Math.floor(version) !== 2)
      throw cursor.fault(`MSH version ${version} is not read: save it as 4.1 or 2.2`);
    cursor.isBinary = isBinary === 1;
    if (cursor.isBinary && (width !== 8 || cursor.int() !== 1))
      throw cursor.fault('a big-endian or 32-bit binary MSH file is not read: save it as text');
    return version === 4.1;
  }

  physicalNames(): void {
    const { cursor } = this;
    cursor.list(cursor.count(), () => {
      const [, dimension, tag, name] = /^(\d)\s+(\d+)\s+"(.*)"$/.exec(cursor.line()) ?? [];
      if (name === undefined) throw cursor.fault('a dimension, a tag and a quoted name are needed');
      this.names.set(`${dimension} ${tag}`, name);
    });
  }

  entities(): void {
    const { cursor } = this;
    cursor.list(4, cursor.size).forEach((count, dimension) =>
      cursor.list(count, () => {
        const tag = cursor.int();
        cursor.list(dimension === 0 ? 3 : 6, cursor.real);
        this.physicalTags.set(`${dimension} ${tag}`, cursor.list(cursor.size(), cursor.int));
        if (dimension > 0) cursor.list(cursor.size(), cursor.int);
      }),
    );
  }

  private node(id: number): void {
    const { cursor } = this;
    if (this.nodes.has(id)) throw cursor.fault(`node ${id} comes twice`);
    this.nodes.set(id, [cursor.real(), cursor.real(), cursor.real()]);
  }

  nodeList(): void {
    this.cursor.list(this.cursor.count(), () => this.node(this.cursor.int()));
  }

  nodeBlocks(): void {
    const { cursor } = this;
    cursor.list(cursor.list(4, cursor.size)[0], () => {
      const [dimension, , isParametric] = cursor.list(3, cursor.int);
      for (const id of cursor.list(cursor.size(), cursor.size)) {
        this.node(id);
        cursor.list(isParametric * dimension, cursor.real);
      }
    });
  }

  private type(code: number): CellType {
    if (TYPES[code]) return TYPES[code];
    throw this.cursor.fault(`Gmsh element type ${code} has no equivalent: use order 1 or 2`);
  }

  private join(cell: Cell, signedTag: number): void {
    const [dimension, tag] = [dimensionOf(cell), Math.abs(signedTag)];
    const key = `${dimension} ${tag}`;
    const name = this.names.get(key) ?? `${ENTITIES[dimension]}${tag}`;
    const group = this.groups.get(key) ?? { name, tag, cells: [] };
    this.groups.set(key, group);
    group.cells.push(cell);
  }

  /** Version 2 writes an element again, under a new id, for each further group that holds it. */
  elementList(): void {
    const { cursor } = this;
    const seen = new Map<string, Cell>();
    const read = (id: number, type: CellType, tagCount: number): void => {
      const [physical] = cursor.list(tagCount, cursor.int);
      const nodes = cursor.list(type.size, cursor.int);
      const key = `${type.shape} ${nodes}`;
      const cell = seen.get(key) ?? cellOf(id, type, nodes);
      if (!seen.has(key)) this.cells.push(cell);
      seen.set(key, cell);
      if (physical) this.join(cell, physical);
    };
    for (let left = cursor.count(); left > 0;) {
      const [first, second, tagCount] = cursor.list(3, cursor.int);
      if (!cursor.isBinary) read(first, this.type(second), tagCount);
      else cursor.list(second, () => read(cursor.int(), this.type(first), tagCount));
      left -= cursor.isBinary ? second : 1;
    }
  }

  elementBlocks(): void {
    const { cursor } = this;
    cursor.list(cursor.list(4, cursor.size)[0], () => {
      const [dimension, entity, code] = cursor.list(3, cursor.int);
      const type = this.type(code);
      const tags = this.physicalTags.get(`${dimension} ${entity}`) ?? [];
      cursor.list(cursor.size(), () => {
        const cell = cellOf(cursor.size(), type, cursor.list(type.size, cursor.size));
        this.cells.push(cell);
        for (const tag of tags) this.join(cell, tag);
      });
    });
  }
}

export function readGmsh(name: string, bytes: Buffer): Mesh {
  const cursor = new MshCursor(name, bytes);
  const reader = new MshReader(cursor);
  let hasBlocks = false;
  for (let heading = cursor.line(); heading; heading = cursor.line()) {
    if (!heading.startsWith('$')) throw cursor.fault('a section such as $Nodes must start here');
    const end = `$End${heading.slice(1)}`;
    if (heading === '$MeshFormat') hasBlocks = reader.format();
    else if (heading === '$PhysicalNames') reader.physicalNames();
    else if (heading === '$Entities') reader.entities();
    else if (heading === '$Nodes') reader[hasBlocks ? 'nodeBlocks' : 'nodeList']();
    else if (heading === '$Elements') reader[hasBlocks ? 'elementBlocks' : 'elementList']();
    else if (heading === '$PartitionedEntities')
      throw cursor.fault('a partitioned mesh is not read: save it whole');
    else cursor.skipTo(end);
    if (cursor.line() !== end) throw cursor.fault(`${end} must stand here: a count is wrong`);
  }
  return { nodes: reader.nodes, cells: reader.cells, groups: [...reader.groups.values()] };
}
