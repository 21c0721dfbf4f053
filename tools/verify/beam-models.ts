/** Writes the cards of beams, and solves a cantilever of them under loads at its tip. */
import { type Row, solved } from '../strake.ts';
import { card, deck, grid, type Point, real, repeat } from './decks.ts';

/** A, I1, I2 and J. */
export type Section = readonly [number, number, number, number];

/** A rectangle that is h deep in plane 1 and b wide, with Saint-Venant's series for J. */
export function rectangle(h: number, b: number): Section {
  const [long, short] = [Math.max(h, b), Math.min(h, b)];
  const series = repeat(20, (k) => 2 * k + 1).reduce(
    (sum, n) => sum + Math.tanh((n * Math.PI * long) / (2 * short)) / n ** 5,
    0,
  );
  const J = ((long * short ** 3) / 3) * (1 - (192 * short * series) / (Math.PI ** 5 * long));
  return [h * b, (b * h ** 3) / 12, (h * b ** 3) / 12, J];
}

/** A PBEAM of material 1 that tapers from one section to another, with the shear factor K. */
export function pbeam(id: number, K: number, a: Section, b: Section = a): string {
  const fields = ([A, I1, I2, J]: Section): string[] => [A, I1, I2, 0, J, 0].map(real);
  return card('PBEAM', id, 1, ...fields(a), 'NO', '1.', ...fields(b), real(K), real(K));
}

export function material(E: number, nu: number): string {
  return card('MAT1', 1, real(E), '', real(nu));
}

/** Grids 1 to n + 1, at fractions of the way along a line. The first is clamped. */
export function cantileverGrids(n: number, place: (t: number) => Point): string[] {
  return repeat(n + 1, (i) => grid(i + 1, place(i / n), i === 0 ? 123456 : ''));
}

/** CBEAMs of property 1 between those grids, each with the orientation of its middle. */
export function cbeams(n: number, orientation: (t: number) => Point): string[] {
  return repeat(n, (i) =>
    card('CBEAM', i + 1, 1, i + 1, i + 2, ...orientation((i + 0.5) / n).map(real)),
  );
}

/** The motions of a grid under a unit load on each of its six components in turn. */
export async function flexibilityAt(tip: number, bulk: Parameters<typeof deck>[2]): Promise<Row[]> {
  const loads = repeat(6, (i) =>
    card(
      i < 3 ? 'FORCE' : 'MOMENT',
      i + 1,
      tip,
      '',
      '1.',
      ...repeat(3, (k) => real(Number(k === i % 3))),
    ),
  );
  const subcases = repeat(6, (i) => [`SUBCASE ${i + 1}`, `LOAD=${i + 1}`]);
  return (await solved(deck(101, subcases, [...bulk, loads]))).rows('displacements', { grid: tip });
}
