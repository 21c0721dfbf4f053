/** u[dependent] = Σ coefficients[k] · u[freedoms[k]]; those may in turn depend on others. */
export interface Equation {
  readonly dependent: number;
  readonly freedoms: readonly number[];
  readonly coefficients: readonly number[];
  /** The card that made it. */
  readonly entry: number;
}

/** NASTRAN's sets, which share no freedom. Subcases with the same constraints share one object. */
export interface Constraints {
  /** m: from MPCs and rigid elements. */
  readonly equations: readonly Equation[];
  /** s: each fixed freedom, with its displacement. */
  readonly fixed: ReadonlyMap<number, number>;
  /** r: SUPORT. */
  readonly supported: readonly number[];
  /** Whether a free freedom stays in the a set; absent without OMIT and ASET cards. */
  readonly isKept?: (freedom: number) => boolean;
}
