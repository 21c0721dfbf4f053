import { addScaled, type Factor, multiplySymmetric } from '@strake/linalg';
import type { Sets } from './sets.ts';

/** A load on all freedoms, and the displacements given to those that are held. */
export interface Demand {
  readonly load: Float64Array;
  readonly prescribed: Iterable<readonly [freedom: number, value: number]>;
}

/** The structure with its fixed freedoms and some supports held, factored once for many loads. */
export class Held {
  /** The l set: free, and not a support. */
  readonly unknowns: Int32Array;
  private readonly sets: Sets;
  private readonly factor: Factor | undefined;

  constructor(sets: Sets, supports: readonly number[]) {
    const held = new Set(supports);
    this.sets = sets;
    this.unknowns = held.size > 0 ? sets.free.filter((freedom) => !held.has(freedom)) : sets.free;
    this.factor = this.unknowns.length > 0 ? sets.factor(this.unknowns) : undefined;
  }

  /** u_g for each demand, from K_ll u_l = P_l − K_ls u_s. */
  solve(demands: readonly Demand[]): Float64Array[] {
    const { sets, unknowns } = this;
    const n = unknowns.length;
    const sides = new Float64Array(n * demands.length);
    const solutions = demands.map(({ load, prescribed }, column) => {
      const u = new Float64Array(load.length);
      for (const [freedom, value] of prescribed) u[freedom] = value;
      const P = sets.passOn(load);
      const net = u.some(Boolean)
        ? addScaled(P.slice(), -1, multiplySymmetric(sets.stiffness, u))
        : P;
      unknowns.forEach((freedom, k) => (sides[column * n + k] = net[freedom]));
      return u;
    });
    this.factor?.solve(sides, demands.length);
    return solutions.map((u, column) => {
      unknowns.forEach((freedom, k) => (u[freedom] = sides[column * n + k]));
      return sets.complete(u);
    });
  }

  release(): void {
    this.factor?.release();
  }
}
