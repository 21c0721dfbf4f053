import { apply, dot, type Matrix } from '@strake/linalg';
import type { Model, OutputRequest, Wanted } from '@strake/model';
import type { Cell, TableName } from '@strake/results';
import { forEachElement, type Placed } from '../assembly/placed.ts';
import { type RowWriter, tablesOf } from './rows.ts';
import type { State } from './state.ts';

/** Where the results of one state go, and which are wanted. */
export interface Sink {
  wanted(request: OutputRequest): Wanted | undefined;
  /** Adds a row that begins with the id of a grid or an element, and ends with any numbers. */
  add(
    table: TableName,
    id: number,
    cells: readonly Cell[],
    numbers?: readonly ArrayLike<number>[],
  ): void;
}

/** ½ uᵀK u, as NASTRAN defines it: the work of a free strain is not taken off. */
function strainEnergy(K: Matrix, u: ArrayLike<number>): number {
  return dot(u, apply(K, u)) / 2;
}

function recoverDirect({ directElements }: Model, { displacements }: State, sink: Sink): void {
  const [stresses, forces, energies] = [
    sink.wanted('STRESS'),
    sink.wanted('FORCE'),
    sink.wanted('ESE'),
  ];
  for (const { id, family, freedoms, stiffness, spring } of directElements.toSorted(
    (a, b) => a.id - b.id,
  )) {
    const u = freedoms.map((freedom) => displacements[freedom]);
    if (stiffness && energies?.has(id))
      sink.add('strain-energies', id, [family, strainEnergy(stiffness, u)]);
    if (spring && forces?.has(id)) sink.add('spring-forces', id, [dot(spring.force, u)]);
    if (spring && stresses?.has(id))
      sink.add('spring-stresses', id, [spring.stressFactor * dot(spring.force, u)]);
  }
}

const RESPONSES = ['STRESS', 'STRAIN', 'FORCE'] as const;

function recoverOne({ points, elements }: Model, state: State, sink: Sink, placed: Placed): void {
  const { element, index, nodes } = placed;
  const id = elements.ids[index];
  const isWanted = (request: OutputRequest): boolean | undefined => sink.wanted(request)?.has(id);
  const u = placed.gather(state.displacements);
  const K = isWanted('ESE') && element.stiffness?.();
  if (K) sink.add('strain-energies', id, [elements.kinds[index].family, strainEnergy(K, u)]);
  const response = RESPONSES.some(isWanted) && element.recover?.(u, state.strains?.[index]);
  if (!response) return;
  const grid: RowWriter['grid'] = (node) => (node === undefined ? node : points.ids[nodes[node]]);
  for (const { table, request, rows } of tablesOf(response)) {
    if (isWanted(request))
      rows(response, { grid, add: (cells, ...numbers) => sink.add(table, id, cells, numbers) });
  }
}

export function recoverElements(model: Model, state: State, sink: Sink): void {
  const sets = [...RESPONSES, 'ESE' as const].flatMap((request) => sink.wanted(request) ?? []);
  if (sets.length === 0) return;
  const isChosen = (index: number): boolean =>
    sets.some((set) => set.has(model.elements.ids[index]));
  forEachElement(model, (placed) => recoverOne(model, state, sink, placed), isChosen);
  recoverDirect(model, state, sink);
}
