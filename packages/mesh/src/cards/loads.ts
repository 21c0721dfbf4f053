import type { CardObject } from '@strake/deck';
import { length, times, unit } from '@strake/linalg';
import { marks, pointAt } from '../cells/piece.ts';
import type { Load } from '../description/description.ts';
import { eachItem, flaw, place } from '../faults.ts';
import { dimensionOf, gridsOf, type Region } from '../regions.ts';
import type { Meshed } from './context.ts';
import { pressureCards } from './pressure.ts';
import { asCouple, evenly, nodalCards, spread } from './spread.ts';

export interface LoadCase {
  readonly id: number;
  readonly name: string | undefined;
  /** The sets that case control selects. */
  readonly load: number | undefined;
  readonly temperature: number | undefined;
}

function checkRotations(region: Region, { mesh, sections }: Meshed): void {
  const bending = mesh.elements.filter((elements) =>
    ['shell', 'laminate', 'bar', 'rod'].includes(sections.get(elements)?.type ?? ''),
  );
  const turns = marks(mesh.points, bending);
  const node = gridsOf(mesh, region).find((one) => !turns[one]);
  if (node === undefined) return;
  throw flaw(
    `the grid at ${place(pointAt(mesh.points, node))} has no stiffness in rotation: use "couple"`,
    'moment',
  );
}

function cardsOf(load: Load, sid: number, meshed: Meshed): Iterable<CardObject> {
  if ('temperature' in load) return [];
  if ('gravity' in load)
    return [{ card: 'GRAV', sid, a: length(load.gravity), n: unit(load.gravity) }];
  if ('spin' in load)
    return [{ card: 'RFORCE', sid, g: 0, a: length(load.spin), r: unit(load.spin) }];
  const { mesh, regions } = meshed;
  const region = regions.at('on', load.on);
  const dimension = dimensionOf(region);
  if (dimension === 3)
    throw flaw('it is a solid: name a face, an edge or a point, or use gravity', 'on');
  if (region.some(({ form }) => form.dimension < dimension))
    throw flaw('it mixes points, edges and faces', 'on');
  if ('pressure' in load) return pressureCards(region, sid, load.pressure, meshed);
  if ('force' in load) return nodalCards('FORCE', sid, evenly(mesh, region, load.force), mesh);
  if ('couple' in load) return nodalCards('FORCE', sid, asCouple(mesh, region, load.couple), mesh);
  if ('moment' in load) {
    checkRotations(region, meshed);
    return nodalCards('MOMENT', sid, evenly(mesh, region, load.moment), mesh);
  }
  if (dimension === 0) throw flaw('a point has no length or area: use "force"', 'traction');
  return nodalCards(
    'FORCE',
    sid,
    spread(mesh, region, ({ size }) => times(size, load.traction)),
    mesh,
  );
}

/**
 * Case k is set k. A case of one load holds its cards; otherwise each load has a set of its own,
 * which a LOAD card sums: NASTRAN lets no GRAV share a set, and a load may be in several cases.
 */
export function loading(meshed: Meshed): { cases: LoadCase[]; cards: Iterable<CardObject>[] } {
  const { loads } = meshed.description;
  const given = [...new Set(loads.flatMap((load) => load.case ?? []))];
  const names = given.length > 0 ? given : [undefined];
  const casesOf = (load: Load): number[] =>
    names.flatMap((name, k) => ((load.case ?? name) === name ? [k + 1] : []));
  const forces: Load[] = loads.filter((load) => !('temperature' in load));
  const forcesIn = (id: number): Load[] => forces.filter((load) => casesOf(load).includes(id));
  const setOf = (load: Load): number => {
    const [id, other] = casesOf(load);
    return !other && forcesIn(id).length === 1 ? id : names.length + 1 + forces.indexOf(load);
  };
  const cards = eachItem('loads', loads, (load) => cardsOf(load, setOf(load), meshed));
  const cases = names.map((name, k): LoadCase => {
    const id = k + 1;
    const sets = forcesIn(id).map(setOf);
    if (sets.some((set) => set !== id))
      cards.push([{ card: 'LOAD', sid: id, s: 1, terms: sets.map((l) => ({ s: 1, l })) }]);
    const rises = loads.flatMap((load) =>
      'temperature' in load && casesOf(load).includes(id) ? [load.temperature] : [],
    );
    if (rises.length > 0)
      cards.push([{ card: 'TEMPD', sid: id, t: rises.reduce((a, b) => a + b) }]);
    return {
      id,
      name,
      load: sets.length > 0 ? id : undefined,
      temperature: rises.length > 0 ? id : undefined,
    };
  });
  return { cases, cards };
}
