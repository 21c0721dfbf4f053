import type { TEMPP1, TEMPP2, TEMPP3, ValueOf } from '@strake/deck';
import { fibreHeight, type FreeStrain, mean, type ShellSection, type Wall } from '@strake/elements';
import { CardError, unsupported } from '../reading.ts';

export type PlateTemperatures = ValueOf<typeof TEMPP1 | typeof TEMPP2 | typeof TEMPP3>;

type Station = readonly [depth: number, temperature: number];

/** A TEMPP3's profile, at depths from −½ to ½. It ends at the last height that is given and not 0. */
function profileOf({ profile }: ValueOf<typeof TEMPP3>): Station[] {
  const count =
    Math.floor(profile.findLastIndex((value, k) => k % 2 === 0 && Boolean(value)) / 2) + 1;
  const endsAtZero = (profile[2 * count - 2] ?? 0) < 0 && profile[2 * count] === 0;
  const stations = Array.from({ length: count + Number(endsAtZero) }, (_, k): Station => [
    profile[2 * k] ?? 0,
    profile[2 * k + 1] ?? 0,
  ]);
  if (stations.length < 2 || stations.some(([z], k) => k > 0 && z <= stations[k - 1][0]))
    throw new CardError('it needs two heights or more, and they must rise');
  const [bottom, top] = [stations[0][0], stations[stations.length - 1][0]];
  return stations.map(([z, T]) => [(z - bottom) / (top - bottom) - 0.5, T]);
}

/** ∫ T ζⁿ dζ through the depth, by Simpson's rule, which is exact on each straight piece. */
function depthMoment(stations: readonly Station[], n: 0 | 1): number {
  return stations.slice(1).reduce((total, [b, Tb], k) => {
    const [a, Ta] = stations[k];
    return total + ((b - a) / 6) * (Ta * a ** n + 2 * (Ta + Tb) * ((a + b) / 2) ** n + Tb * b ** n);
  }, 0);
}

function temperatureAt(stations: readonly Station[], depth: number): number {
  const k = Math.max(
    0,
    stations.slice(0, -1).findLastIndex(([z]) => z <= depth),
  );
  const [[a, Ta], [b, Tb]] = [stations[k], stations[k + 1]];
  return Ta + ((Tb - Ta) * (depth - a)) / (b - a);
}

export function meanPlateTemperature(card: PlateTemperatures): number {
  return card.card === 'TEMPP3' ? depthMoment(profileOf(card), 0) : card.tbar;
}

/** The straight profile that comes nearest to causing a TEMPP2's moments. */
function impliedGradient(
  [mx, my]: readonly number[],
  { perGradient }: Wall,
  ratio: number,
): number {
  const perUnit = ratio ** 3 * (perGradient[3] + perGradient[4]);
  return perUnit === 0 ? 0 : -(mx + my) / perUnit;
}

/** What a card says of the temperature through a plate, beyond its mean. A membrane feels none of it. */
export function acrossPlate(
  card: PlateTemperatures,
  { wall, taper, resultAxis }: ShellSection,
): Partial<FreeStrain> {
  if (!wall.bending) return {};
  if (wall.laminate && card.card !== 'TEMPP1') throw unsupported(`${card.card} on a laminate`);
  const ratio = taper ? mean(taper) : 1;
  const t = ratio * wall.thickness;
  const heights = wall.fibres.map((_, k) => fibreHeight(wall, k, ratio) - ratio * wall.middle);
  const average = meanPlateTemperature(card);
  const beyond = (gradient: number, given: readonly (number | undefined)[]): number[] =>
    heights.map((z, k) => (given[k] === undefined ? 0 : given[k] - average - gradient * z));
  if (card.card === 'TEMPP3') {
    const stations = profileOf(card);
    const gradient = (12 * depthMoment(stations, 1)) / t;
    return {
      gradients: [gradient],
      excess: beyond(
        gradient,
        heights.map((z) => temperatureAt(stations, z / t)),
      ),
    };
  }
  const given = card.t1 || card.t2 ? [card.t1, card.t2] : [];
  if (card.card === 'TEMPP2') {
    if (resultAxis !== 0 && resultAxis !== 'bisector')
      throw unsupported('TEMPP2 with stress axes from SCSID');
    return {
      moments: card.m.map((moment) => -moment),
      excess: beyond(impliedGradient(card.m, wall, ratio), given),
    };
  }
  const excess = beyond(card.tprime, given);
  const noise = 1e-3 * (Math.abs(average) + Math.abs(card.tprime * t));
  if (wall.laminate && excess.some((T) => Math.abs(T) > noise))
    throw unsupported('on a laminate, a T1 or T2 off the straight profile of its TEMPP1');
  return { gradients: [card.tprime], excess };
}
