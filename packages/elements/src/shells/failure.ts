export type FailureTheory = 'HILL' | 'HOFF' | 'TSAI' | 'STRESS' | 'STRAIN';

/** A ply's limits along and across its fibres, in tension and compression, and in shear: magnitudes. */
export interface Strengths {
  readonly Xt: number;
  readonly Xc: number;
  readonly Yt: number;
  readonly Yc: number;
  readonly S: number;
  /** Tsai and Wu's interaction term. */
  readonly F12: number;
}

/**
 * The index, which reaches 1 at failure. The components are in the ply's axes. For STRAIN they and
 * the limits are strains; otherwise stresses.
 */
export function failureIndex(
  theory: FailureTheory,
  components: ArrayLike<number>,
  { Xt, Xc, Yt, Yc, S, F12 }: Strengths,
): number {
  const [along, across, shear] = [components[0], components[1], components[2] / S];
  const [X, Y] = [along < 0 ? Xc : Xt, across < 0 ? Yc : Yt];
  const both = along * across;
  if (theory === 'STRESS' || theory === 'STRAIN')
    return Math.max(Math.abs(along) / X, Math.abs(across) / Y, Math.abs(shear));
  // In Hill's product term NASTRAN picks the limit by the sign of the product.
  if (theory === 'HILL')
    return (along / X) ** 2 - both / (both < 0 ? Xc : Xt) ** 2 + (across / Y) ** 2 + shear ** 2;
  const interaction = theory === 'HOFF' ? -1 / (Xt * Xc) : 2 * F12;
  const linear = (1 / Xt - 1 / Xc) * along + (1 / Yt - 1 / Yc) * across;
  return (
    linear + along ** 2 / (Xt * Xc) + across ** 2 / (Yt * Yc) + shear ** 2 + interaction * both
  );
}
