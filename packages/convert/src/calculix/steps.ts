/** Each subcase as a step that starts afresh. */
import { length } from '@strake/linalg';
import { type Equation, type Model, pointOf, SLOTS, type SolvedCase } from '@strake/model';
import { Refusal, refuseIf } from '../remarks.ts';
import { real, reals } from './text.ts';

/** The points that CalculiX has, and whether each has rotations. */
export type Turns = ReadonlyMap<number, boolean>;

const TERMS_PER_LINE = 3;

function exists(turns: Turns, freedom: number): boolean {
  const hasRotations = turns.get(pointOf(freedom));
  return hasRotations !== undefined && (hasRotations || freedom % SLOTS < 3);
}

function label({ points }: Model, freedom: number): string {
  return `${points.ids[pointOf(freedom)]}, ${(freedom % SLOTS) + 1}`;
}

export function equationLines(
  model: Model,
  turns: Turns,
  { dependent, freedoms, coefficients }: Equation,
): string[] {
  const all = [[dependent, 1], ...freedoms.map((freedom, k) => [freedom, -coefficients[k]])];
  const terms = all.filter(([, factor]) => factor !== 0);
  const isPlain = terms.every(([freedom]) => freedom % SLOTS < 3 && exists(turns, freedom));
  refuseIf(!isPlain, "only a constraint on the translations of elements' grids has an equivalent");
  const texts = terms.map(([freedom, factor]) => `${label(model, freedom)}, ${real(factor)}`);
  const lines = ['*EQUATION', String(terms.length)];
  while (texts.length > 0) lines.push(texts.splice(0, TERMS_PER_LINE).join(', '));
  return lines;
}

function* boundaryLines(
  model: Model,
  turns: Turns,
  { constraints, loading }: SolvedCase,
): Generator<string> {
  yield '*BOUNDARY, OP=NEW';
  const held = constraints.supported.map((freedom) => [freedom, 0] as const);
  for (const [freedom, value] of [...constraints.fixed, ...(loading ? held : [])]) {
    const displacement = loading ? (loading.enforced.get(freedom) ?? value) : 0;
    if (exists(turns, freedom))
      yield `${label(model, freedom)}, ${(freedom % SLOTS) + 1}, ${real(displacement)}`;
  }
}

/** Pressures go as the forces that they put on the grids. */
function* loadLines(
  model: Model,
  turns: Turns,
  { loading, strains }: SolvedCase,
): Generator<string> {
  refuseIf(strains, 'temperature and DEFORM loads are not written');
  const forces = new Map<number, number>();
  let gravity: [number, number, number] = [0, 0, 0];
  for (const { factor, load } of loading?.loads ?? []) {
    if (load.kind === 'spin') throw new Refusal('RFORCE is not written');
    if (load.kind === 'gravity')
      gravity = gravity.map((g, i) => g + factor * load.acceleration[i]) as typeof gravity;
    else
      load.freedoms.forEach((freedom, k) =>
        forces.set(freedom, (forces.get(freedom) ?? 0) + factor * load.values[k]),
      );
  }
  yield '*CLOAD, OP=NEW';
  for (const [freedom, force] of forces) {
    if (force === 0) continue;
    refuseIf(
      !exists(turns, freedom),
      `no element takes the load on grid and component ${label(model, freedom)}`,
    );
    yield `${label(model, freedom)}, ${real(force)}`;
  }
  yield '*DLOAD, OP=NEW';
  const size = length(gravity);
  if (size > 0) yield `EALL, GRAV, ${reals(size, ...gravity.map((g) => g / size))}`;
}

function frequencyLines({ method, constraints }: SolvedCase): string[] {
  const { count, lower = 0, upper, nearest } = method?.wanted ?? {};
  refuseIf(!count || nearest, 'CalculiX needs the count of the lowest modes: give ND');
  refuseIf(constraints.isKept, 'OMIT and ASET have no equivalent');
  const hertz = [Math.max(lower, 0), ...(upper ? [upper] : [])].map(
    (root) => Math.sqrt(root) / (2 * Math.PI),
  );
  return ['*FREQUENCY', lower > 0 || upper ? `${count}, ${reals(...hertz)}` : String(count)];
}

export function stepLines(model: Model, turns: Turns, subcase: SolvedCase): string[] {
  const { id, label: text, loading } = subcase;
  return [
    `** Subcase ${id} ${text}`.trim(),
    '*STEP',
    ...(loading ? ['*STATIC'] : frequencyLines(subcase)),
    ...boundaryLines(model, turns, subcase),
    ...(loading ? loadLines(model, turns, subcase) : []),
    ...['*NODE PRINT, NSET=NALL', 'U', '*NODE FILE', 'U', '*EL FILE', 'S', '*END STEP'],
  ];
}
