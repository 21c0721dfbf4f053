import {
  CHEXA,
  CHEXA1,
  CHEXA2,
  CPENTA,
  CPYRAM,
  CTETRA,
  CWEDGE,
  PSOLID,
  type ValueOf,
} from '@strake/deck';
import { TOPOLOGIES } from '@strake/results';
import { inSolid } from '../materials/laws.ts';
import { type Reading, unsupported } from '../reading.ts';
import { type ElementCard, type ElementContext, propertyOf } from './collector.ts';
import { solidMaker } from './solid-sections.ts';

/** The formulations of each shape: on its corners, the same under ISOP = FULL, and with mid-sides. */
const MODERN = {
  tetrahedron: ['tetra4', 'tetra4', 'tetra10'],
  pyramid: ['pyramid5', 'pyramid5', 'pyramid13'],
  wedge: ['wedge6', 'plainWedge', 'wedge15'],
  hexahedron: ['brick8', 'trilinearBrick', 'brick20'],
} as const;

const CUT_INTO_TETRAHEDRA = [
  [CWEDGE, 'wedge', 'wedge'],
  [CHEXA1, 'hexahedron', 'hexa1'],
  [CHEXA2, 'hexahedron', 'hexa2'],
] as const;

const SCHEMES = ['REDUCED', 0, 'FULL', 1];

function readProperties(reading: Reading): Map<number, ValueOf<typeof PSOLID>> {
  return reading.byId([PSOLID], (card) => {
    if (card.fctn !== 'SMECH') throw unsupported(card.fctn, 'fctn');
    const remark = (cause: string, field: string): void =>
      reading.log.note(reading.deck.problem(card, cause, field));
    if (card.cordm !== 0) remark('stresses are given in basic axes', 'cordm');
    if (card.stress === 'GAUSS' || card.stress === 1)
      remark('stresses are given at the centre and the corners', 'stress');
    if (card.in !== undefined && card.in !== 'BUBBLE' && card.in !== 0) {
      remark('the element has its own rule of integration; only ISOP = FULL changes it', 'in');
    }
    if (card.isop !== undefined && !SCHEMES.includes(card.isop)) {
      const cause = `${card.isop} is neither FULL nor REDUCED, and is taken for a blank`;
      reading.log.warn(reading.deck.problem(card, cause, 'isop'));
    }
    return card.pid;
  });
}

export function readSolids(context: ElementContext): void {
  const { reading, elements } = context;
  const properties = readProperties(reading);
  const make = solidMaker(context);
  const modern = (
    card: ElementCard & { readonly g: readonly number[] },
    shape: keyof typeof MODERN,
  ): void => {
    const { mid, isop, cordm } = propertyOf(properties, card.pid ?? 0);
    const { corners } = TOPOLOGIES[shape];
    let midsides = 0;
    for (let k = corners; k < card.g.length; k++) if (card.g[k] > 0) midsides |= 1 << (k - corners);
    const name = MODERN[shape][midsides ? 2 : Number(isop === 'FULL' || isop === 1)];
    const grids = card.g.filter((id) => id > 0);
    make(elements.begin(card, 'solid', shape, grids), name, { mid, system: cordm, midsides });
  };
  reading.each(CHEXA, (card) => modern(card, 'hexahedron'));
  reading.each(CPENTA, (card) => modern(card, 'wedge'));
  reading.each(CPYRAM, (card) => modern(card, 'pyramid'));
  reading.each(CTETRA, (card) => {
    if (card.mid === undefined) return modern(card, 'tetrahedron');
    if (card.g.slice(4).some(Boolean))
      throw unsupported('a CTETRA with mid-side grids and no PSOLID');
    const element = elements.begin(card, 'solid', 'tetrahedron', card.g.slice(0, 4));
    element.is('tetra', element.material(card.mid, inSolid));
  });
  for (const [connection, shape, formulation] of CUT_INTO_TETRAHEDRA) {
    reading.each(connection, (card) => {
      const element = elements.begin(card, 'solid', shape, card.g);
      element.is(formulation, element.material(card.mid, inSolid));
    });
  }
}
