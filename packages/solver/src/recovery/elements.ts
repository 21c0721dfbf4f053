import type { FreeStrain } from '@strake/elements';
import { apply, dot, type Matrix } from '@strake/linalg';
import type { Model, OutputRequest, Wanted } from '@strake/model';
import type { Cell, TableName } from '@strake/results';
import { forEachElement } from '../assembly/placed.ts';
import { rowsFor } from './rows.ts';
import type { State } from './state.ts';

/** Where the results of one state go, and which are wanted. */
export interface Sink {
  wanted(request: OutputRequest): Wanted | undefined;
  /** Adds a row that begins with the id of a grid or an element. */
  add(table: TableName, id: number, cells: readonly Cell[]): void;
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

export function recoverElements(model: Model, state: State, sink: Sink): void {
  const { ids, kinds } = model.elements;
  const [stresses, forces, energies] = [
    sink.wanted('STRESS'),
    sink.wanted('FORCE'),
    sink.wanted('ESE'),
  ];
  forEachElement(
    model,
    (placed) => {
      const { element, index, nodes } = placed;
      const [id, u] = [ids[index], placed.gather(state.displacements)];
      const K = energies?.has(id) && element.stiffness?.();
      if (K) sink.add('strain-energies', id, [kinds[index].family, strainEnergy(K, u)]);
      const strain: FreeStrain | undefined = state.strains?.[index];
      const response = (stresses?.has(id) || forces?.has(id)) && element.recover?.(u, strain);
      if (!response) return;
      const grid = (node: number | undefined): number | undefined =>
        node === undefined ? node : model.points.ids[nodes[node]];
      for (const [kind, wanted] of [
        ['stresses', stresses],
        ['forces', forces],
      ] as const) {
        const rows = wanted?.has(id) ? rowsFor(response)[kind]?.(response, grid) : undefined;
        for (const row of rows ?? []) sink.add(`${response.family}-${kind}` as TableName, id, row);
      }
    },
    (index) => [stresses, forces, energies].some((wanted) => wanted?.has(ids[index])),
  );
  recoverDirect(model, state, sink);
}
