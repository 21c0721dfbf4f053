import { LOAD, SPCD, type Subcase } from '@strake/deck';
import { addNamed, type Named } from '../constraints/cards.ts';
import type { Constraints } from '../constraints/constraints.ts';
import { selectedSet } from '../control/selection.ts';
import { CardError, listAt, memoized, type Reading } from '../reading.ts';
import { readConcentratedLoads } from './concentrated.ts';
import type { LoadContext } from './context.ts';
import { readInertialLoads } from './inertial.ts';
import type { Load, Loading, LoadOnSpan } from './loading.ts';
import { readPressures } from './pressure.ts';
import { readSpanLoads } from './spans.ts';

type AnyLoad = Load | LoadOnSpan;
type Terms = readonly { readonly factor: number; readonly load: AnyLoad }[];

/** Each set as a sum, whether plain or a LOAD card's S Σ Sᵢ Lᵢ, whose parts may be LOADs too. */
function withCombinations(
  reading: Reading,
  sets: ReadonlyMap<number, AnyLoad[]>,
  enforced: ReadonlyMap<number, unknown>,
): Map<number, Terms> {
  const termsOf = (loads: readonly AnyLoad[], factor: number): Terms =>
    loads.map((load) => ({ factor, load }));
  const sums = new Map([...sets].map(([id, loads]) => [id, termsOf(loads, 1)]));
  const combinations = reading.byId([LOAD], ({ sid }) => sid);
  const pending = new Set<number>();
  const factorsOf: (id: number) => Map<number, number> = memoized((id) => {
    const card = combinations.get(id);
    if (!card) return new Map([[id, 1]]);
    if (pending.has(id)) throw new CardError(`set ${id} is a part of itself`);
    pending.add(id);
    try {
      const factors = new Map<number, number>();
      for (const { s, l } of card.terms) {
        for (const [set, factor] of factorsOf(l))
          factors.set(set, (factors.get(set) ?? 0) + card.s * s * factor);
      }
      return factors;
    } finally {
      pending.delete(id);
    }
  });
  reading.each(LOAD, ({ sid, terms }) => {
    sums.set(sid, []);
    if (sets.has(sid)) throw new CardError('other load cards have the same set id', 'sid');
    for (const { l } of terms) {
      if (enforced.has(l))
        throw new CardError(`set ${l} has SPCD cards, which case control must select directly`);
    }
    sums.set(
      sid,
      [...factorsOf(sid)].flatMap(([set, factor]) => termsOf(sets.get(set) ?? [], factor)),
    );
  });
  for (const id of enforced.keys()) if (!sums.has(id)) sums.set(id, []);
  return sums;
}

/** MSC NASTRAN takes a DAREA for a static load when case control selects its set. */
function refuseStaticDareas(reading: Reading, id: number): void {
  const combinations = new Map(reading.deck.cards(LOAD).map(({ sid, terms }) => [sid, terms]));
  const selected = new Set<unknown>([id]);
  for (const set of selected) combinations.get(set as number)?.forEach(({ l }) => selected.add(l));
  for (const card of reading.deck.rawCards('DAREA')) {
    const [sid] = card.fields;
    if (reading.deck.dialect === 'msc' && selected.has(sid)) {
      reading.fail(card, 'as a static load it is not implemented');
    }
  }
}

/** Returns the loading of any subcase. */
export function readLoads(
  context: Omit<LoadContext, 'set'>,
): (subcase: Subcase, constraints: Constraints) => Loading {
  const { reading, points } = context;
  const sets = new Map<number, AnyLoad[]>();
  for (const read of [readConcentratedLoads, readInertialLoads, readPressures]) {
    read({ ...context, set: (id) => listAt(sets, id) });
  }
  readSpanLoads(context, (id) => listAt(sets, id));
  const displacements = new Map<number, Named[]>();
  reading.each(SPCD, (card) => addNamed(listAt(displacements, card.sid), points, card));
  const sums = withCombinations(reading, sets, displacements);

  return (subcase, { fixed }) => {
    const id = subcase.selected('LOAD') ?? 0;
    if (reading.deck.kinds.has('DAREA')) refuseStaticDareas(reading, id);
    const enforced = new Map<number, number>();
    for (const { freedom, value, entry } of displacements.get(id) ?? []) {
      const name = (): string => points.describe([freedom]);
      if (!fixed.has(freedom))
        reading.fail(entry, `${name()} needs an SPC too in subcase ${subcase.id}`);
      if ((enforced.get(freedom) ?? value) !== value)
        reading.fail(entry, `${name()} is given two displacements`);
      enforced.set(freedom, value);
    }
    const terms = selectedSet(reading, subcase, 'LOAD', sums) ?? [];
    return {
      loads: terms.flatMap(({ factor, load }) => (load.kind === 'span' ? [] : { factor, load })),
      spans: terms.flatMap(({ factor, load }) => (load.kind === 'span' ? { factor, load } : [])),
      enforced,
    };
  };
}
