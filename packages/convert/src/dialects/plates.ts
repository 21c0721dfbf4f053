/** The legacy plates and membranes, as modern shells. */
import * as cards from '@strake/deck';
import type { CardObject, Deck } from '@strake/deck';
import { type PlateProperty, plateProperty } from '@strake/model';
import { refuseIf } from '../remarks.ts';
import { type Conversion, each, type Entries, reformulated, rule } from './rule.ts';

const { PQDPLT, PQUAD1, PQUAD2, PTRBSC, PTRIA1, PTRIA2, PTRIM6, PTRPLT, PTRPLT1, PTRSHL } = cards;
const { CTRIM6, CTRPLT1, CTRSHL, GRID } = cards;

const PROPERTIES = [
  PTRIA1,
  PTRIA2,
  PQUAD1,
  PQUAD2,
  PTRBSC,
  PTRPLT,
  PQDPLT,
  PTRIM6,
  PTRPLT1,
  PTRSHL,
];
const ROUND_THE_EDGE = [0, 2, 4, 1, 3, 5];
/** Decks give a tapered plate's inertias to a few digits. */
const PROPORTIONAL = 1e-3;

function typedProperties(deck: Deck): Map<string, Parameters<typeof plateProperty>[0]> {
  return new Map(deck.cards(...PROPERTIES).map((card) => [`${card.card} ${card.pid}`, card]));
}

function layersOf(name: string, pid: unknown, { catalogue }: Conversion): PlateProperty {
  const original = catalogue.needed('property', pid, name).pid;
  const typed = catalogue.once(typedProperties).get(`${name} ${original}`);
  return plateProperty(typed as NonNullable<typeof typed>);
}

/** At each corner. A plate that only bends is as thick as the solid one of its inertia. */
function thicknesses({ membrane, bending }: PlateProperty): readonly number[] {
  return membrane?.sizes ?? bending?.sizes.map((inertia) => Math.cbrt(12 * inertia)) ?? [];
}

/** A PSHELL has 12I/T³ and TS/T, each one value for the whole element. */
function pshell(card: CardObject, conversion: Conversion): CardObject {
  const layers = layersOf(card.card, card.pid, conversion);
  const { membrane, bending, shear, nsm, fibres } = layers;
  const t = thicknesses(layers);
  const ratio = (sizes: readonly number[], of: (t: number) => number): number => {
    const ratios = sizes.map((size, k) => size / of(t[k]));
    const varies = ratios.some((one) => Math.abs(one / ratios[0] - 1) > PROPORTIONAL);
    refuseIf(varies, 'its layers taper differently, and a PSHELL tapers as a whole');
    return Number(ratios[0].toPrecision(12));
  };
  // On six grids, a plate that only bends has the mass of its thickness.
  const hasDensity = membrane || t.length > 1;
  const isSolid = card.card.endsWith('2');
  return {
    card: 'PSHELL',
    pid: card.pid,
    mid1: membrane?.mid,
    t: Number(t[0].toPrecision(12)),
    mid2: bending && (hasDensity ? bending.mid : massless(bending.mid, conversion)),
    bending: bending && ratio(bending.sizes, (depth) => depth ** 3 / 12),
    mid3: shear?.mid,
    shear: shear && ratio(shear.sizes, (depth) => depth),
    nsm: nsm || undefined,
    ...(bending && !isSolid && { z1: fibres[0], z2: fibres[1] }),
  };
}

/** Without a membrane COSMIC counts no density, and MSC that of the bending material. */
export function massless(mid: number, { catalogue, note }: Conversion): number {
  const copy = catalogue.materialWith(mid, { rho: 0 });
  if (copy !== mid) note('it has no membrane, so it takes a copy of its material without density');
  return copy;
}

function shells(names: string, modern: string, how: string): Entries {
  return each(names, ({ eid, pid, g, th }, conversion) =>
    reformulated({ card: modern, eid, pid, g, theta: th || undefined }, how, conversion),
  );
}

/** The ends of the side of each mid-side grid. */
function sidesOfMidsides(deck: Deck): Map<number | undefined, number[]> {
  const sides = deck
    .cards(CTRIM6, CTRPLT1, CTRSHL)
    .flatMap(({ g }) =>
      [1, 3, 5].map((k): [number, number[]] => [g[k], [g[k - 1], g[(k + 1) % 6]]]),
    );
  return new Map(sides);
}

const AXES = 'stresses are along the bisector of its diagonals, not side 1-2';

export const PLATES_TO_MSC: Entries = [
  ...shells('CTRMEM', 'CTRIA3', 'the same constant strain, but its mass may be coupled'),
  ...shells('CQDMEM CQDMEM1 CQDMEM2 CIS2D4', 'CQUAD4', `a membrane with bending modes; ${AXES}`),
  ...shells('CTRIA1 CTRIA2 CTRBSC CTRPLT', 'CTRIA3', 'a discrete Kirchhoff-Mindlin plate'),
  ...shells('CQUAD1 CQUAD2 CQDPLT', 'CQUAD4', `a discrete Kirchhoff-Mindlin plate; ${AXES}`),
  ...shells('CIS2D8', 'CQUAD8', 'a quadratic membrane with assumed strains, and other stress axes'),
  ...rule([CTRIM6, CTRPLT1, CTRSHL], ({ card, eid, pid, g = [], th }, conversion) => {
    const t = thicknesses(layersOf(card.replace('C', 'P'), pid ?? eid, conversion));
    const grids = ROUND_THE_EDGE.map((k) => g[k]);
    const shell = { card: 'CTRIA6', eid, pid, g: grids, theta: th || undefined };
    const tapered = new Set(t).size > 1 ? { ...shell, t } : shell;
    return reformulated(tapered, 'a quadratic shell with assumed strains', conversion);
  }),
  ...rule(PROPERTIES, pshell),
  ...each('PTRMEM PQDMEM PQDMEM1 PQDMEM2 PIS2D4 PIS2D8', ({ card, pid, mid, t, nsm }, on) => {
    const isMatrix = card.startsWith('PIS') && on.catalogue.needed('material', mid).card === 'MAT8';
    refuseIf(isMatrix, 'its MAT8 holds the matrix of a MAT2: write it as one');
    return { card: 'PSHELL', pid, mid1: mid, t, nsm };
  }),
  // COSMIC never looks at where a mid-side grid is, so old decks leave its coordinates blank.
  ...rule(GRID, (card, { catalogue, note }) => {
    const side = catalogue.once(sidesOfMidsides).get(card.id);
    if (!side || card.x) return card;
    const ends = side.map((id) => catalogue.needed('point', id));
    refuseIf(
      [card, ...ends].some((grid) => catalogue.systemOf(grid, 'cp')),
      'a mid-side grid needs coordinates',
    );
    const [a, b] = ends.map(({ x }) => (x ?? []) as (number | null)[]);
    note('a mid-side grid without coordinates is put at the middle of its side');
    return { ...card, x: [0, 1, 2].map((i) => ((a[i] ?? 0) + (b[i] ?? 0)) / 2) };
  }),
];
