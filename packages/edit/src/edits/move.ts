import { type Edit, problemAt, type Statement } from '@strake/deck';
import { Fault, type Log } from '@strake/filter';
import { type Axes, BASIC_AXES, minus, outOf, plus, times, type Vec3, ZERO3 } from '@strake/linalg';
import { cosineAndSine } from '@strake/model';
import type { Bulk } from '../cards/bulk.ts';
import { parameter } from '../meanings/geometry.ts';
import { apply } from '../meanings/meaning.ts';
import { type Change, NO_CHANGE, Refusal, type Setting } from '../meanings/setting.ts';
import { Transformer } from '../meanings/transform.ts';

/** A basic axis, 0 to 2, and a number: the plane x = 2.5, or a turn of 30° about z. */
export type OnAxis = readonly [axis: number, value: number];

export function reflection([axis, at]: OnAxis): Change {
  const [x, y, z] = BASIC_AXES.map((one, i) => (i === axis ? minus(ZERO3, one) : one));
  return { ...NO_CHANGE, axes: [x, y, z], shift: times(2 * at, BASIC_AXES[axis]), mirror: axis };
}

/** Right-handed turns about the fixed basic axes through `about`, one after another, and then a shift. */
export function motion(turns: readonly OnAxis[], about: Vec3 = ZERO3, shift: Vec3 = ZERO3): Change {
  const axes = turns.reduce((before: Axes, [axis, degrees]): Axes => {
    const [cos, sin] = cosineAndSine(degrees);
    const [j, k] = [(axis + 1) % 3, (axis + 2) % 3];
    const [x, y, z] = before.map(
      (v) => v.with(j, cos * v[j] - sin * v[k]).with(k, sin * v[j] + cos * v[k]) as unknown as Vec3,
    );
    return [x, y, z];
  }, BASIC_AXES);
  return { ...NO_CHANGE, axes, shift: plus(shift, minus(about, outOf(axes, about))) };
}

/** The statements that hold a quantity. */
function scaledStatements(setting: Setting): Edit['statement'] {
  const { subcases, statements } = setting.bulk.deck.caseControl;
  const timed = statements.find(
    ({ keyword, value }) => /^O(FREQUENCY|TIME)$/.test(keyword) && value !== 'ALL',
  );
  if (timed && setting.change.units[2] !== 1)
    throw new Fault(problemAt(timed, `${timed.keyword}: --units cannot change its SET`));
  const made = new Map<Statement, Statement>();
  for (const { statement, n, real, imaginary } of subcases.flatMap(({ parameters }) => [
    ...parameters.values(),
  ])) {
    const card = { card: 'PARAM', n };
    try {
      const values = [real, imaginary].flatMap(
        (value) => (apply(parameter, value, { card, owner: card, setting }) as number) ?? [],
      );
      if (values[0] !== real)
        made.set(statement, {
          ...statement,
          value: [n, ...values.map((value) => value.toExponential(11).toUpperCase())].join(),
        });
    } catch (error) {
      throw error instanceof Refusal
        ? new Fault(problemAt(statement, `PARAM ${n}: --units: ${error.message}`))
        : error;
    }
  }
  return (statement) => made.get(statement);
}

/** Moves, mirrors or rescales the whole deck. */
export function transform(bulk: Bulk, change: Change, flag: string, log: Log): Edit {
  const transformer = new Transformer(bulk, change, flag);
  const card = bulk.replacing((_, index) => transformer.transform(index));
  const { added } = transformer.setting;
  if (added.has('axes'))
    log.note(
      `CORD2R ${added.get('axes')?.cid} has the turned basic axes, for the grids and cards whose components must follow`,
    );
  if (added.has('origin'))
    log.note(`GRID ${added.get('origin')?.id} marks where the basic origin went, for RFORCE`);
  return { card, add: [...added.values()], statement: scaledStatements(transformer.setting) };
}
