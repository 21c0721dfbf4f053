import { fromRows } from '@strake/linalg';
import { type Face, faceOf } from '../interpolation/faces.ts';
import { gauss, type Natural, type QuadraturePoint } from '../interpolation/quadrature.ts';

/** P(x) = 2(x − x^γ)/(1 − 2^(1−γ)), which is 0, 1 and 0 at x = 0, ½ and 1; and its slope. */
function arch(x: number, gamma: number): [number, number] {
  const c = 2 / (1 - 2 ** (1 - gamma));
  return [c * (x - x ** gamma), c * (1 - gamma * x ** (gamma - 1))];
}

/**
 * N, ∂N/∂r and (∂N/∂s)/r, where r runs from the tip and s across. The mid-side functions are
 * (1 − s)P(r), 4rs(1 − s) and sP(r), and each corner's is linear, less half of those beside it.
 */
function shapes(r: number, s: number, gamma: number, midsides: readonly number[]): number[][] {
  const [P, slope] = arch(r, gamma);
  const across = 4 * s * (1 - s);
  const linear = [
    [1 - r, r * (1 - s), r * s],
    [-1, 1 - s, s],
    [0, -1, 1],
  ];
  const sides = [
    [(1 - s) * P, r * across, s * P],
    [(1 - s) * slope, across, s * slope],
    [-P / r, 4 - 8 * s, P / r],
  ];
  return linear.map((corners, row) => {
    const side = (k: number): number => (midsides.includes(k) ? sides[row][k] : 0);
    return [...corners.map((N, k) => N - (side(k) + side((k + 2) % 3)) / 2), ...midsides.map(side)];
  });
}

/** With r = t^(1/γ), the energy loses its singularity. At γ = ½ it and the mass are polynomials in t. */
function singularRule(gamma: number): QuadraturePoint[] {
  return gauss(gamma === 0.5 ? 8 : 16, 1).flatMap((along) => {
    const t = (1 + along.at[0]) / 2;
    const r = t ** (1 / gamma);
    return gauss(4, 1).map((across) => {
      const s = (1 + across.at[0]) / 2;
      return {
        at: [r * (1 - s), r * s],
        weight: (along.weight * across.weight * r * r) / (4 * gamma * t),
      };
    });
  });
}

/** On [−1, 1], with x = sin(πt/2): it integrates a square root, or its inverse, at either end. */
export function crowdedRule(): QuadraturePoint[] {
  return gauss(20, 1).map(({ at: [t], weight }) => ({
    at: [Math.sin((Math.PI * t) / 2)],
    weight: ((weight * Math.PI) / 2) * Math.cos((Math.PI * t) / 2),
  }));
}

const FACES = new Map<string, Face>();

/**
 * A triangle whose field goes as r^γ from its first corner. It holds every linear field, so with its
 * mid-side grids at the midpoints it maps as a plain triangle does.
 */
export function singularFace(gamma: number, midsides: readonly number[]): Face {
  const key = `${gamma} ${midsides}`;
  const known = FACES.get(key);
  if (known) return known;
  const polar = ([xi, eta]: Natural): [number, number] => [xi + eta, eta / (xi + eta || 1)];
  const values: Face['values'] = (at) =>
    Float64Array.from(shapes(...polar(at), gamma, midsides)[0]);
  const gradients: Face['gradients'] = (at) => {
    const [r, s] = polar(at);
    const [, along, across] = shapes(r, s, gamma, midsides);
    return fromRows([-s, 1 - s].map((turn) => along.map((slope, a) => slope + turn * across[a])));
  };
  const rule = singularRule(gamma).map((point) => ({
    ...point,
    N: values(point.at),
    dN: gradients(point.at),
  }));
  const face = { ...faceOf(3, midsides), values, gradients, rule, sideRule: crowdedRule() };
  FACES.set(key, face);
  return face;
}
