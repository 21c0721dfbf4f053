import { type CardObject, type Edit, type IdList, listHas } from '@strake/deck';
import { Fault, type Log } from '@strake/filter';
import type { Vec3 } from '@strake/linalg';
import { readPoints } from '@strake/model';
import { type Bulk, SELECTED } from '../cards/bulk.ts';
import { followControl } from '../cards/control.ts';
import { definers, GRID_PARAMETERS, identityOf, type Space } from '../cards/links.ts';
import { type IdMaps, isMarker, Relinker } from '../cards/relink.ts';
import { counted } from '../check/report.ts';
import { defaultTolerance } from '../mesh.ts';

/** The elements that meet every condition given. */
export interface Selection {
  readonly element?: IdList;
  readonly property?: IdList;
  readonly card?: readonly string[];
  /** All their points are among these. */
  readonly grid?: IdList;
  /** All their grids are between these corners, in basic axes. */
  readonly box?: readonly [Vec3, Vec3];
}

/** What is kept only when something that is kept names it. */
const NEEDED: readonly Space[] = ['point', 'frame', 'property', 'material', 'table'];
const SETS = new Set(Object.values(SELECTED));

class Ids {
  private readonly spaces = new Map<Space, Set<number>>();

  of(space: Space): Set<number> {
    const ids = this.spaces.get(space) ?? new Set();
    this.spaces.set(space, ids);
    return ids;
  }

  keeping(space: Space): (id: number) => number | undefined {
    const ids = this.of(space);
    return (id) => (ids.has(id) ? id : undefined);
  }
}

/** The ids that these cards name, and those that the cards which define them name in turn. */
function closure(
  bulk: Bulk,
  roots: readonly CardObject[],
  follows: (space: Space) => boolean,
): Ids {
  const [ids, definersOf, queue] = [new Ids(), definers(bulk), [...roots]];
  for (const card of queue) {
    bulk.eachId(card, ({ space }, id) => {
      if (ids.of(space).has(id)) return;
      ids.of(space).add(id);
      if (follows(space)) for (const index of definersOf(space, id)) queue.push(bulk.cards[index]);
    });
  }
  return ids;
}

const spaceOf = (card: CardObject): Space | undefined =>
  card.card === 'SPOINT' ? 'point' : identityOf(card)?.space;
const isNeededOnly = (card: CardObject): boolean => NEEDED.includes(spaceOf(card) as Space);

/** The PARAMs of case control, as cards, so that the grids that they name are kept. */
function parameterCards({ deck }: Bulk): CardObject[] {
  return deck.caseControl.subcases.flatMap(({ parameters }) =>
    [...parameters.values()]
      .filter(({ n }) => GRID_PARAMETERS.includes(n))
      .map(({ n, integer }) => ({ card: 'PARAM', n, integer })),
  );
}

/** What stands in place of each card: as in `kept`, with the grids, properties and so on that those need. */
function keepNeeded(
  bulk: Bulk,
  kept: readonly (readonly CardObject[])[],
  finish = (card: CardObject): CardObject => card,
): typeof kept {
  const roots = kept.flat().filter((card) => !isNeededOnly(card));
  const needed = closure(bulk, [...roots, ...parameterCards(bulk)], (space) =>
    NEEDED.includes(space),
  );
  const scalars = new Relinker(bulk, { point: needed.keeping('point') });
  return bulk.cards.map((card, index) => {
    if (!isNeededOnly(card)) return kept[index];
    const own = identityOf(card);
    if (!own) return scalars.relink(card);
    return needed.of(own.space).has(own.id) ? [finish(card)] : [];
  });
}

function selector(
  bulk: Bulk,
  { element, property, card: names, grid, box }: Selection,
  log: Log,
): (card: CardObject) => boolean {
  const points = box && readPoints(bulk.deck, log);
  const margin = points ? defaultTolerance(points) : 0;
  const isInBox = (id: number): boolean => {
    if (!box || !points) return true;
    const point = points.indices.get(id);
    if (point === undefined || !points.isGrid(point)) return false;
    return points
      .position(point)
      .every(
        (x, i) =>
          x >= Math.min(box[0][i], box[1][i]) - margin &&
          x <= Math.max(box[0][i], box[1][i]) + margin,
      );
  };
  return (card) => {
    if (!(names?.includes(card.card) ?? true) || (element && !listHas(element, card.eid as number)))
      return false;
    if (property && !listHas(property, (bulk.defaults.spelt(card).pid ?? 0) as number))
      return false;
    let isInside = true;
    bulk.eachId(card, ({ space }, id, key) => {
      if (space === 'point' && !isMarker(card, key))
        isInside &&= isInBox(id) && (!grid || listHas(grid, id));
    });
    return isInside;
  };
}

/** Takes emptied sets out of the LOAD, SPCADD and MPCADD cards, which may empty those in turn. */
function withoutEmptySets(
  bulk: Bulk,
  given: readonly (readonly CardObject[])[],
): { kept: typeof given; maps: IdMaps } {
  const left = new Ids();
  for (const own of given.flat().map(identityOf)) if (own) left.of(own.space).add(own.id);
  const maps: IdMaps = Object.fromEntries(
    [...SETS].map((space) => [space, space && left.keeping(space)]),
  );
  const relinker = new Relinker(bulk, maps);
  const kept = given.map((cards) =>
    cards.flatMap((card) => (/^(LOAD|[SM]PCADD)$/.test(card.card) ? relinker.relink(card) : card)),
  );
  return kept.flat().length < given.flat().length ? withoutEmptySets(bulk, kept) : { kept, maps };
}

/** Some elements, with all that they need and the loads and constraints that act on them. */
export function extract(bulk: Bulk, selection: Selection, log: Log): Edit {
  const isElement = (card: CardObject): boolean => spaceOf(card) === 'element';
  const chosen = new Set(bulk.cards.filter(isElement).filter(selector(bulk, selection, log)));
  if (chosen.size === 0)
    throw new Fault({
      at: bulk.deck.name,
      message: 'no element meets the conditions of --extract',
    });
  const inside = new Ids();
  for (const card of chosen)
    bulk.eachId(card, ({ space }, id, key) => isMarker(card, key) || inside.of(space).add(id));
  const mesh = { point: inside.keeping('point'), element: inside.keeping('element') };
  const relinker = new Relinker(bulk, mesh, { markers: 0 });
  const { kept, maps } = withoutEmptySets(
    bulk,
    bulk.cards.map((card) =>
      isElement(card)
        ? chosen.has(card)
          ? [card]
          : []
        : isNeededOnly(card)
          ? []
          : relinker.relink(card),
    ),
  );
  // A grid that stays only for its place has no stiffness.
  const held = (card: CardObject): CardObject =>
    card.card === 'GRID' && !mesh.point(card.id as number) ? { ...card, ps: 123456 } : card;
  log.note(
    `extracted ${counted(chosen.size, 'element')} on ${counted(inside.of('point').size, 'point')}`,
  );
  const left = keepNeeded(bulk, kept, held);
  return {
    card: bulk.replacing((_, index) => left[index]),
    ...followControl(bulk, { ...maps, ...mesh }, log),
  };
}

/** These only hold or describe the points that they name, so they keep none in use. */
const PASSIVE = /^(SPC1?|OMIT1?|ASET1?|SEQGP|TEMP|USET|SHLNORM)$/;

/** Drops what nothing names, and the sets that case control does not select, if it selects any. */
export function dropUnused(bulk: Bulk, log: Log): Edit {
  const definersOf = definers(bulk);
  const selectors = bulk.deck.caseControl.statements.flatMap(({ keyword, value }) => {
    const space = SELECTED[keyword];
    return space ? [definersOf(space, Number(value)).map((index) => bulk.cards[index])] : [];
  });
  const selected = closure(bulk, selectors.flat(), (space) => SETS.has(space));
  const wanted = bulk.cards.map((card) => {
    const own = identityOf(card);
    return (
      !own || !SETS.has(own.space) || selectors.length === 0 || selected.of(own.space).has(own.id)
    );
  });
  const active = bulk.cards.filter(
    (card, index) => wanted[index] && !isNeededOnly(card) && !PASSIVE.test(card.card),
  );
  const point = closure(bulk, [...active, ...parameterCards(bulk)], (space) =>
    NEEDED.includes(space),
  ).keeping('point');
  const relinker = new Relinker(bulk, { point });
  const { kept, maps } = withoutEmptySets(
    bulk,
    bulk.cards.map((card, index) =>
      !wanted[index] ? [] : PASSIVE.test(card.card) ? relinker.relink(card) : [card],
    ),
  );
  const left = keepNeeded(bulk, kept);
  const dropped = new Map<string, number>();
  bulk.cards.forEach(
    ({ card }, index) =>
      left[index].length === 0 && dropped.set(card, (dropped.get(card) ?? 0) + 1),
  );
  log.note(
    `dropped ${[...dropped].map(([name, count]) => `${count} ${name}`).join(', ') || 'nothing'}`,
  );
  return { card: bulk.replacing((_, index) => left[index]), ...followControl(bulk, maps, log) };
}
