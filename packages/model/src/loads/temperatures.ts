import {
  eachId,
  type IdList,
  listSize,
  TEMP,
  TEMPD,
  TEMPP1,
  TEMPP2,
  TEMPP3,
  TEMPRB,
  type ValueOf,
} from '@strake/deck';
import { mean } from '@strake/elements';
import type { Family } from '@strake/results';
import type { Points } from '../geometry/points.ts';
import { CardError, type Reading, Unresolved } from '../reading.ts';
import { meanPlateTemperature, type PlateTemperatures } from './plate-temperatures.ts';

export type ElementTemperatures = ValueOf<typeof TEMPRB> | PlateTemperatures;

const MOST_IN_RANGE = 10_000_000;

/** One set of temperatures. An element's own card beats TEMP, which beats TEMPD. */
export class TemperatureField {
  readonly atPoints = new Map<number, number>();
  readonly lines = new Map<number, ElementTemperatures>();
  readonly plates = new Map<number, ElementTemperatures>();
  elsewhere: number | undefined;
  /** The grids that were asked for and have no temperature. */
  readonly missing = new Set<number>();

  cardOf(family: Family, id: number): ElementTemperatures | undefined {
    if (family === 'shell') return this.plates.get(id);
    return family === 'rod' || family === 'bar' ? this.lines.get(id) : undefined;
  }

  /** The temperature at each grid of an element. */
  of(family: Family, id: number, nodes: readonly number[]): number[] {
    const card = this.cardOf(family, id);
    if (card)
      return card.card === 'TEMPRB'
        ? [card.ta, card.tb]
        : new Array<number>(nodes.length).fill(meanPlateTemperature(card));
    const temperatures = nodes.map((node) => this.atPoints.get(node) ?? this.elsewhere);
    if (!temperatures.includes(undefined)) return temperatures as number[];
    nodes.forEach((node, k) => temperatures[k] ?? this.missing.add(node));
    throw new Unresolved('a grid has no temperature');
  }

  meanOf(family: Family, id: number, nodes: readonly number[]): number {
    return mean(this.of(family, id, nodes));
  }
}

function enter(
  cards: Map<number, ElementTemperatures>,
  card: ElementTemperatures,
  ids: IdList,
): void {
  if (listSize(ids) > MOST_IN_RANGE)
    throw new CardError(`it may list at most ${MOST_IN_RANGE} elements`);
  for (const id of eachId(ids)) {
    if ((cards.get(id) ?? card) !== card)
      throw new CardError(`element ${id} has temperatures already in set ${card.sid}`);
    cards.set(id, card);
  }
}

export function readTemperatures(reading: Reading, points: Points): Map<number, TemperatureField> {
  const fields = new Map<number, TemperatureField>();
  const field = (id: number): TemperatureField => {
    const known = fields.get(id) ?? new TemperatureField();
    fields.set(id, known);
    return known;
  };
  reading.each(TEMPD, ({ sid, t }) => (field(sid).elsewhere = t));
  reading.each(TEMP, (card) => {
    const { atPoints } = field(card.sid);
    for (const { g, t } of card.points) {
      const point = points.point(g);
      if ((atPoints.get(point) ?? t) !== t)
        throw new CardError(`point ${g} has another temperature in set ${card.sid}`);
      atPoints.set(point, t);
    }
  });
  reading.each(TEMPRB, (card) => enter(field(card.sid).lines, card, [card.eid, ...card.eids]));
  for (const declaration of [TEMPP1, TEMPP2, TEMPP3]) {
    reading.each(declaration, (card) => {
      const { plates } = field(card.sid);
      meanPlateTemperature(card); // a faulty profile is this card's error, not its elements'
      enter(plates, card, [card.eid, ...card.eids]);
    });
  }
  return fields;
}

export function refuseMissingTemperatures(
  reading: Reading,
  points: Points,
  fields: ReadonlyMap<number, TemperatureField>,
): void {
  for (const [id, { missing }] of fields) {
    if (missing.size === 0) continue;
    const grids = Array.from(missing, (grid) => points.ids[grid]).sort((a, b) => a - b);
    const listed =
      grids.slice(0, 10).join(', ') + (grids.length > 10 ? ` and ${grids.length - 10} more` : '');
    reading.report({
      at: reading.deck.name,
      message: `temperature set ${id} has no TEMPD, and no TEMP for GRID ${listed}`,
    });
  }
}
