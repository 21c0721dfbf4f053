/** A small dense matrix, stored row by row. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

type Numbers = ArrayLike<number>;

/** Small enough that the allocator recycles slabs, and does not ask the system for fresh pages. */
const SLAB_LENGTH = 1 << 13;
let slab = new ArrayBuffer(8 * SLAB_LENGTH);
let slabUsed = 0;

/** Zeros. Short vectors are cut from a shared slab: a buffer each costs more than their sums. */
export function vector(length: number): Float64Array {
  if (length > SLAB_LENGTH / 4) return new Float64Array(length);
  if (slabUsed + length > SLAB_LENGTH) {
    slab = new ArrayBuffer(8 * SLAB_LENGTH);
    slabUsed = 0;
  }
  slabUsed += length;
  return new Float64Array(slab, 8 * (slabUsed - length), length);
}

export function zeros(rows: number, columns = rows): Matrix {
  return { rows, columns, data: vector(rows * columns) };
}

export function matrixOf(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => number,
): Matrix {
  const A = zeros(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) A.data[i * columns + j] = entry(i, j);
  }
  return A;
}

export function fromRows(rows: readonly Numbers[]): Matrix {
  const A = zeros(rows.length, rows[0].length);
  for (let i = 0; i < A.rows; i++) {
    const row = rows[i];
    for (let j = 0; j < A.columns; j++) A.data[i * A.columns + j] = row[j];
  }
  return A;
}

export function diagonal(values: Numbers): Matrix {
  const A = zeros(values.length);
  for (let i = 0; i < A.rows; i++) A.data[i * A.rows + i] = values[i];
  return A;
}

export function identity(size: number): Matrix {
  return diagonal(vector(size).fill(1));
}

export function entry(A: Matrix, i: number, j: number): number {
  return A.data[i * A.columns + j];
}

export function rowOf(A: Matrix, i: number): Float64Array {
  return A.data.subarray(i * A.columns, (i + 1) * A.columns);
}

export function transpose(A: Matrix): Matrix {
  return matrixOf(A.columns, A.rows, (i, j) => entry(A, j, i));
}

export function submatrix(A: Matrix, rows: Numbers, columns: Numbers = rows): Matrix {
  return matrixOf(rows.length, columns.length, (i, j) => entry(A, rows[i], columns[j]));
}

export function dot(x: Numbers, y: Numbers): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** y += c x */
export function addScaled(y: Float64Array, c: number, x: Numbers): Float64Array {
  for (let i = 0; i < x.length; i++) y[i] += c * x[i];
  return y;
}

export function scaled(c: number, x: Numbers): Float64Array {
  return addScaled(vector(x.length), c, x);
}

export function scale(c: number, A: Matrix): Matrix {
  return { rows: A.rows, columns: A.columns, data: scaled(c, A.data) };
}

export function sum(first: Matrix, ...others: readonly Matrix[]): Matrix {
  const total = scale(1, first);
  for (const A of others) addScaled(total.data, 1, A.data);
  return total;
}

/** A[rows, columns] += c B */
export function addAt(A: Matrix, rows: Numbers, columns: Numbers, B: Matrix, c = 1): Matrix {
  for (let i = 0; i < B.rows; i++) {
    const start = rows[i] * A.columns;
    for (let j = 0; j < B.columns; j++) A.data[start + columns[j]] += c * B.data[i * B.columns + j];
  }
  return A;
}

/** c x xᵀ */
export function dyad(c: number, x: Numbers): Matrix {
  return matrixOf(x.length, x.length, (i, j) => c * x[i] * x[j]);
}

/** A x */
export function apply({ rows, columns, data }: Matrix, x: Numbers): Float64Array {
  const y = vector(rows);
  for (let i = 0; i < rows; i++) {
    let total = 0;
    for (let j = 0; j < columns; j++) total += data[i * columns + j] * x[j];
    y[i] = total;
  }
  return y;
}

/** Aᵀ x */
export function applyTransposed({ rows, columns, data }: Matrix, x: Numbers): Float64Array {
  const y = vector(columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) y[j] += data[i * columns + j] * x[i];
  }
  return y;
}

/** A B. Zeros of A are skipped, so put the sparser factor first. */
export function product(A: Matrix, B: Matrix): Matrix {
  const C = zeros(A.rows, B.columns);
  const [a, b, c, n] = [A.data, B.data, C.data, B.columns];
  for (let i = 0; i < A.rows; i++) {
    for (let k = 0; k < A.columns; k++) {
      const factor = a[i * A.columns + k];
      if (factor !== 0) for (let j = 0; j < n; j++) c[i * n + j] += factor * b[k * n + j];
    }
  }
  return C;
}

/** K += weight · Bᵀ D B, for a symmetric D: one point of a quadrature, or a change of variables. */
export function addCongruent(K: Matrix, weight: number, B: Matrix, D: Matrix): Matrix {
  const [k, b, db, n] = [K.data, B.data, product(D, B).data, B.columns];
  for (let r = 0; r < B.rows; r++) {
    for (let i = 0; i < n; i++) {
      const factor = weight * b[r * n + i];
      if (factor !== 0) for (let j = 0; j < n; j++) k[i * n + j] += factor * db[r * n + j];
    }
  }
  return K;
}

/** Bᵀ D B */
export function congruent(B: Matrix, D: Matrix): Matrix {
  return addCongruent(zeros(B.columns), 1, B, D);
}

/** 0, 1, … count − 1, shifted by `first`. */
export function range(count: number, first = 0): number[] {
  const indices: number[] = [];
  for (let i = 0; i < count; i++) indices.push(first + i);
  return indices;
}
