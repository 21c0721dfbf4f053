import type { CardObject } from '@strake/deck';
import { type Topology, TOPOLOGIES } from '@strake/results';

type ShapeName = keyof typeof TOPOLOGIES;

/** The shape of an element card, which needs no property to be known. */
export interface CardShape {
  readonly name: ShapeName;
  readonly topology: Topology;
  readonly dimension: 1 | 2 | 3;
  /** Where the corners are among the card's grids. */
  readonly corners: readonly number[];
}

/** The corners come first, unless their places are given. */
const TABLE: readonly (readonly [ShapeName, cards: string, corners?: number[]])[] = [
  ['line', 'CROD CONROD CTUBE CVISC CBAR CBEAM CBEND CELBOW'],
  ['triangle', 'CTRMEM CTRIA1 CTRIA2 CTRBSC CTRPLT CTRIA3 CTRIAR CTRIA6'],
  ['triangle', 'CTRIM6 CTRPLT1 CTRSHL', [0, 2, 4]],
  ['quadrilateral', 'CSHEAR CTWIST CQDMEM CQDMEM1 CQDMEM2 CQUAD1 CQUAD2 CQDPLT'],
  ['quadrilateral', 'CQUAD4 CQUADR CQUAD8 CIS2D4 CIS2D8 SURF4 SURF8'],
  ['tetrahedron', 'CTETRA'],
  ['pyramid', 'CPYRAM'],
  ['wedge', 'CPENTA CWEDGE'],
  ['hexahedron', 'CHEXA CHEXA1 CHEXA2 CIHEX1 CIS3D8 CIS3D20'],
  ['hexahedron', 'CIHEX2', [0, 2, 4, 6, 12, 14, 16, 18]],
  ['hexahedron', 'CIHEX3', [0, 3, 6, 9, 20, 23, 26, 29]],
];

function shape(name: ShapeName, places?: readonly number[]): CardShape {
  const topology = TOPOLOGIES[name];
  const corners = places ?? Array.from({ length: topology.corners }, (_, k) => k);
  return { name, topology, corners, dimension: name === 'line' ? 1 : topology.mirror ? 3 : 2 };
}

const SHAPES = new Map(
  TABLE.flatMap(([name, cards, corners]) =>
    cards.split(' ').map((card) => [card, shape(name, corners)]),
  ),
);
const CRACKS = [shape('triangle'), shape('quadrilateral')];

/** Absent for what may join coincident grids: springs, bushes, masses and rigid elements. */
export function shapeOf({ card, g }: CardObject): CardShape | undefined {
  if (card !== 'CDUM1') return SHAPES.get(card);
  const grids = g as readonly number[];
  return CRACKS[Number(grids.length === 4 || grids.length > 6)];
}

export function gridsOf({ g, ga, gb }: CardObject): readonly number[] {
  return (g ?? [ga, gb]) as number[];
}
