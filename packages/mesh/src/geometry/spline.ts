import { blend, range, type Vec3, ZERO3 } from '@strake/linalg';
import { interval } from './stations.ts';

/**
 * The cubic spline through points at rising knots, whose end spans are parabolas. Its second
 * derivatives obey hᵢ₋₁Mᵢ₋₁ + 2(hᵢ₋₁ + hᵢ)Mᵢ + hᵢMᵢ₊₁ = 6 (the change of slope at point i).
 */
export function spline(points: readonly Vec3[], knots: readonly number[]): (t: number) => Vec3 {
  const n = points.length - 1;
  const h = range(n).map((i) => knots[i + 1] - knots[i]);
  // After elimination, Mᵢ + upperᵢ Mᵢ₊₁ = rightᵢ.
  const [upper, right] = [[-1], [ZERO3]];
  for (let i = 1; i < n; i++) {
    const pivot = 2 * (h[i - 1] + h[i]) - h[i - 1] * upper[i - 1];
    const weights = [6 / h[i - 1], -6 / h[i - 1] - 6 / h[i], 6 / h[i], -h[i - 1]];
    upper.push(h[i] / pivot);
    right.push(
      blend(
        [...points.slice(i - 1, i + 2), right[i - 1]],
        weights.map((w) => w / pivot),
      ),
    );
  }
  const M = points.map(() => ZERO3);
  if (n > 1) M[n] = blend([right[n - 1]], [1 / (1 + upper[n - 1])]);
  for (let i = n - 1; i >= 0; i--) M[i] = blend([right[i], M[i + 1]], [1, -upper[i]]);
  return (t) => {
    const [i, b] = interval(knots, t);
    const [a, c] = [1 - b, h[i] ** 2 / 6];
    return blend(
      [points[i], points[i + 1], M[i], M[i + 1]],
      [a, b, c * (a ** 3 - a), c * (b ** 3 - b)],
    );
  };
}
