import { PLOAD1, type ValueOf } from '@strake/deck';
import { beamLine, ElementError, type SectionOf, type SpanLoad } from '@strake/elements';
import { into, type Vec3, ZERO3 } from '@strake/linalg';
import { nodesOf } from '../elements/elements.ts';
import { elementFinder } from '../elements/lookup.ts';
import { CardError, unsupported } from '../reading.ts';
import type { LoadContext } from './context.ts';
import type { LoadOnSpan } from './loading.ts';

type Context = Omit<LoadContext, 'set'>;
type Line = ReturnType<typeof beamLine>;

/** A place this near to end B, as a share of the length, is at it: a field holds few digits. */
const AT_END = 1e-4;

const ENDS_ONLY =
  'a beam has results at its ends only; a load on its span may stress it more between them';

function lineOf({ points, elements }: Context, element: number): Line {
  const { formulation, card } = elements.kinds[element];
  if (formulation !== 'bar' && formulation !== 'beam')
    throw unsupported(`a load on the span of a ${card}`, 'eid');
  try {
    const ends = nodesOf(elements, element).map((grid) => points.position(grid));
    return beamLine(ends, elements.sections[element] as SectionOf<'bar' | 'beam'>);
  } catch (error) {
    if (!(error instanceof ElementError)) throw error;
    throw new CardError(`${card} ${elements.ids[element]}: ${error.message}`, 'eid');
  }
}

/** X1 and X2 as fractions of the length. */
function placesOf({ scale, x1, x2 = x1 }: ValueOf<typeof PLOAD1>, L: number): [number, number] {
  const end = scale.startsWith('LE') ? L : 1;
  if (x1 < 0) throw new CardError('it may not be negative', 'x1');
  if (x2 < x1) throw new CardError('it may not be less than X1', 'x2');
  if (x2 > end * (1 + AT_END)) {
    const cause = `${x2} lies beyond end B, which is at ${Number(end.toPrecision(7))}`;
    throw new CardError(cause, x1 === x2 ? 'x1' : 'x2');
  }
  if (x1 === x2) return x1 > end * (1 - AT_END) ? [1, 1] : [x1 / end, x1 / end];
  if (x1 >= end) throw new CardError('a distributed load must start before end B', 'x1');
  return [x1 / end, Math.min(x2 / end, 1)];
}

/** A projected load is per length of the beam's shadow on a plane square to the load. */
function spanLoad(card: ValueOf<typeof PLOAD1>, { L, axes }: Line): SpanLoad {
  const [kind, axis, system] = card.type;
  const [from, to] = placesOf(card, L);
  const named: Vec3 = [Number(axis === 'X'), Number(axis === 'Y'), Number(axis === 'Z')];
  const own = system === 'E' ? named : into(axes, named);
  const isProjected = card.scale.endsWith('PR') && system !== 'E' && from < to;
  const share = isProjected ? Math.hypot(own[1], own[2]) : 1;
  return {
    from,
    to,
    direction: kind === 'F' ? [...own, ...ZERO3] : [...ZERO3, ...own],
    sizes: [share * card.p1, share * card.p2],
  };
}

export function readSpanLoads(
  context: Context,
  set: (id: number) => { push(load: LoadOnSpan): unknown },
): void {
  const beams = elementFinder(context.elements, ['bar'], 'a bar or a beam');
  const { reading } = context;
  let isFirst = true;
  reading.each(PLOAD1, (card) => {
    if (isFirst) reading.log.note(reading.deck.problem(card, ENDS_ONLY));
    isFirst = false;
    const loads = set(card.sid);
    const [element] = beams([card.eid]);
    loads.push({ kind: 'span', element, span: spanLoad(card, lineOf(context, element)) });
  });
}
