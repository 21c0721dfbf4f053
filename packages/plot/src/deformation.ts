import { Fault, type Log } from '@strake/filter';
import {
  boundsOf,
  gridFields,
  howToGet,
  magnitudes,
  type Results,
  type State,
} from '@strake/results';
import { max } from 'd3-array';

export interface Deformation {
  readonly positions: Float64Array;
  readonly scale: number;
  /** The largest displacement, unscaled. */
  readonly largest: number;
}

/** The automatic scale draws the largest displacement as this part of the model's diagonal. */
const DRAWN_PART = 0.08;
/** Beside a pure twist, displacements below this part of rotation × size are round-off. */
const ROUND_OFF = 1e-9;

export function deform(
  results: Results,
  state: State,
  given: number | undefined,
  log: Log,
): Deformation {
  const fields = gridFields(results, state);
  const [u, rotations] = ['displacement', 'rotation'].map((wanted) =>
    fields.find(({ name }) => name === wanted)?.values(),
  );
  if (!u || !rotations) {
    throw new Fault(
      `subcase ${state.subcase.id} has no displacements: ${howToGet('displacements')}`,
    );
  }
  const { positions } = results.mesh.grids;
  const sizes = magnitudes(u);
  const missing = sizes.filter(Number.isNaN).length;
  if (missing > 0)
    log.warn(`${missing} of ${sizes.length} grids have no displacement, and are drawn unmoved`);

  const bounds = boundsOf(positions);
  const diagonal = Math.hypot(...bounds.max.map((end, k) => end - bounds.min[k]));
  const largest = max(sizes) ?? 0;
  const moves = largest > ROUND_OFF * diagonal * (max(magnitudes(rotations)) ?? 0);
  if (!moves) log.note('no grid translates, so the deformed shape is the undeformed one');
  const automatic = moves && diagonal > 0 ? (DRAWN_PART * diagonal) / largest : 1;
  const scale = given ?? Number(automatic.toPrecision(2));
  const moved = positions.map((x, i) => x + scale * (u[i] || 0));
  if (!moved.every((x) => Number.isFinite(x * x)))
    throw new Fault(`the scale ${scale} is too large to draw`);
  return { positions: moved, scale, largest };
}
