import {
  type CardObject,
  CHEXA,
  CIHEX2,
  CPENTA,
  CTETRA,
  type Deck,
  PIHEX,
  PLOAD3,
  PSOLID,
} from '@strake/deck';
import { refuseIf } from '../remarks.ts';
import {
  type Conversion,
  each,
  type Entries,
  lacking,
  reformulated,
  refused,
  rule,
} from './rule.ts';

/** A CIHEX2 goes round its bottom face, its upright edges and its top. CHEXA's grid k is its [k]. */
const LAYER_BY_LAYER = [0, 2, 4, 6, 12, 14, 16, 18, 1, 3, 5, 7, 8, 9, 10, 11, 13, 15, 17, 19];
const BENDS = 'a trilinear brick with bending modes';
const LUMPED = 'its mass is lumped unless PARAM COUPMASS is set';

/** For solids that name their material: one new PSOLID for each material. */
function onNewProperty(names: string, modern: string, how: string): Entries {
  return each(names, (card, conversion) => {
    const { eid, mid, cid: cordm, g } = card;
    if (mid === undefined) return card;
    const pid = conversion.catalogue.madeOnce(
      'property',
      `PSOLID of ${mid} ${cordm ?? 0}`,
      (id) => [{ card: 'PSOLID', pid: id, mid, cordm }],
    );
    const solid = { card: modern, eid, pid, g };
    return how ? reformulated(solid, how, conversion) : solid;
  });
}

export const SOLIDS_TO_MSC: Entries = [
  ...onNewProperty('CTETRA', 'CTETRA', ''),
  ...onNewProperty('CWEDGE', 'CPENTA', 'one hybrid wedge, in place of tetrahedra'),
  ...onNewProperty('CHEXA1 CHEXA2', 'CHEXA', `${BENDS}, in place of tetrahedra`),
  ...onNewProperty('CIS3D8', 'CHEXA', BENDS),
  ...each('CIHEX1', (card, on) =>
    reformulated({ ...card, card: 'CHEXA' }, `${BENDS}; ${LUMPED}`, on),
  ),
  ...rule(CIHEX2, ({ eid, pid, g = [] }, conversion) => {
    const brick = { card: 'CHEXA', eid, pid, g: LAYER_BY_LAYER.map((k) => g[k]) };
    return reformulated(brick, `a quadratic brick with a linear dilatation; ${LUMPED}`, conversion);
  }),
  ...refused('CIHEX3', 'MSC has no brick on 32 grids'),
  ...rule(PIHEX, ({ pid, mid, cid }) => ({ card: 'PSOLID', pid, mid, cordm: cid })),
  ...each('MAT6', (card) => ({ ...card, card: 'MAT9' })),
  ...each('MATT6 MATT9', (card) => ({ ...card, card: 'MATT9' })),
  // PLOAD3 is positive outwards, and PLOAD4 inwards.
  ...rule(PLOAD3, ({ sid, p = 0, faces = [] }) =>
    faces.map(({ eid, g1, g2 }) => ({ card: 'PLOAD4', sid, eid, p1: -p, g: [g1, g2] })),
  ),
];

function onMaterial(legacy: string, corners: number, card: CardObject, on: Conversion): CardObject {
  const g = (card.g as number[]).filter(Boolean);
  refuseIf(g.length > corners, 'COSMIC has no such solid with mid-side grids');
  const mid = card.mid ?? on.catalogue.needed('property', card.pid, 'PSOLID').mid;
  const isIsotropic = (on.catalogue.all('material', mid)[0]?.card ?? 'MAT1') === 'MAT1';
  refuseIf(on.crosses && !isIsotropic, `COSMIC's ${legacy} takes only a MAT1`);
  return { card: legacy, eid: card.eid, mid, g };
}

function brickProperties(deck: Deck): ReadonlySet<number | undefined> {
  return new Set(deck.cards(CHEXA).map(({ pid }) => pid));
}

export const SOLIDS_TO_COSMIC: Entries = [
  ...rule(CTETRA, (card, conversion) => onMaterial('CTETRA', 4, card, conversion)),
  ...rule(CPENTA, (card, on) =>
    reformulated(onMaterial('CWEDGE', 6, card, on), 'tetrahedra, far stiffer in bending', on),
  ),
  ...rule(CHEXA, ({ eid, pid, g = [] }, conversion) => {
    const grids = g.filter(Boolean);
    const how = 'without bending modes it is far stiffer in bending; its mass is coupled';
    if (grids.length === 8)
      return reformulated({ card: 'CIHEX1', eid, pid, g: grids }, how, conversion);
    refuseIf(grids.length < 20, 'COSMIC has no brick with only some mid-side grids');
    const layered = LAYER_BY_LAYER.map((_, k) => g[LAYER_BY_LAYER.indexOf(k)]);
    const brick = { card: 'CIHEX2', eid, pid, g: layered };
    return reformulated(brick, 'a plain quadratic brick, whose mass is coupled', conversion);
  }),
  ...rule(PSOLID, ({ pid, mid, cordm = 0, fctn = 'SMECH' }, { catalogue }) => {
    refuseIf(fctn !== 'SMECH', `COSMIC has no FCTN = ${fctn}`);
    if (!catalogue.once(brickProperties).has(pid)) return [];
    const isTurned = cordm < 0 && catalogue.needed('material', mid).card !== 'MAT1';
    refuseIf(isTurned, "COSMIC has no material axes that are the element's own");
    return { card: 'PIHEX', pid, mid, cid: cordm > 0 ? cordm : undefined };
  }),
  ...each('MAT9 MATT9', (card) => ({
    ...lacking(card, 'heat'),
    card: card.card.replace('9', '6'),
  })),
];
