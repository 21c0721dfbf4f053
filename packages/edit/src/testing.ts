/** For the tests: edits a deck in memory, and compares its answer with the one that physics predicts. */
import { type Deck, readDeck } from '@strake/deck';
import { memoryInput } from '@strake/filter';
import { BASIC_AXES, outOf, times, type Vec3, vec3At } from '@strake/linalg';
import { cellAt, type Results } from '@strake/results';
import { editDeck, type Edits } from './edit.ts';
import type { Change } from './meanings/setting.ts';

/** Statements and cards are parted by line ends or semicolons. */
export function deckOf(text: string, name = 'a.bdf'): Deck {
  return readDeck(memoryInput(name, text.trim().replace(/\s*[;\n]\s*/g, '\n')));
}

export function edited(deck: Deck, edits: Edits): Deck {
  return readDeck(memoryInput('edited', editDeck(deck, edits)), { dialect: deck.dialect });
}

export function rowsOf({ tables }: Results, name: string): Record<string, number>[] {
  const table = tables.get(name);
  return Array.from({ length: table?.rows ?? 0 }, (_, i) =>
    Object.fromEntries(
      [...(table?.columns ?? [])].map(([key, column]) => [key, cellAt(column, i) as number]),
    ),
  );
}

/** The translations or rotations of the grids, in basic axes, by subcase and grid. */
export function motions(results: Results, kind: 't' | 'r'): Map<string, Vec3> {
  const { ids, axes } = results.mesh.grids;
  const places = new Map([...ids].map((id, k) => [id, 9 * k]));
  const found = new Map<string, Vec3>();
  for (const row of rowsOf(results, 'displacements')) {
    const at = places.get(row.grid);
    if (at === undefined) continue;
    const [x, y, z] = axes ? [0, 3, 6].map((k) => vec3At(axes, at + k)) : BASIC_AXES;
    found.set(
      `${row.subcase} ${row.grid}`,
      outOf([x, y, z], [row[`${kind}1`], row[`${kind}2`], row[`${kind}3`]]),
    );
  }
  return found;
}

function misfitOf(wanted: readonly number[], got: readonly number[], least = 0): number {
  const size = wanted.reduce((most, value) => Math.max(most, Math.abs(value)), least) || 1;
  return wanted.length === got.length
    ? wanted.reduce((most, value, k) => Math.max(most, Math.abs(value - got[k]) / size), 0)
    : Infinity;
}

/** Stresses that need no axes, and so keep their values whatever the order of the rows. */
const STRESSES = {
  'rod-stresses': 'axial',
  'bar-stresses': 'max',
  'shear-stresses': 'max',
  'shell-stresses': 'von_mises',
  'solid-stresses': 'von_mises',
};

/** How far each kind of result is from the old one after the change, relative to the largest of its kind. */
export function misfits(
  before: Results,
  after: Results,
  change: Change,
  gridOf = (id: number): number => id,
): Record<string, number> {
  const [L, F, T] = change.units;
  const scalars = (table: string, column: string, factor: number): [number[], number[]] => {
    const [old, made] = [before, after].map((one) =>
      rowsOf(one, table)
        .map((row) => row[column] ?? 0)
        .sort((a, b) => a - b),
    );
    return [old.map((value) => factor * value), made];
  };
  if (before.tables.has('eigenvalues'))
    return { eigenvalues: misfitOf(...scalars('eigenvalues', 'eigenvalue', T ** -2)) };
  const moved = (kind: 't' | 'r', factor: number): number => {
    const [old, made] = [motions(before, kind), motions(after, kind)];
    const wanted = [...old.values()].flatMap((u) => times(factor, outOf(change.axes, u)));
    const got = [...old.keys()].flatMap(
      (key) => made.get(key.replace(/\d+$/, (id) => String(gridOf(Number(id))))) ?? [],
    );
    return misfitOf(wanted, got, 1e-12);
  };
  const stresses = Object.entries(STRESSES).map(([table, column]) =>
    scalars(table, column, F / L ** 2),
  );
  return {
    translations: moved('t', L),
    rotations: moved('r', change.mirror === undefined ? 1 : -1),
    stresses: misfitOf(
      stresses.flatMap(([old]) => old),
      stresses.flatMap(([, made]) => made),
    ),
  };
}
