/** Nodes, elements and their sets. */
import type { Vec3 } from '@strake/linalg';
import { type CellType, linear, quadratic, UPRIGHTS_LAST } from '../meshes/cells.ts';
import { type Cell, cellOf, type Mesh } from '../meshes/mesh.ts';
import { Refusal, refuseIf } from '../remarks.ts';
import { type Block, idIn, type Keywords, numberIn } from './blocks.ts';

const TYPES: readonly (readonly [RegExp, CellType])[] = [
  [/^MASS$/, linear('point')],
  [/^(T[23]D2|B3[13]R?)$/, linear('line')],
  [/^T3D3$/, { ...quadratic('line'), order: [0, 2, 1] }],
  [/^(S|STRI|CP[SE]|M3D)3R?$/, linear('triangle')],
  [/^(S|CP[SE]|M3D)4(R5?|I)?$/, linear('quadrilateral')],
  [/^(STRI65|(S|CP[SE]|M3D)6M?)$/, quadratic('triangle')],
  [/^(S|CP[SE]|M3D)8(R5?)?$/, quadratic('quadrilateral')],
  [/^C3D4H?$/, linear('tetrahedron')],
  [/^C3D5H?$/, linear('pyramid')],
  [/^C3D6H?$/, linear('wedge')],
  [/^C3D8[RI]?H?$/, linear('hexahedron')],
  [/^C3D10M?H?S?$/, quadratic('tetrahedron')],
  [/^C3D15H?$/, quadratic('wedge', UPRIGHTS_LAST.wedge)],
  [/^C3D20R?H?$/, quadratic('hexahedron', UPRIGHTS_LAST.hexahedron)],
];

export interface Element extends Cell {
  readonly type: string;
}

/** An element, and the name of one of its faces: `S2`, or `SPOS`. */
export type Face = readonly [element: number, face: string];

export class Geometry {
  readonly nodes = new Map<number, Vec3>();
  readonly elements = new Map<number, Element>();
  readonly sets = { node: new Map<string, number[]>(), element: new Map<string, number[]>() };
  readonly surfaces = new Map<string, Face[]>();
  private instance: string | undefined;

  /** The ids that a cell stands for: its own, or those of the set that it names. */
  named(kind: 'node' | 'element', cell = ''): readonly number[] {
    const isQualified = this.instance !== undefined && cell.startsWith(`${this.instance}.`);
    const name = isQualified ? cell.slice(cell.indexOf('.') + 1) : cell;
    const exists = /^\d+$/.test(name) && this[`${kind}s`].has(Number(name));
    const ids = exists ? [Number(name)] : this.sets[kind].get(name);
    if (!ids) throw new Refusal(`no ${kind} or ${kind} set '${cell}'`);
    return ids;
  }

  element(id: number): Element {
    return this.elements.get(id) as Element;
  }

  private join(kind: 'node' | 'element', name: string | undefined, ids: readonly number[]): void {
    if (name)
      this.sets[kind].set(name, [...new Set([...(this.sets[kind].get(name) ?? []), ...ids])]);
  }

  private readNodes({ parameters, rows }: Block): void {
    const ids = rows.map(([cell, x, y, z]) => {
      const id = idIn(cell);
      refuseIf(this.nodes.has(id), `node ${id} comes twice`);
      this.nodes.set(id, [numberIn(x, 0), numberIn(y, 0), numberIn(z, 0)]);
      return id;
    });
    this.join('node', parameters.NSET, ids);
  }

  /** An element's nodes may run over several lines. */
  private readElements({ parameters: { TYPE: type = '', ELSET }, rows }: Block): void {
    const kind = TYPES.find(([pattern]) => pattern.test(type))?.[1];
    if (!kind) throw new Refusal(`the element type ${type} has no equivalent`);
    const ids: number[] = [];
    for (let row = 0; row < rows.length;) {
      const [id, ...nodes] = rows[row++].map(idIn);
      while (nodes.length < kind.size && row < rows.length) nodes.push(...rows[row++].map(idIn));
      refuseIf(nodes.length !== kind.size, `element ${id} does not have ${kind.size} nodes`);
      refuseIf(this.elements.has(id), `element ${id} comes twice`);
      const missing = nodes.find((node) => !this.nodes.has(node));
      refuseIf(missing, `element ${id}: no node ${missing}`);
      this.elements.set(id, { ...cellOf(id, kind, nodes), type });
      ids.push(id);
    }
    this.join('element', ELSET, ids);
  }

  private readSet(kind: 'node' | 'element', name: string | undefined, block: Block): void {
    const generated = ([first, last, step]: string[]): number[] => {
      const [from, thru, by] = [idIn(first), idIn(last), step ? idIn(step) : 1];
      return [...this[`${kind}s`].keys()].filter(
        (id) => id >= from && id <= thru && (id - from) % by === 0,
      );
    };
    const listed = (row: string[]): number[] => row.flatMap((cell) => this.named(kind, cell));
    this.join(kind, name, block.rows.flatMap('GENERATE' in block.parameters ? generated : listed));
  }

  private readSurface({ parameters: { NAME = '', TYPE }, rows }: Block): void {
    if (TYPE === 'NODE')
      return this.join(
        'node',
        NAME,
        rows.flatMap(([cell]) => this.named('node', cell)),
      );
    const faces = rows.flatMap(([cell, face = '']) =>
      this.named('element', cell).map((id): Face => [id, face]),
    );
    this.surfaces.set(NAME, faces);
  }

  private readInstance({ parameters, rows }: Block): void {
    refuseIf(
      this.instance !== undefined,
      'only one instance is read: write the file without parts',
    );
    refuseIf(
      rows.flat().some(Number),
      'a moved instance is not read: write the file without parts',
    );
    this.instance = parameters.NAME;
  }

  keywords(): Keywords {
    const setParameters = 'GENERATE INSTANCE INTERNAL UNSORTED';
    let parts = 0;
    return {
      NODE: ['NSET', (block) => this.readNodes(block)],
      ELEMENT: ['TYPE ELSET', (block) => this.readElements(block)],
      NSET: [
        `NSET ${setParameters}`,
        (block) => this.readSet('node', block.parameters.NSET, block),
      ],
      ELSET: [
        `ELSET ${setParameters}`,
        (block) => this.readSet('element', block.parameters.ELSET, block),
      ],
      SURFACE: ['NAME TYPE INTERNAL', (block) => this.readSurface(block)],
      PART: [
        'NAME',
        () => refuseIf(++parts > 1, 'only one part is read: write the file without parts'),
      ],
      INSTANCE: ['NAME PART', (block) => this.readInstance(block)],
    };
  }

  /** For a file that has nothing else. A node set is a group of points. */
  mesh(): Mesh {
    const point = (node: number): Cell => cellOf(node, linear('point'), [node]);
    const groups = [
      ...[...this.sets.element].map(([name, ids]) => ({
        name,
        cells: ids.map((id) => this.element(id)),
      })),
      ...[...this.sets.node].map(([name, ids]) => ({ name, cells: ids.map(point) })),
    ];
    const tagged = groups.map((group, k) => ({ ...group, tag: k + 1 }));
    return { nodes: this.nodes, cells: [...this.elements.values()], groups: tagged };
  }
}
