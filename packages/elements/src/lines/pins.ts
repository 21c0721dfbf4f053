import {
  apply,
  applyTransposed,
  dot,
  entry,
  identity,
  type Matrix,
  matrixOf,
  product,
  range,
} from '@strake/linalg';

/** A line element in its own axes: forces Q = k d on natural deformations d = B u. */
export interface NaturalStiffness {
  readonly B: Matrix;
  readonly k: Matrix;
}

export interface Released extends NaturalStiffness {
  /** The motion of the beam's own ends, for a motion of what they are pinned to. */
  readonly follow: Matrix;
}

/** What cancellation leaves of a stiffness that should vanish, relative to its former size. */
const ROUND_OFF = 1e-12;

/** A released freedom b takes the value that leaves it unloaded: k′ = k − k b (bᵀk b)⁻¹ bᵀk. */
function releaseOne({ B, k, follow }: Released, freedom: number, original: Matrix): Released {
  const b = range(B.rows).map((i) => entry(B, i, freedom));
  const kb = apply(k, b);
  const pivot = dot(b, kb);
  const without = matrixOf(B.rows, B.columns, (i, j) => (j === freedom ? 0 : entry(B, i, j)));
  if (pivot <= ROUND_OFF * dot(b, apply(original, b))) return { B: without, k, follow };

  const condensed = matrixOf(k.rows, k.rows, (i, j) => {
    const value = entry(k, i, j) - (kb[i] * kb[j]) / pivot;
    const size = Math.sqrt(entry(original, i, i) * entry(original, j, j));
    return Math.abs(value) > ROUND_OFF * size ? value : 0;
  });
  const pull = applyTransposed(without, kb);
  const step = matrixOf(B.columns, B.columns, (i, j) =>
    i === freedom ? -pull[j] / pivot : Number(i === j),
  );
  return { B: without, k: condensed, follow: product(follow, step) };
}

export function released({ B, k }: NaturalStiffness, pins: readonly number[]): Released {
  const whole: Released = { B, k, follow: identity(B.columns) };
  return pins.reduce((state, freedom) => releaseOne(state, freedom, k), whole);
}
