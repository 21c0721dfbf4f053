import { type Deck, MAT1, MAT2, MAT8, MATT1, MATT2, MATT8, type ValueOf } from '@strake/deck';
import { CardError, found, memoized, type Reading } from '../reading.ts';
import { type MaterialTable, readMaterialTables } from './tables.ts';

type Mat1 = ValueOf<typeof MAT1> & Record<'e' | 'g' | 'nu', number>;

/** A material card with its blanks derived and its tables applied. */
export type MaterialCard = Mat1 | ValueOf<typeof MAT2 | typeof MAT8>;

/** The element's temperature, asked for only when the material depends on it. */
export type Temperature = () => number;

export type MaterialCards = (id: number, temperature?: Temperature) => MaterialCard;

const DEPENDENCES = [MATT1, MATT2, MATT8];

export function variesWithTemperature({ kinds }: Deck): boolean {
  return DEPENDENCES.some(({ name }) => kinds.has(name));
}

/** E = 2(1 + ν)G gives one blank of the three. With E alone or G alone, the others are zero. */
function completed(card: ValueOf<typeof MAT1>): Mat1 {
  const { e, g, nu } = card;
  if (e === undefined && g === undefined) throw new CardError('it needs E or G');
  if (nu !== undefined && nu <= -1) throw new CardError('it must exceed -1', 'nu');
  if (nu !== undefined)
    return { ...card, e: e ?? 2 * (1 + nu) * (g ?? 0), g: g ?? (e ?? 0) / (2 * (1 + nu)), nu };
  return { ...card, e: e ?? 0, g: g ?? 0, nu: e && g ? e / (2 * g) - 1 : 0 };
}

/** A MATTi card names a table in the place of each field of its MATi that varies. */
function atTemperature(
  card: MaterialCard,
  dependence: object,
  table: (id: number) => MaterialTable,
  temperature: number,
): MaterialCard {
  const varied = (value: unknown, id: unknown): unknown => {
    if (Array.isArray(value)) return value.map((term, i) => varied(term, (id as number[])[i]));
    return id && typeof value === 'number' ? table(id as number)(temperature, value) : value;
  };
  const result: Record<string, unknown> = { ...card };
  for (const [field, id] of Object.entries(dependence)) {
    if (!['card', 'entry', 'mid'].includes(field)) result[field] = varied(result[field], id);
  }
  return result as MaterialCard;
}

export function readMaterialCards(reading: Reading): MaterialCards {
  const cards = reading.byId([MAT1, MAT2, MAT8], ({ mid }) => mid);
  const dependences = reading.byId(DEPENDENCES, ({ mid }) => mid);
  const table = readMaterialTables(reading);
  for (const [mid, dependence] of dependences) {
    const wanted = dependence.card.replace('MATT', 'MAT');
    if (cards.get(mid)?.card !== wanted) reading.fail(dependence, `no ${wanted} ${mid}`, 'mid');
  }
  const nominal = memoized((id): MaterialCard => {
    const card = found(cards.get(id), 'material', id);
    return card.card === 'MAT1' ? reading.on(card, () => completed(card)) : card;
  });
  return (id, temperature) => {
    const dependence = temperature && dependences.get(id);
    return dependence ? atTemperature(nominal(id), dependence, table, temperature()) : nominal(id);
  };
}
