import type { Order } from '../cells/forms.ts';
import type { Divisions } from '../description/values.ts';
import { within } from '../faults.ts';
import { stationsOf } from '../geometry/stations.ts';

/** What every shape is told. */
export interface Context {
  readonly order: Order;
  readonly refine: number;
  /** Where CSV files are sought. */
  readonly folder: string;
  warn(message: string): void;
}

/** The stations in each of so many directions. One `divisions` serves them all. */
export function stationsEachWay(
  divisions: Divisions | Divisions[],
  ways: number,
  { refine }: Context,
): number[][] {
  const each = Array.isArray(divisions) ? divisions : Array<Divisions>(ways).fill(divisions);
  return within(['divisions'], () => each.map((one) => stationsOf(one, refine)));
}

/** `x0` and `x1` for x. */
export function endNames(letters: string): string[][] {
  return [...letters].map((letter) => [`${letter}0`, `${letter}1`]);
}
