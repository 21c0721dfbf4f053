import {
  addCongruent,
  addScaled,
  apply,
  applyTransposed,
  dot,
  inverse,
  type Matrix,
  rowOf,
  vector,
  zeros,
} from '@strake/linalg';
import type { Station } from './cells.ts';
import type { SolidSample } from './elasticity.ts';

/** m, in θ = mᵀε. */
export const TRACE = [1, 1, 1, 0, 0, 0];

const bulkModuli = new WeakMap<Matrix, number>();

/** κ = 1/(mᵀD⁻¹m), the most for which D − κ m mᵀ stores no negative energy. */
export function bulkModulus(D: Matrix): number {
  if (!bulkModuli.has(D)) {
    const compliance = inverse(D);
    bulkModuli.set(D, compliance ? 1 / dot(TRACE, apply(compliance, TRACE)) : 0);
  }
  return bulkModuli.get(D) as number;
}

/**
 * The least-squares fit θ̄ to a dilatation θ, on the first `terms` of 1, ξ, η and ζ. The bulk modulus
 * acts on θ̄ alone, so a material that keeps its volume sets few constraints and does not lock.
 */
export class DilatationFit {
  /** (∫ φφᵀ dV)⁻¹ */
  private readonly inverseGram: Matrix;

  constructor(
    private readonly terms: number,
    private readonly rule: readonly Station[],
    private readonly samples: readonly SolidSample[],
  ) {
    const gram = zeros(terms);
    rule.forEach((station, p) =>
      this.basis(station).forEach((value, i, phi) =>
        addScaled(rowOf(gram, i), samples[p].volume * value, phi),
      ),
    );
    this.inverseGram = inverse(gram) as Matrix;
  }

  /** θ̄ at any station, from θ at those of the rule. */
  of(values: readonly number[]): (station: Station) => number {
    const moments = vector(this.terms);
    this.rule.forEach((station, p) =>
      addScaled(moments, this.samples[p].volume * values[p], this.basis(station)),
    );
    const coefficients = applyTransposed(this.inverseGram, moments);
    return (station) => dot(coefficients, this.basis(station));
  }

  /** K += κ ∫ θ̄² dV. A sample's gradients, read as one row, give θ from u. */
  addStiffness(K: Matrix, kappa: number): void {
    const moments = zeros(this.terms, K.rows);
    this.samples.forEach(({ gradients, volume }, p) =>
      this.basis(this.rule[p]).forEach((value, i) =>
        addScaled(rowOf(moments, i), volume * value, gradients.data),
      ),
    );
    addCongruent(K, kappa, moments, this.inverseGram);
  }

  private basis({ at }: Station): number[] {
    return [1, ...at].slice(0, this.terms);
  }
}
