import { CRIGD1, CRIGD2, CRIGD3, CRIGDR } from '@strake/deck';
import { METHODS_TO_MSC } from './methods.ts';
import { PLATES_TO_MSC } from './plates.ts';
import { each, type Entries, oneRangeEach, rule, without } from './rule.ts';
import { SHELLS_TO_MSC } from './shells.ts';
import { SOLIDS_TO_MSC } from './solids.ts';

const ON_ONE_LINE = 6;

export const TO_MSC: Entries = [
  ...PLATES_TO_MSC,
  ...SHELLS_TO_MSC,
  ...SOLIDS_TO_MSC,
  ...METHODS_TO_MSC,
  ...each('CBAR BAROR', (card) => without(card, 'f')),
  ...each('CNGRNT', (_, { note }) => {
    note('it is only a hint for speed, and is left out');
    return [];
  }),
  ...each('PLOAD2', (card) => oneRangeEach(card, 'eids', ON_ONE_LINE)),
  ...each('PLOAD4', (card) =>
    card.eids ? oneRangeEach({ ...card, card: 'PLOAD2' }, 'eids', ON_ONE_LINE) : card,
  ),
  ...each('CRBE1 CRBE2 CRBE3 CRBAR CRROD CRTRPLT CRSPLINE', (card) => ({
    ...card,
    card: card.card.slice(1),
  })),
  ...rule(CRIGD1, ({ eid, ig, g }) => ({ card: 'RBE2', eid, gn: ig, cm: 123456, gm: g })),
  // An RBE2 has one list of components, so each further list takes a new element.
  ...rule(CRIGD2, ({ eid, ig, dependent = [] }, { catalogue }) =>
    [...new Set(dependent.map(({ c }) => c))].map((cm, k) => ({
      card: 'RBE2',
      eid: k === 0 ? eid : catalogue.freshId('element'),
      gn: ig,
      cm,
      gm: dependent.filter(({ c }) => c === cm).map(({ g }) => g),
    })),
  ),
  ...rule(CRIGD3, (card) => ({ ...card, card: 'RBE1' })),
  ...rule(CRIGDR, ({ eid, g, g1, c1 }) => ({ card: 'RROD', eid, ga: g, gb: g1, cmb: c1 })),
];
