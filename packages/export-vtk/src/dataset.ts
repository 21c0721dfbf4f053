import {
  type Cells,
  elementFields,
  frequencyOf,
  gridFields,
  gridStresses,
  type Results,
  type State,
} from '@strake/results';
import { type VtkCells, vtkCells } from './geometry.ts';

export type Numbers = Uint8Array | Int32Array | Float64Array;

export interface DataArray {
  readonly name: string;
  readonly type: 'UInt8' | 'Int32' | 'Float64';
  readonly components: number;
  /** Made when written, so that only one array is in memory at a time. */
  values(): Numbers;
}

/** The contents of one VTK file, in either format. */
export interface Dataset {
  readonly title: string;
  readonly positions: Float64Array;
  readonly cells: VtkCells;
  readonly fieldData: readonly DataArray[];
  readonly pointData: readonly DataArray[];
  readonly cellData: readonly DataArray[];
}

export function dataArray(name: string, values: Numbers, components = 1): DataArray {
  const type =
    values instanceof Float64Array ? 'Float64' : values instanceof Int32Array ? 'Int32' : 'UInt8';
  return { name, type, components, values: () => values };
}

function perCell<T extends Int32Array | Float64Array>({ elements }: Cells, from: T, to: T): T {
  elements.forEach((element, cell) => (to[cell] = from[element]));
  return to;
}

/** The mesh and its ids, which every step shares. */
export function meshDataset({ title, mesh }: Results, cells: Cells): Dataset {
  const { ids, properties, materials } = mesh.elements;
  const labels = { element_id: ids, property_id: properties, material_id: materials };
  return {
    title,
    positions: mesh.grids.positions,
    cells: vtkCells(cells),
    fieldData: [],
    pointData: [dataArray('grid_id', mesh.grids.ids)],
    cellData: Object.entries(labels).map(([name, values]) =>
      dataArray(name, perCell(cells, values, new Int32Array(cells.elements.length))),
    ),
  };
}

/** An ending for each state's names that tells it from the others: `_subcase_2_mode_3`. */
function suffixes(states: readonly State[]): string[] {
  const hasSubcases = new Set(states.map(({ subcase }) => subcase)).size > 1;
  const hasSteps = new Set(states.flatMap(({ step }) => step ?? [])).size > 1;
  return states.map(({ subcase, step }) => {
    const stepPart = hasSteps && step !== undefined ? `_${subcase.step ?? 'step'}_${step}` : '';
    return (hasSubcases ? `_subcase_${subcase.id}` : '') + stepPart;
  });
}

/** The mesh with the results of some states on it. */
export function withStates(
  bare: Dataset,
  results: Results,
  cells: Cells,
  states: readonly State[],
): Dataset {
  const [fieldData, pointData, cellData] = [
    [...bare.fieldData],
    [...bare.pointData],
    [...bare.cellData],
  ];
  suffixes(states).forEach((suffix, i) => {
    // Neither format can hold every character in a name.
    const named = (name: string): string => (name + suffix).replace(/[^\w.+-]/g, '_');
    const frequency = frequencyOf(results, states[i]);
    if (frequency !== undefined)
      fieldData.push(dataArray(named('frequency'), Float64Array.of(frequency)));
    for (const field of gridFields(results, states[i])) {
      pointData.push({
        name: named(field.name),
        type: 'Float64',
        components: 3,
        values: () => field.values(),
      });
    }
    for (const { name, redundant, values } of gridStresses(results, states[i])) {
      if (!redundant) pointData.push({ name: named(name), type: 'Float64', components: 1, values });
    }
    for (const field of elementFields(results, states[i])) {
      const values = (): Numbers =>
        perCell(cells, field.values(), new Float64Array(cells.elements.length));
      if (!field.redundant)
        cellData.push({ name: named(field.name), type: 'Float64', components: 1, values });
    }
  });
  return { ...bare, fieldData, pointData, cellData };
}

export function bytesOf(values: Numbers): Buffer {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength);
}
