import { type Matrix, vector, zeros } from '@strake/linalg';

/** The gradients of the shape functions at a place, a row each, and the volume it stands for. */
export interface SolidSample {
  readonly gradients: Matrix;
  readonly volume: number;
}

/** The place of εᵢⱼ in the order x, y, z, xy, yz, zx, at 3i + j. */
const VOIGT = [0, 3, 5, 3, 1, 4, 5, 4, 2];

/** The Dᵢⱼₖₗ that are not zero: 21 of 81 in an isotropic material. */
interface Moduli {
  readonly values: readonly number[];
  readonly i: readonly number[];
  readonly k: readonly number[];
  /** 3j + l */
  readonly jl: readonly number[];
}

const knownModuli = new WeakMap<Matrix, Moduli>();

function moduliOf(D: Matrix): Moduli {
  const known = knownModuli.get(D);
  if (known) return known;
  const moduli: Record<keyof Moduli, number[]> = { values: [], i: [], k: [], jl: [] };
  VOIGT.forEach((row, ij) =>
    VOIGT.forEach((column, kl) => {
      if (D.data[6 * row + column] === 0) return;
      moduli.values.push(D.data[6 * row + column]);
      moduli.i.push(Math.floor(ij / 3));
      moduli.k.push(Math.floor(kl / 3));
      moduli.jl.push(3 * (ij % 3) + (kl % 3));
    }),
  );
  knownModuli.set(D, moduli);
  return moduli;
}

/** √dV ∇Nₐ for each function from `first` on, sample after sample. */
function weightedGradients(samples: readonly SolidSample[], first: number): Float64Array {
  const stride = 3 * samples.length;
  const count = samples[0].gradients.rows - first;
  const g = vector(count * stride);
  for (let p = 0; p < samples.length; p++) {
    const root = Math.sqrt(samples[p].volume);
    const { data } = samples[p].gradients;
    for (let to = 3 * p, from = 3 * first; from < data.length; to += stride, from += 3) {
      g[to] = root * data[from];
      g[to + 1] = root * data[from + 1];
      g[to + 2] = root * data[from + 2];
    }
  }
  return g;
}

/** G[3j + l] = ∫ ∂Nₐ/∂xⱼ ∂N_b/∂xₗ dV, for the functions whose gradients start at a and at b. */
// prettier-ignore
function integrateProducts(g: Float64Array, a: number, b: number, length: number, G: Float64Array): void {
  let xx = 0, xy = 0, xz = 0, yx = 0, yy = 0, yz = 0, zx = 0, zy = 0, zz = 0;
  for (let p = 0; p < length; p += 3) {
    const ax = g[a + p], ay = g[a + p + 1], az = g[a + p + 2];
    const bx = g[b + p], by = g[b + p + 1], bz = g[b + p + 2];
    xx += ax * bx; xy += ax * by; xz += ax * bz;
    yx += ay * bx; yy += ay * by; yz += ay * bz;
    zx += az * bx; zy += az * by; zz += az * bz;
  }
  G[0] = xx; G[1] = xy; G[2] = xz; G[3] = yx; G[4] = yy; G[5] = yz; G[6] = zx; G[7] = zy; G[8] = zz;
}

/**
 * The lower triangle of ∫ BᵀDB dV, on the functions from `first` on. With the material taken out
 * of the integral, K[ai, bk] = Σⱼₗ Dᵢⱼₖₗ ∫ ∂Nₐ/∂xⱼ ∂N_b/∂xₗ dV.
 */
export function lowerStiffness(samples: readonly SolidSample[], D: Matrix, first = 0): Matrix {
  const { values, i, k, jl } = moduliOf(D);
  const g = weightedGradients(samples, first);
  const stride = 3 * samples.length;
  const count = g.length / stride;
  const K = zeros(3 * count);
  const { data, columns: n } = K;
  const G = vector(9);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b <= a; b++) {
      integrateProducts(g, a * stride, b * stride, stride, G);
      const corner = 3 * a * n + 3 * b;
      for (let t = 0; t < values.length; t++)
        data[corner + i[t] * n + k[t]] += values[t] * G[jl[t]];
    }
  }
  return K;
}

/** ε = B u, with engineering shears. Functions past the end of u are at rest. */
// prettier-ignore
export function solidStrain({ data: g }: Matrix, u: Float64Array): number[] {
  let xx = 0, yy = 0, zz = 0, xy = 0, yz = 0, zx = 0;
  for (let a = 0; a < u.length; a += 3) {
    const x = g[a], y = g[a + 1], z = g[a + 2];
    xx += x * u[a]; yy += y * u[a + 1]; zz += z * u[a + 2];
    xy += y * u[a] + x * u[a + 1];
    yz += z * u[a + 1] + y * u[a + 2];
    zx += x * u[a + 2] + z * u[a];
  }
  return [xx, yy, zz, xy, yz, zx];
}

/** σ = D (ε − α ΔT) */
export function solidStress(
  { data: D }: Matrix,
  strain: readonly number[],
  alpha: readonly number[],
  rise: number,
): number[] {
  return strain.map((_, i) => {
    let total = 0;
    for (let j = 0; j < 6; j++) total += D[6 * i + j] * (strain[j] - alpha[j] * rise);
    return total;
  });
}

/** P += c Bᵀσ, on as many of the last functions as P has room for. */
export function addStressForces(
  P: Float64Array,
  c: number,
  { data: g }: Matrix,
  s: readonly number[],
): void {
  for (let to = 0, a = g.length - P.length; to < P.length; to += 3, a += 3) {
    P[to] += c * (g[a] * s[0] + g[a + 1] * s[3] + g[a + 2] * s[5]);
    P[to + 1] += c * (g[a] * s[3] + g[a + 1] * s[1] + g[a + 2] * s[4]);
    P[to + 2] += c * (g[a] * s[5] + g[a + 1] * s[4] + g[a + 2] * s[2]);
  }
}
