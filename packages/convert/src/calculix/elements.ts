/** The elements of a model, with their sections and materials, for CalculiX. */
import { type CardObject, type CONM2, type Deck, MAT1, type ValueOf } from '@strake/deck';
import type { Vec3 } from '@strake/linalg';
import { completed, type DirectElement, type Model, nodesOf, pointOf, SLOTS } from '@strake/model';
import { Catalogue } from '../dialects/catalogue.ts';
import { quadratic, rightHanded, type Shape, UPRIGHTS_LAST } from '../meshes/cells.ts';
import { Refusal, refuseIf, type Remarks } from '../remarks.ts';
import { idLines, real, reals } from './text.ts';

/** By card and count of grids. */
const TYPES: Readonly<Record<string, string | undefined>> = {
  'CROD 2': 'T3D2',
  'CONROD 2': 'T3D2',
  'CTRIA3 3': 'S3',
  'CTRIAR 3': 'S3',
  'CTRIA6 6': 'S6',
  'CQUAD4 4': 'S4',
  'CQUADR 4': 'S4',
  'CQUAD8 8': 'S8R',
  'CTETRA 4': 'C3D4',
  'CTETRA 10': 'C3D10',
  'CPENTA 6': 'C3D6',
  'CPENTA 15': 'C3D15',
  'CHEXA 8': 'C3D8I',
  'CHEXA 20': 'C3D20',
  'CWEDGE 6': 'C3D6',
  'CHEXA1 8': 'C3D8I',
  'CHEXA2 8': 'C3D8I',
  'CIHEX1 8': 'C3D8',
  'CIHEX2 20': 'C3D20',
  'CONM2 1': 'MASS',
};
/** These have the stiffness of Strake's elements. */
const ALIKE = ['C3D4', 'C3D8', 'C3D10', 'MASS'];
const TOLERANCE = 1e-3;

const differs = (value: number, wanted: number): boolean =>
  Math.abs(value / wanted - 1) > TOLERANCE;

/** CalculiX expands a shell into a solid, which is homogeneous. */
function shellSection(
  card: CardObject,
  property: CardObject,
): [mid: unknown, options: string, data: string] {
  const { mid1, mid2, mid3 = mid1, mid4, bending = 1, nsm, t } = property;
  const isPlain = property.card === 'PSHELL' && mid1 === mid2 && mid1 === mid3 && !mid4;
  refuseIf(
    !isPlain || differs(Number(bending), 1),
    'only a shell of one material, with membrane and bending, has an equivalent',
  );
  refuseIf(nsm || card.t || !t, 'NSM and thicknesses at corners have no equivalent');
  const offset = -Number(card.zoffs ?? property.zo ?? 0) / Number(t);
  return [mid1, offset ? `, OFFSET=${real(offset)}` : '', real(Number(t))];
}

function inTheirOrder(
  shape: Shape,
  nodes: readonly number[],
  position: (point: number) => Vec3,
): readonly number[] {
  if (nodes.length === 1) return nodes;
  const ours = rightHanded(shape, nodes, position);
  const { order } = quadratic(shape, UPRIGHTS_LAST[shape as keyof typeof UPRIGHTS_LAST]);
  return ours.map((_, k) => ours[order.indexOf(k)]);
}

function isotropicMaterials(deck: Deck): ValueOf<typeof MAT1>[] {
  return deck.cards(MAT1);
}

export class ElementWriter {
  /** The lines of the elements of each type and section. */
  private readonly groups = new Map<
    string,
    { type: string; section: (set: string) => string; lines: string[] }
  >();
  private readonly materials = new Map<unknown, string>();
  private readonly catalogue: Catalogue;
  private readonly ids = new Set<number>();
  /** The points of the elements, and whether each has rotations. */
  readonly turns = new Map<number, boolean>();

  constructor(
    private readonly deck: Deck,
    private readonly model: Model,
    private readonly remarks: Remarks,
  ) {
    this.catalogue = new Catalogue(deck);
  }

  private material(mid: unknown, needsShear: boolean): string {
    const card = this.catalogue.once(isotropicMaterials).find((one) => one.mid === mid);
    if (!card || this.catalogue.all('dependence', mid).length > 0)
      throw new Refusal('only a MAT1 without tables has an equivalent');
    const { e, g, nu, rho, a } = completed(card);
    refuseIf(needsShear && differs(2 * (1 + nu) * g, e), `MAT1 ${mid} does not have E = 2(1 + ν)G`);
    const lines = [
      `*MATERIAL, NAME=M${mid}`,
      '*ELASTIC',
      reals(e, needsShear || nu < 0.5 ? nu : 0),
    ];
    lines.push('*DENSITY', real(rho * this.model.parameters.massFactor), '*EXPANSION', real(a));
    this.materials.set(mid, lines.join('\n'));
    return `M${mid}`;
  }

  private section(type: string, card: CardObject, element: number): (set: string) => string {
    const { catalogue, model } = this;
    if (type === 'MASS') {
      const { m = 0, x, i, cid } = card as Partial<ValueOf<typeof CONM2>>;
      refuseIf(
        cid === -1 || [x, i].flat().some(Boolean),
        'an offset or a rotary inertia has no equivalent',
      );
      return (set) => `*MASS, ELSET=${set}\n${real(m * model.parameters.massFactor)}`;
    }
    const pid = model.elements.properties[element];
    if (type.startsWith('S')) {
      const property = catalogue
        .all('property', pid)
        .find((one) => /^P(SHELL|COMP)/.test(one.card));
      const [mid, options, data] = shellSection(card, property as CardObject);
      const name = this.material(mid, true);
      return (set) => `*SHELL SECTION, ELSET=${set}, MATERIAL=${name}${options}\n${data}`;
    }
    const name = this.material(model.elements.materials[element], type !== 'T3D2');
    if (type !== 'T3D2') return (set) => `*SOLID SECTION, ELSET=${set}, MATERIAL=${name}`;
    const { a, j, nsm } = card.card === 'CROD' ? catalogue.needed('property', pid, 'PROD') : card;
    refuseIf(j || nsm || !a, 'a truss has an area, and no J or NSM');
    return (set) => `*SOLID SECTION, ELSET=${set}, MATERIAL=${name}\n${real(Number(a))}`;
  }

  private put(
    id: number,
    type: string,
    section: (set: string) => string,
    points: readonly number[],
  ): void {
    refuseIf(this.ids.has(id), 'another element has its id: renumber the elements');
    this.ids.add(id);
    const key = `${type} ${section('')}`;
    const group = this.groups.get(key) ?? { type, section, lines: [] };
    this.groups.set(key, group);
    group.lines.push(idLines([id, ...points.map((point) => this.model.points.ids[point])]));
    for (const point of points)
      this.turns.set(point, /^S\d/.test(type) || (this.turns.get(point) ?? false));
  }

  add(element: number): void {
    const { elements, points } = this.model;
    const { card: name, shape, formulation } = elements.kinds[element];
    if (!formulation) return;
    const [id, nodes] = [elements.ids[element], nodesOf(elements, element)];
    const type = formulation === 'trilinearBrick' ? 'C3D8' : TYPES[`${name} ${nodes.length}`];
    if (!type) throw new Refusal(`with ${nodes.length} grids it has no equivalent in CalculiX`);
    const card = this.catalogue.needed('element', id, name);
    const theirs = inTheirOrder(shape as Shape, nodes, (point) => points.position(point));
    this.put(id, type, this.section(type, card, element), theirs);
    if (!ALIKE.includes(type))
      this.remarks.add('warn', `${name} ${type}`, () =>
        this.deck.problem(
          elements.entries[element],
          `becomes CalculiX's ${type}, which has its own formulation`,
        ),
      );
  }

  addSpring({ id, freedoms, stiffness, spring }: DirectElement): void {
    const isSpring = spring && stiffness && freedoms.every((freedom) => freedom % SLOTS < 3);
    refuseIf(
      !isSpring,
      'of the scalar and general elements, only a spring in translation has an equivalent',
    );
    const ends = freedoms.map(pointOf);
    const { points } = this.model;
    refuseIf(
      !ends.every((end) => points.isGrid(end) && points.isBasic(end)),
      'a spring needs grids with basic axes',
    );
    const data = `${freedoms.map((freedom) => (freedom % SLOTS) + 1)}\n${real(stiffness?.data[0] ?? 0)}`;
    this.put(id, `SPRING${ends.length}`, (set) => `*SPRING, ELSET=${set}\n${data}`, ends);
  }

  *lines(): Generator<string> {
    const groups = [...this.groups.values()].map((group, k) => ({ ...group, set: `E${k + 1}` }));
    for (const { type, set, lines } of groups)
      yield* [`*ELEMENT, TYPE=${type}, ELSET=${set}`, ...lines];
    yield* ['*ELSET, ELSET=EALL', ...groups.map(({ set }) => set)];
    yield* this.materials.values();
    for (const { section, set } of groups) yield section(set);
  }
}
