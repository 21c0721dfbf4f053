import type { TEMPP1, TEMPP2, TEMPP3, ValueOf } from '@strake/deck';
import {
  fibreHeight,
  type FreeStrain,
  mean,
  type SectionOf,
  type ShellSection,
  type Wall,
} from '@strake/elements';
import { CardError, unsupported } from '../reading.ts';

export type PlateTemperatures = ValueOf<typeof TEMPP1 | typeof TEMPP2 | typeof TEMPP3>;

type Station = readonly [depth: number, temperature: number];

/** A TEMPP3's profile, at depths from −½ to ½. It ends at the last height that is given and not 0. */
function profileOf({ profile }: ValueOf<typeof TEMPP3>): { stations: Station[]; span: number } {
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
  const span = top - bottom;
  return { stations: stations.map(([z, T]) => [(z - bottom) / span - 0.5, T]), span };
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
  return card.card === 'TEMPP3' ? depthMoment(profileOf(card).stations, 0) : card.tbar;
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

/** The heights of the fibres over the middle. A six-grid triangle's corners have their own, which follow. */
function fibreHeights(section: ShellSection, ratio: number): number[] {
  const { wall, layers } = section as ShellSection & Partial<SectionOf<'trshl'>>;
  const own = wall.fibres.map((_, k) => fibreHeight(wall, k, ratio) - ratio * wall.middle);
  const corners = layers?.fibres;
  return corners ? [...own, ...own.map((z, k) => mean(corners.map((pair) => pair[k] ?? z)))] : own;
}

/**
 * As in NASTRAN, the gradient is that of the profile over its own heights. A solid plate has the
 * profile's ends at its faces. A sandwich's thickness is not its depth, so there the heights stand.
 */
function ofProfile(
  card: ValueOf<typeof TEMPP3>,
  section: ShellSection,
  ratio: number,
): Partial<FreeStrain> {
  const { thickness, inertia } = section.wall;
  const { stations, span } = profileOf(card);
  const isSolid = Math.abs((12 * inertia) / thickness ** 3 - 1) < 0.01;
  const depth = isSolid ? ratio * thickness : span;
  const [average, gradient] = [depthMoment(stations, 0), (12 * depthMoment(stations, 1)) / span];
  return {
    gradients: [gradient],
    excess: fibreHeights(section, ratio).map(
      (z) => temperatureAt(stations, z / depth) - average - gradient * z,
    ),
  };
}

/** What a card says of the temperature through a plate, beyond its mean. A membrane feels none of it. */
export function acrossPlate(card: PlateTemperatures, section: ShellSection): Partial<FreeStrain> {
  const { wall, taper, resultAxis } = section;
  if (!wall.bending) return {};
  if (wall.laminate && card.card !== 'TEMPP1') throw unsupported(`${card.card} on a laminate`);
  const ratio = taper ? mean(taper) : 1;
  if (card.card === 'TEMPP3') return ofProfile(card, section, ratio);
  const [t, average] = [ratio * wall.thickness, card.tbar];
  const heights = fibreHeights(section, ratio);
  const named = heights.slice(-2);
  // T1 and T2 are at the property's fibres. A six-grid triangle's centroid has the lower face first.
  const beyond = (gradient: number, given: readonly (number | undefined)[]): number[] => {
    const excess = named.map((z, k) =>
      given[k] === undefined ? 0 : given[k] - average - gradient * z,
    );
    if (heights.length === 2) return excess;
    return [...(named[0] > named[1] ? excess.toReversed() : excess), ...excess];
  };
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
