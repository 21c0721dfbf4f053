/** The words in which a field's meaning under a move, a mirror or a change of units is told. */
import type { CardObject, IdList } from '@strake/deck';
import { length, type Vec3 } from '@strake/linalg';
import { type Dimension, Refusal, type Site, tidy } from './setting.ts';

/** A field's new value. It is called for a blank too, and returns what it was given if that stays. */
export type Meaning = (value: never, site: Site) => unknown;

/** For what concerns several fields. It sees the card after their own meanings. */
export type Rule = (card: CardObject, site: Site) => CardObject | CardObject[];

/** A key may name several fields, parted by blanks. Ids, counts and words need no meaning. */
export type Meanings = Readonly<Record<string, Meaning>>;

/** Cards, parted by blanks, and what their fields mean. */
export type Row = readonly [cards: string, fields: Meanings, rule?: Rule];

export type Real = number | null | undefined;
export type Reals = readonly Real[];

export function apply(meaning: Meaning, value: unknown, site: Site): unknown {
  return meaning(value as never, site);
}

export function multiplied(value: Real, factor: number): Real {
  if (!value || factor === 1) return value;
  return factor === -1 ? -value : tidy(value * factor);
}

/** A number, or each of several, times a factor. */
export function scaledBy(factor: (site: Site) => number): Meaning {
  return (value: Real | Reals, site) => {
    if (value === undefined || value === null) return value;
    return typeof value === 'number'
      ? multiplied(value, factor(site))
      : value.map((one) => multiplied(one, factor(site)));
  };
}

/** A quantity by its powers of length, force, time and temperature. */
export function quantity(length: number, force = 0, time = 0, temperature = 0): Meaning {
  const dimension: Dimension = [length, force, time, temperature];
  return scaledBy(({ setting }) => setting.scale(dimension));
}

/** Mass, F T²/L, times a power of length. */
export const mass = (power = 0): Meaning => quantity(power - 1, 1, 2);

/** A pure number, or a field that the card's rule sees to. */
export const SAME: Meaning = (value) => value;
export const LENGTH = quantity(1);
export const AREA = quantity(2);
export const SECOND_MOMENT = quantity(4);
export const FORCE = quantity(0, 1);
export const MOMENT = quantity(1, 1);
export const STRESS = quantity(-2, 1);
export const FREQUENCY = quantity(0, 0, -1);
export const EXPANSION = quantity(0, 0, 0, -1);

/** A temperature. A blank stays blank. */
export const TEMPERATURE: Meaning = (value: Real, { setting: { change } }) => {
  const isSame =
    value === undefined || value === null || (change.units[3] === 1 && change.zero === 0);
  return isSame ? value : tidy(Number((value * change.units[3] + change.zero).toFixed(10)));
};

/** The same meaning, for a field whose blank is this number. */
export function blankIs(number: number, meaning: Meaning): Meaning {
  return (value: Real, site) => {
    const made = apply(meaning, value ?? number, site);
    return made === (value ?? number) ? value : made;
  };
}

export const TEMPERATURE_OR_ZERO = blankIs(0, TEMPERATURE);

/** The same meaning, with the sign changed by a mirror. */
export function odd(meaning: Meaning): Meaning {
  return (value, site) =>
    apply(
      scaledBy(() => (site.setting.mirrors ? -1 : 1)),
      meaning(value, site),
      site,
    );
}

/** An angle about a surface's normal. */
export const ANGLE = odd(SAME);

/** Several numbers, whose meanings come round in turn. */
export function inTurn(...meanings: Meaning[]): Meaning {
  return (values: Reals | undefined, site) =>
    values?.map((value, k) => apply(meanings[k % meanings.length], value, site));
}

/** A field that a mirror, or a change of units, is not known to keep right unless it is blank or zero. */
export function refusedBy(what: 'mirrors' | 'scales', cause: string, otherwise = SAME): Meaning {
  return (value, site) => {
    if (site.setting[what] && [value].flat().some(Boolean)) throw new Refusal(cause);
    return otherwise(value, site);
  };
}

/** Three components, of which a blank is zero. */
export function triple(make: (given: Vec3, site: Site) => Vec3): Meaning {
  return (value: Reals | undefined, site) => {
    const given: Vec3 = [value?.[0] ?? 0, value?.[1] ?? 0, value?.[2] ?? 0];
    const made = make(given, site);
    if (made.every((x, i) => x === given[i])) return value;
    const noise = 1e-13 * length(made);
    return made.map((x, i) =>
      Math.abs(x) === Math.abs(given[i]) ? x + 0 : Math.abs(x) < noise ? 0 : tidy(x),
    );
  };
}

const idIn = ({ owner }: Site, key: string): number => (owner[key] ?? 0) as number;

/** Coordinates, or a vector or a pseudo-vector, in the system that another field names. */
export const position = (system: string): Meaning =>
  triple((x, site) => site.setting.position(x, idIn(site, system)));
export const direction = (system: string): Meaning =>
  triple((x, site) => site.setting.vector(x, idIn(site, system)));
export const axis = (system: string): Meaning =>
  triple((x, site) => site.setting.vector(x, idIn(site, system), true));

/** A system that is there for its axes: where it is the basic one, a turned copy takes its place. */
export const AXES: Meaning = (system: number | undefined, { setting }) =>
  system === 0 && setting.turns ? setting.turnedBasic() : system;

/** Components of the points that other fields name. */
export function componentsOf(key: string): Meaning {
  return (components: number | undefined, { owner, setting }) => {
    for (const entry of setting.turns && components ? [(owner[key] ?? []) as IdList].flat() : []) {
      for (const point of setting.bulk.ids('point').within(entry))
        setting.bind(point, components ?? 0);
    }
    return components;
  };
}

/** One component that stands in an equation, so that it must keep its very direction. */
export function componentOf(key: string): Meaning {
  return (component: number | undefined, site) => {
    if (component) site.setting.freedom(idIn(site, key), component);
    return component;
  };
}

/** The items in another order, less the blanks at the end. */
export function permuted<T>(items: readonly T[], order: readonly number[]): T[] {
  const made = order.map((place) => items[place]);
  return made.slice(0, made.findLastIndex((item) => item !== undefined && item !== null) + 1);
}
