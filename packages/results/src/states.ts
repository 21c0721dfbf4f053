import { Fault, numberOption } from '@strake/filter';
import type { Results, Subcase } from './results.ts';
import { cellAt, numbersOf, type Table } from './table.ts';
import { listed, rounded } from './words.ts';

/** One shape of the structure: a subcase, at one of its steps if it has any. */
export interface State {
  readonly subcase: Subcase;
  readonly step?: number;
}

export interface Selection {
  readonly subcase?: number;
  readonly step?: number;
}

/** The options with which a tool lets its user make a Selection. */
export const SELECTION_OPTIONS = {
  subcase: numberOption('ID', 'the subcase', { whole: true }),
  step: numberOption('STEP', 'the mode number, time, frequency or load increment'),
};

/** A time or frequency may be typed with the six digits that messages show. */
const STEP_TOLERANCE = 1e-5;

type RowsByStep = Map<number | undefined, number[]>;
const indexes = new WeakMap<Table, Map<number, RowsByStep>>();

/** Built once a table, so that going through every step takes one pass. */
function indexOf(table: Table): Map<number, RowsByStep> {
  const known = indexes.get(table);
  if (known) return known;
  const index = new Map<number, RowsByStep>();
  const subcases = numbersOf(table, 'subcase') ?? [];
  const steps = table.columns.get('step');
  for (let row = 0; row < subcases.length; row++) {
    const step = cellAt(steps, row) as number | undefined;
    let byStep = index.get(subcases[row]);
    if (!byStep) index.set(subcases[row], (byStep = new Map()));
    const rows = byStep.get(step);
    if (rows) rows.push(row);
    else byStep.set(step, [row]);
  }
  indexes.set(table, index);
  return index;
}

/** The rows of one state. Without a step, they are the subcase's rows that have none. */
export function rowsOf(table: Table, { subcase, step }: State): readonly number[] {
  return indexOf(table).get(subcase.id)?.get(step) ?? [];
}

/** Every state, by subcase and then by ascending step. */
export function statesOf({ subcases, tables }: Results): State[] {
  const stepped = [...tables.values()].filter((table) => numbersOf(table, 'step'));
  return subcases.flatMap((subcase) => {
    const found = stepped.flatMap((table) => [...(indexOf(table).get(subcase.id)?.keys() ?? [])]);
    const steps = [...new Set(found)].filter((step) => step !== undefined).sort((a, b) => a - b);
    return steps.length > 0 ? steps.map((step) => ({ subcase, step })) : [{ subcase }];
  });
}

function atStep(states: readonly State[], wanted: number, whose: string): State[] {
  const steps = [...new Set(states.flatMap(({ step }) => step ?? []))];
  const gap = (step: number): number => Math.abs(step - wanted);
  const nearest = steps.reduce((best, step) => (gap(step) < gap(best) ? step : best), Infinity);
  if (gap(nearest) <= STEP_TOLERANCE * Math.abs(wanted)) {
    return states.filter(({ step }) => step === nearest);
  }
  const present = steps.length > 0 ? listed(steps.map((step) => rounded(step))) : 'no steps';
  throw new Fault(`no step ${wanted}: ${whose} has ${present}`);
}

/** The states that match. Asking for one that is not there is a Fault that lists those that are. */
export function selectStates(results: Results, { subcase, step }: Selection): State[] {
  const states = statesOf(results).filter(
    (state) => state.subcase.id === (subcase ?? state.subcase.id),
  );
  if (subcase !== undefined && states.length === 0) {
    const present = listed(results.subcases.map(({ id }) => id)) || 'none';
    throw new Fault(`no subcase ${subcase}: the file has ${present}`);
  }
  const whose = subcase === undefined ? 'the file' : `subcase ${subcase}`;
  return step === undefined ? states : atStep(states, step, whose);
}

/** In Hz; nothing for a state that is not a mode of vibration. */
export function frequencyOf({ tables }: Results, { subcase, step }: State): number | undefined {
  const table = tables.get('eigenvalues');
  if (!table || step === undefined || (subcase.step ?? 'mode') !== 'mode') return undefined;
  const modes = numbersOf(table, 'mode');
  const row = rowsOf(table, { subcase }).find((row) => modes?.[row] === step);
  const frequency = row === undefined ? row : cellAt(table.columns.get('frequency'), row);
  return typeof frequency === 'number' ? frequency : undefined;
}

/** `mode 3`, `time 0.25`; nothing for a state without a step. */
export function stepName({ subcase, step }: State): string | undefined {
  return step === undefined ? undefined : `${subcase.step ?? 'step'} ${rounded(step)}`;
}
