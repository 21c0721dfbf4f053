/** Materials, sections, and the elements that they make. */
import type { CardObject } from '@strake/deck';
import type { Vec3 } from '@strake/linalg';
import { dimensionOf, rightHanded } from '../meshes/cells.ts';
import { cardName, type Line } from '../meshes/mesh.ts';
import { refuseIf } from '../remarks.ts';
import { type Block, type Keywords, numberIn } from './blocks.ts';
import type { Element, Geometry } from './geometry.ts';

type Fields = Record<string, unknown>;

/** A property card, and what each of its elements has besides its grids. */
type Section = readonly [property: CardObject | undefined, element?: Fields];

const SHEAR_FACTOR = 5 / 6;

/** Axis 1 of the section is the bar's y. A rectangle's J is Saint-Venant's, within 0.5%. */
function beam({
  parameters: { SECTION },
  rows: [sizes = [], axis = ['0', '0', '-1']],
}: Block): Section {
  refuseIf(SECTION !== 'RECT', `a beam of section ${SECTION} is not read, only RECT`);
  const [a, b] = [numberIn(sizes[0]), numberIn(sizes[1])];
  const [long, short] = [Math.max(a, b), Math.min(a, b)];
  const j = long * short ** 3 * (1 / 3 - 0.21 * (short / long) * (1 - (short / long) ** 4 / 12));
  const k = SHEAR_FACTOR;
  const [c, d, e, f] = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ].map(([y, z]) => [(y * a) / 2, (z * b) / 2]);
  return [
    {
      card: 'PBAR',
      a: a * b,
      i1: (b * a ** 3) / 12,
      i2: (a * b ** 3) / 12,
      j,
      c,
      d,
      e,
      f,
      k1: k,
      k2: k,
    },
    { x: [0, 1, 2].map((i) => numberIn(axis[i], 0)) },
  ];
}

/** OFFSET is the place of the nodes above the middle, in thicknesses. */
function shell({ parameters: { OFFSET }, rows }: Block, mid: number): Section {
  const t = numberIn(rows[0]?.[0]);
  const offset = { SPOS: 0.5, SNEG: -0.5 }[OFFSET ?? ''] ?? numberIn(OFFSET, 0);
  return [
    { card: 'PSHELL', mid1: mid, t, mid2: mid, mid3: mid },
    { zoffs: -offset * t || undefined },
  ];
}

/** The element's type chooses the section; its keyword need only give the numbers. */
function sectionOf(type: string, block: Block, mid: number): Section {
  const size = (): number => numberIn(block.rows[0]?.[0], 1);
  const needed =
    { M: type === 'MASS' ? 'MASS' : 'MEMBRANESECTION', S: 'SHELLSECTION', B: 'BEAMSECTION' }[
      type[0]
    ] ?? 'SOLIDSECTION';
  refuseIf(block.keyword !== needed && !type.startsWith('M3D'), `it does not suit a ${type}`);
  if (type === 'MASS') return [undefined, { m: numberIn(block.rows[0]?.[0]) }];
  if (type.startsWith('S')) return shell(block, mid);
  if (type.startsWith('B')) return [{ ...(beam(block)[0] as CardObject), mid }, beam(block)[1]];
  if (type.startsWith('T')) return [{ card: 'PROD', mid, a: size() }];
  if (type.startsWith('C3D'))
    return [{ card: 'PSOLID', mid, isop: /^C3D[68]$/.test(type) ? 'FULL' : undefined }];
  return [{ card: 'PSHELL', mid1: mid, t: size(), mid2: type.startsWith('CPE') ? -1 : undefined }];
}

export class Sections {
  private readonly materials = new Map<string, Fields>();
  private current: Fields | undefined;
  private readonly assigned = new Set<number>();
  private pid = 0;
  /** They may name materials that come later, so they are read last. */
  readonly blocks: Block[] = [];

  constructor(private readonly geometry: Geometry) {}

  /** One row of numbers, which are these fields of the MAT1. */
  private constants({ parameters: { TYPE = 'ISO' }, rows }: Block, ...keys: string[]): void {
    refuseIf(!this.current, 'no *MATERIAL comes before it');
    refuseIf(!TYPE.startsWith('ISO'), `TYPE=${TYPE} is not read, only an isotropic material`);
    refuseIf(
      rows.length !== 1,
      'it needs one line: constants that vary with temperature are not read',
    );
    keys.forEach(
      (key, k) => ((this.current as Fields)[key] = numberIn(rows[0][k], k ? 0 : undefined)),
    );
  }

  keywords(): Keywords {
    const later = (block: Block): void => void this.blocks.push(block);
    return {
      MATERIAL: [
        'NAME',
        ({ parameters: { NAME = '' } }) => {
          refuseIf(this.materials.has(NAME), `the material ${NAME} comes twice`);
          this.materials.set(NAME, (this.current = { mid: this.materials.size + 1 }));
        },
      ],
      ELASTIC: ['TYPE', (block) => this.constants(block, 'e', 'nu')],
      DENSITY: ['', (block) => this.constants(block, 'rho')],
      // With one coefficient, ZERO cancels from the strain between two temperatures.
      EXPANSION: ['TYPE ZERO', (block) => this.constants(block, 'a')],
      SOLIDSECTION: ['ELSET MATERIAL', later],
      SHELLSECTION: ['ELSET MATERIAL OFFSET', later],
      MEMBRANESECTION: ['ELSET MATERIAL', later],
      BEAMSECTION: ['ELSET MATERIAL SECTION', later],
      MASS: ['ELSET', later],
    };
  }

  private elementCard(element: Element, pid: number, more: Fields = {}): CardObject {
    const { id: eid, type, shape, nodes } = element;
    if (type === 'MASS') return { card: 'CONM2', eid, g: nodes[0], ...more };
    if (type.startsWith('B'))
      return { card: 'CBAR', eid, pid, ga: nodes[0], gb: nodes[1], ...more };
    const card = cardName(element);
    refuseIf(!card, `the element type ${type} has no equivalent`);
    const position = (node: number): Vec3 => this.geometry.nodes.get(node) as Vec3;
    const g = dimensionOf(element) === 3 ? rightHanded(shape, nodes, position) : nodes;
    return { card: card as string, eid, pid, g, ...more };
  }

  /** A property for each type of element in the section's set, and those elements. */
  cardsOf(block: Block, report: (change: string) => void): Line[] {
    const { ELSET, MATERIAL = '' } = block.parameters;
    const material = this.materials.get(MATERIAL);
    refuseIf(!material?.e && block.keyword !== 'MASS', `no elastic material '${MATERIAL}'`);
    const elements = this.geometry.named('element', ELSET).map((id) => this.geometry.element(id));
    for (const { id } of elements) {
      refuseIf(this.assigned.has(id), `element ${id} has a section already`);
      this.assigned.add(id);
    }
    return [...new Set(elements.map(({ type }) => type))].flatMap((type) => {
      const [property, more] = sectionOf(type, block, Number(material?.mid));
      const pid = ++this.pid;
      const cards = elements
        .filter((one) => one.type === type)
        .map((one) => this.elementCard(one, pid, more));
      report(`${type} becomes ${cards[0].card}`);
      return [`$ ${ELSET}`, ...(property ? [{ ...property, pid }] : []), ...cards];
    });
  }

  materialCards(): Line[] {
    return [...this.materials].flatMap(([name, fields]) =>
      fields.e ? [`$ ${name}`, { card: 'MAT1', ...fields }] : [],
    );
  }

  has(element: number): boolean {
    return this.assigned.has(element);
  }
}
