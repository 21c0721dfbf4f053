import type { Mesh } from './mesh.ts';

/** From an id to its place in the mesh's arrays; -1 when it has none. */
export type Lookup = (id: number) => number;

/** Ids up to this many times their count are looked up in an array, which beats a hash table. */
const DENSE_RATIO = 16;

function lookupOf(ids: Int32Array, includes: (index: number) => boolean): Lookup {
  const largest = ids.reduce((most, id) => Math.max(most, id), 0);
  if (largest > DENSE_RATIO * ids.length) {
    const places = new Map<number, number>();
    ids.forEach((id, i) => includes(i) && places.set(id, i));
    return (id) => places.get(id) ?? -1;
  }
  const places = new Int32Array(largest + 1).fill(-1);
  ids.forEach((id, i) => includes(i) && (places[id] = i));
  return (id) => places[id] ?? -1;
}

const lookups = new WeakMap<Mesh, Map<string | undefined, Lookup>>();

function remembered(mesh: Mesh, family: string | undefined, make: () => Lookup): Lookup {
  const known = lookups.get(mesh) ?? new Map<string | undefined, Lookup>();
  const lookup = known.get(family) ?? make();
  lookups.set(mesh, known.set(family, lookup));
  return lookup;
}

export function gridLookup(mesh: Mesh): Lookup {
  return remembered(mesh, undefined, () => lookupOf(mesh.grids.ids, () => true));
}

export function elementLookup(mesh: Mesh, family: string): Lookup {
  const { ids, families } = mesh.elements;
  return remembered(mesh, family, () => lookupOf(ids, (i) => families[i] === family));
}
