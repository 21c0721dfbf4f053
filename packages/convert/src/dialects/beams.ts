/** COSMIC has only the prismatic bar, with its section given by numbers. */
import {
  BAROR,
  BEAMOR,
  type CardObject,
  CBAR,
  CBEAM,
  type Deck,
  PBARL,
  PBEAM,
  PBEAML,
} from '@strake/deck';
import { barOfShape, beamOfShape, beamProperties } from '@strake/model';
import { refuseIf } from '../remarks.ts';
import {
  type Conversion,
  each,
  type Entries,
  lacking,
  reformulated,
  rule,
  without,
  type Written,
} from './rule.ts';

type Section = Omit<ReturnType<typeof barOfShape>, 'shearCentre'>;

function pbar({ pid, mid }: CardObject, section: Section): CardObject {
  const { A: a, I1: i1, I2: i2, I12: i12, J: j, nsm, stressPoints, shearFactors } = section;
  const [c, d, e, f] = stressPoints;
  const [k1, k2] = i12 === 0 ? shearFactors : [];
  return { card: 'PBAR', pid, mid, a, i1, i2, j, nsm, c, d, e, f, k1, k2, i12 };
}

function prismatic(
  card: CardObject,
  beam: ReturnType<typeof beamProperties>,
  { warn }: Conversion,
): CardObject {
  const { stations, ends, shearFactors } = beam;
  const sections = new Set(stations.map((station) => JSON.stringify({ ...station, at: 0 })));
  refuseIf(sections.size > 1, 'COSMIC has no tapered beam');
  const isOffset = ends.some(({ neutralAxis, nsmCentre }) =>
    [...neutralAxis, ...nsmCentre].some(Boolean),
  );
  refuseIf(isOffset, 'COSMIC has no beam whose centroid or mass lies off its shear centre');
  if (stations[0].I12 !== 0) warn('with I12, a PBAR is rigid in shear');
  return pbar(card, { ...stations[0], shearFactors, stressPoints: ends[0].stressPoints });
}

function typedSections(deck: Deck): Map<string, unknown> {
  return new Map(
    deck.cards(PBARL, PBEAM, PBEAML).map((card) => [`${card.card} ${card.pid}`, card]),
  );
}

/** The card with its defaults filled in. */
function typed<T>({ card, pid }: CardObject, { catalogue }: Conversion): T {
  return catalogue.once(typedSections).get(`${card} ${pid}`) as T;
}

function barSystems(deck: Deck): string {
  return deck.cards(BAROR, BEAMOR)[0]?.offt ?? 'GGG';
}

function bar(card: Written<typeof CBAR>, { catalogue }: Conversion): CardObject {
  const offt = card.offt ?? catalogue.once(barSystems);
  const isBasic = offt[0] === 'B' && !card.g0;
  const isTurned = isBasic && catalogue.systemOf(catalogue.needed('point', card.ga), 'cd');
  const isOffset = [card.wa, card.wb].some((w, end) => offt[1 + end] === 'O' && w?.some(Boolean));
  refuseIf(isTurned || isOffset, `COSMIC has no OFFT = ${offt}: use the grids' displacement axes`);
  return { ...without(card, 'offt'), card: 'CBAR', f: card.f ?? (card.g0 ? 2 : card.x && 1) };
}

export const BEAMS_TO_COSMIC: Entries = [
  ...rule(CBAR, bar),
  ...rule(CBEAM, (card, conversion) => {
    refuseIf(conversion.deck.kinds.has('BAROR'), "as a CBAR it would take the BAROR's defaults");
    const plain = bar(lacking(card, 'bit', 'sa', 'sb'), conversion);
    return reformulated(plain, 'as stiff, but with no inertia in twist', conversion);
  }),
  ...each('BAROR BEAMOR', (card, { deck }) => {
    refuseIf(
      card.card === 'BEAMOR' && deck.kinds.has('CBAR'),
      'as a BAROR it would act on the CBARs too',
    );
    return { ...without(card, 'offt'), card: 'BAROR' };
  }),
  ...rule(PBARL, (card, on) => pbar(card, barOfShape(typed(card, on)))),
  ...rule(PBEAM, (card, on) => prismatic(card, beamProperties(typed(card, on)), on)),
  ...rule(PBEAML, (card, on) => prismatic(card, beamOfShape(typed(card, on)), on)),
];
