import { type Matrix, vector, zeros } from '@strake/linalg';
import type { SolidGradients } from './mapping.ts';

/** The place of εᵢⱼ in the order x, y, z, xy, yz, zx, at 3i + j. */
const VOIGT = [0, 3, 5, 3, 1, 4, 5, 4, 2];

/** G[3a + j, 3b + l] = ∫ ∂Nₐ/∂xⱼ ∂N_b/∂xₗ dV */
function gradientProducts(samples: readonly SolidGradients[]): Float64Array {
  const [m, nodes] = [samples.length, samples[0].gradients.columns];
  const n = 3 * nodes;
  const g = vector(n * m);
  for (let p = 0; p < m; p++) {
    const [root, data] = [Math.sqrt(samples[p].volume), samples[p].gradients.data];
    for (let a = 0; a < nodes; a++) {
      for (let j = 0; j < 3; j++) g[(3 * a + j) * m + p] = root * data[j * nodes + a];
    }
  }
  const G = vector(n * n);
  for (let r = 0; r < n; r++) {
    for (let c = 0; c <= r; c++) {
      let total = 0;
      for (let p = 0; p < m; p++) total += g[r * m + p] * g[c * m + p];
      G[r * n + c] = G[c * n + r] = total;
    }
  }
  return G;
}

/** K[ai, bk] = Σⱼₗ Dᵢⱼₖₗ G[aj, bl]. This is ∫ BᵀDB dV with the material taken out of the sum. */
export function solidStiffness(samples: readonly SolidGradients[], D: Matrix): Matrix {
  const G = gradientProducts(samples);
  const n = 3 * samples[0].gradients.columns;
  const K = zeros(n);
  const k = K.data;
  for (let ij = 0; ij < 9; ij++) {
    for (let kl = 0; kl < 9; kl++) {
      const modulus = D.data[6 * VOIGT[ij] + VOIGT[kl]];
      if (modulus === 0) continue;
      const to = Math.floor(ij / 3) * n + Math.floor(kl / 3);
      const from = (ij % 3) * n + (kl % 3);
      for (let a = 0; a < n * n; a += 3 * n) {
        for (let b = a; b < a + n; b += 3) k[to + b] += modulus * G[from + b];
      }
    }
  }
  return K;
}

/** ε = B u, with engineering shears. */
export function solidStrain({ columns: nodes, data: g }: Matrix, u: Float64Array): Float64Array {
  const strain = vector(6);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      let total = 0;
      for (let a = 0; a < nodes; a++) total += u[3 * a + i] * g[j * nodes + a];
      strain[VOIGT[3 * i + j]] += total;
    }
  }
  return strain;
}

/** P += c Bᵀσ */
export function addStressForces(
  P: Float64Array,
  c: number,
  { columns: nodes, data: g }: Matrix,
  stress: Float64Array,
): Float64Array {
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      const traction = c * stress[VOIGT[3 * i + j]];
      for (let a = 0; a < nodes; a++) P[3 * a + i] += traction * g[j * nodes + a];
    }
  }
  return P;
}
