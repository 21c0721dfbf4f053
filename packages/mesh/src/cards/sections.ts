/** Materials and properties, numbered from 1 in the order of the description. */
import type { CardObject } from '@strake/deck';
import { axesFrom, type Axes } from '@strake/linalg';
import type { Elements } from '../assembly.ts';
import { orderOf } from '../cells/forms.ts';
import type { Description, Material, Property } from '../description/description.ts';
import { eachEntry, flaw, named, within } from '../faults.ts';
import { CATALOGUES } from './catalogue.ts';

/** How some elements are written. */
export interface Section {
  readonly card: string;
  readonly type: Property['type'];
  /** The fields of every element besides its id and grids. */
  readonly fields: Readonly<Record<string, unknown>>;
  /** The cards that they need besides their materials. */
  readonly needs: readonly CardObject[];
}

function idsOf(entries: object): Map<string, number> {
  return new Map(Object.keys(entries).map((name, k) => [name, k + 1]));
}

export function materialCard(material: Material, mid: number): CardObject {
  const { alpha, ...rest } = material;
  return { card: 'e' in material ? 'MAT1' : 'MAT8', mid, ...rest, a: alpha };
}

export function checkMaterials({ materials, properties }: Description): void {
  const known = new Map(Object.entries(materials));
  eachEntry('properties', properties, (property) => {
    if (property.type === 'laminate') {
      property.plies.forEach((ply, k) =>
        within(['plies', k, 'material'], () => named(known, ply.material, 'material')),
      );
    } else if (!('e' in within(['material'], () => named(known, property.material, 'material')))) {
      throw flaw('an orthotropic material needs a laminate, which may have one ply', 'material');
    }
  });
}

/** A laminate's 0° is the x axis of a system, whose id is this much more than its PID. */
const LAMINATE_SYSTEMS = 100;

function laminate(
  { plies, direction }: Extract<Property, { type: 'laminate' }>,
  pid: number,
  mids: Map<string, number>,
): Pick<Section, 'fields' | 'needs'> {
  const [x, , z] = (axesFrom(direction, [0, 1, 0]) ?? axesFrom(direction, [1, 0, 0])) as Axes;
  const cid = LAMINATE_SYSTEMS + pid;
  const layers = plies.map(({ material, thickness, angle }) => ({
    mid: mids.get(material),
    t: thickness,
    theta: angle,
  }));
  return {
    fields: { pid, mcid: cid },
    needs: [
      { card: 'PCOMP', pid, plies: layers },
      { card: 'CORD2R', cid, a: [0, 0, 0], b: z, c: x },
    ],
  };
}

type Plain = Exclude<Property, { type: 'laminate' }>;

/** A legacy element's property card has its name, with P for C. */
function propertyCards(
  property: Plain,
  card: string,
  pid: number,
  mid: number,
  isTip: boolean,
): CardObject[] {
  const own = { card: card.replace('C', 'P'), pid, mid };
  if (property.type === 'rod') return [{ ...own, a: property.area, j: property.j }];
  if (property.type === 'bar')
    return [{ ...own, a: property.area, i1: property.i1, i2: property.i2, j: property.j }];
  if (property.type === 'solid')
    return [{ ...own, card: card.startsWith('CIHEX') ? 'PIHEX' : 'PSOLID' }];
  const { type, thickness: t } = property;
  switch (card) {
    case 'CDUM1':
      return [
        { card: 'ADUM1', ng: 8, nc: 0, np: 3, nd: 3 },
        { ...own, t, gamma: isTip ? 0.5 : 2, plane: type === 'membrane' ? 'STRESS' : 'STRAIN' },
      ];
    case 'CTRIM6':
      return [{ ...own, t: [t, t, t] }];
    case 'CTRSHL':
      return [
        { card: 'PTRSHL', pid, mid1: mid, t: [t, t, t], mid2: mid, i: Array(3).fill(t ** 3 / 12) },
      ];
  }
  if (!/^C(QUAD[48]|TRIA[36])$/.test(card)) return [{ ...own, t }];
  const bending =
    type === 'shell' ? { mid2: mid, mid3: mid } : type === 'membrane' ? {} : { mid2: -1 };
  return [{ card: 'PSHELL', pid, mid1: mid, t, ...bending }];
}

/** What elements are, when their property is a card from elsewhere. */
function presumedType({ form }: Elements): Property['type'] {
  if (form.kind === 'tip') return 'membrane';
  return form.dimension === 1 ? 'bar' : form.dimension === 2 ? 'shell' : 'solid';
}

function cardOf({ form }: Elements, type: Property['type'], { dialect }: Description): string {
  const card = CATALOGUES[dialect][type][form.kind]?.[orderOf(form) - 1];
  if (card) return card;
  if (form.kind === 'tip')
    throw flaw(
      'the crack-tip element needs a membrane or plane-strain property, or give the rosette another singularity',
    );
  if (!Object.values(CATALOGUES).some((catalogue) => catalogue[type][form.kind]))
    throw flaw(`a ${form.kind} cannot take a ${type} property`);
  throw flaw(
    `the ${dialect} dialect has no card for a ${orderOf(form) === 2 ? 'quadratic' : 'linear'} ${type} ${form.kind}`,
  );
}

/** The crack-tip elements of a property have a PID of their own, after those of all the properties. */
export function sectionOf(elements: Elements, description: Description): Section {
  const { properties, materials, dialect } = description;
  const pids = idsOf(properties);
  const hasNoProperty = (card: string): boolean => dialect === 'cosmic' && /WEDGE|TETRA/.test(card);
  if (typeof elements.property === 'number') {
    if (elements.property <= 2 * pids.size)
      throw flaw(`PIDs up to ${2 * pids.size} are kept for the properties described`);
    const type = presumedType(elements);
    const card = cardOf(elements, type, description);
    return {
      card,
      type,
      fields: { [hasNoProperty(card) ? 'mid' : 'pid']: elements.property },
      needs: [],
    };
  }
  const isTip = elements.form.kind === 'tip';
  const pid = named(pids, elements.property, 'property') + (isTip ? pids.size : 0);
  const [property, mids] = [properties[elements.property], idsOf(materials)];
  const { type } = property;
  const card = cardOf(elements, type, description);
  if (type === 'laminate') return { card, type, ...laminate(property, pid, mids) };
  const mid = named(mids, property.material, 'material');
  if (hasNoProperty(card)) return { card, type, fields: { mid }, needs: [] };
  const orientation =
    type === 'bar' ? { x: property.direction, f: dialect === 'cosmic' ? 1 : undefined } : {};
  return {
    card,
    type,
    fields: { pid, ...orientation },
    needs: propertyCards(property, card, pid, mid, isTip),
  };
}
