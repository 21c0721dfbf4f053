/** Terms of ∫ BᵀDB dA, where B is on the freedoms at `places`. K is kept in its lower triangle. */
import { type Matrix, product, vector } from '@strake/linalg';

type Places = readonly number[];

/** K += weight · BᵀDB, for a B of three rows. */
export function addPlaneEnergy(
  K: Matrix,
  places: Places,
  weight: number,
  B: Matrix,
  D: Matrix,
): void {
  const k = K.data;
  const b = B.data;
  const d = D.data;
  const m = B.columns;
  for (let i = 0; i < m; i++) {
    const x = weight * b[i];
    const y = weight * b[m + i];
    const xy = weight * b[2 * m + i];
    const sx = d[0] * x + d[1] * y + d[2] * xy;
    const sy = d[3] * x + d[4] * y + d[5] * xy;
    const sxy = d[6] * x + d[7] * y + d[8] * xy;
    const row = places[i] * K.columns;
    for (let j = 0; j <= i; j++)
      k[row + places[j]] += sx * b[j] + sy * b[m + j] + sxy * b[2 * m + j];
  }
}

/** The same for a B of two rows. */
export function addShearEnergy(
  K: Matrix,
  places: Places,
  weight: number,
  B: Matrix,
  C: Matrix,
): void {
  const k = K.data;
  const b = B.data;
  const c = C.data;
  const m = B.columns;
  for (let i = 0; i < m; i++) {
    const qx = weight * (c[0] * b[i] + c[1] * b[m + i]);
    const qy = weight * (c[2] * b[i] + c[3] * b[m + i]);
    const row = places[i] * K.columns;
    for (let j = 0; j <= i; j++) k[row + places[j]] += qx * b[j] + qy * b[m + j];
  }
}

/** K += weight · b bᵀ, for one row b of B. */
export function addRowEnergy(
  K: Matrix,
  places: Places,
  weight: number,
  B: Matrix,
  row: number,
): void {
  const k = K.data;
  const b = B.data;
  const first = row * B.columns;
  for (let i = 0; i < B.columns; i++) {
    const factor = weight * b[first + i];
    if (factor === 0) continue;
    const start = places[i] * K.columns;
    for (let j = 0; j <= i; j++) k[start + places[j]] += factor * b[first + j];
  }
}

/** K += weight · (B₁ᵀDB₂ + B₂ᵀDB₁) */
export function addCoupledEnergy(
  K: Matrix,
  [firstPlaces, secondPlaces]: readonly [Places, Places],
  weight: number,
  [first, second]: readonly [Matrix, Matrix],
  D: Matrix,
): void {
  const [b, s, m, n] = [first.data, product(D, second).data, first.columns, second.columns];
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) {
      const term = weight * (b[i] * s[j] + b[m + i] * s[n + j] + b[2 * m + i] * s[2 * n + j]);
      const p = firstPlaces[i];
      const q = secondPlaces[j];
      K.data[p > q ? p * K.columns + q : q * K.columns + p] += p === q ? 2 * term : term;
    }
  }
}

/** B u */
export function strainOf(
  { rows, columns, data }: Matrix,
  places: Places,
  u: Float64Array,
): Float64Array {
  const strain = vector(rows);
  for (let i = 0; i < rows; i++) {
    let total = 0;
    for (let j = 0; j < columns; j++) total += data[i * columns + j] * u[places[j]];
    strain[i] = total;
  }
  return strain;
}

/** P += weight · Bᵀσ */
export function addForces(
  P: Float64Array,
  places: Places,
  weight: number,
  { rows, columns, data }: Matrix,
  stress: ArrayLike<number>,
): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) P[places[j]] += weight * data[i * columns + j] * stress[i];
  }
}
