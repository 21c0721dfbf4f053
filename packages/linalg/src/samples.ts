/** Matrices with known properties, for the tests. */
import { randomStream } from './random.ts';
import type { SymmetricMatrix } from './sparse/symmetric.ts';

export type Entry = [row: number, column: number, value: number];

/** Sums entries of either triangle; each stands for its mirror image too. */
export function fromEntries(size: number, entries: Entry[]): SymmetricMatrix {
  const columns = Array.from({ length: size }, () => new Map<number, number>());
  for (const [i, j, value] of entries) {
    const [column, row] = [columns[Math.min(i, j)], Math.max(i, j)];
    column.set(row, (column.get(row) ?? 0) + value);
  }
  const columnStart = new Int32Array(size + 1);
  columns.forEach((column, j) => (columnStart[j + 1] = columnStart[j] + column.size));
  const sorted = columns.flatMap((column) => [...column].sort(([a], [b]) => a - b));
  return {
    size,
    columnStart,
    rowIndex: Int32Array.from(sorted, ([row]) => row),
    values: Float64Array.from(sorted, ([, value]) => value),
  };
}

export function diagonal(values: number[]): SymmetricMatrix {
  return fromEntries(
    values.length,
    values.flatMap((value, i): Entry[] => (value ? [[i, i, value]] : [])),
  );
}

/** k s sᵀ, for s given by its unknowns and coefficients. An unknown below zero is the ground. */
export function dyad(k: number, unknowns: number[], s: number[]): Entry[] {
  return unknowns.flatMap((i, a) =>
    unknowns
      .slice(0, a + 1)
      .flatMap((j, b): Entry[] => (i < 0 || j < 0 ? [] : [[i, j, k * s[a] * s[b]]])),
  );
}

export function spring(k: number, i: number, j: number): Entry[] {
  return dyad(k, [i, j], [1, -1]);
}

/** Unit springs along the lines of a box of points, whose faces are tied to the ground if `fixed`. */
export function lattice(sides: number[], fixed: boolean): SymmetricMatrix {
  const size = sides.reduce((a, b) => a * b);
  const entries: Entry[] = [];
  for (let i = 0; i < size; i++) {
    let stride = 1;
    for (const side of sides) {
      const along = Math.floor(i / stride) % side;
      if (along > 0) entries.push(...spring(1, i, i - stride));
      if (fixed) entries.push([i, i, Number(along === 0) + Number(along === side - 1)]);
      stride *= side;
    }
  }
  return fromEntries(size, entries);
}

/** The eigenvalues of `lattice`, ascending: sums of those of its lines. */
export function latticeRoots(sides: number[], fixed: boolean): number[] {
  const line = (n: number): number[] =>
    Array.from(
      { length: n },
      (_, k) => 4 * Math.sin((Math.PI / 2) * (fixed ? (k + 1) / (n + 1) : k / n)) ** 2,
    );
  const sums = sides.map(line).reduce((all, next) => all.flatMap((a) => next.map((b) => a + b)));
  return sums.sort((a, b) => a - b);
}

/** A beam of unit length and stiffness. Each point has a deflection and a slope; `held` are left out. */
export function beam(elements: number, held: number): SymmetricMatrix {
  const h = 1 / elements;
  const entries = Array.from({ length: elements }, (_, e) => {
    const unknowns = [0, 1, 2, 3].map((k) => 2 * e + k - held);
    return [
      ...dyad(1 / h, unknowns, [0, 1, 0, -1]),
      ...dyad(3 / h, unknowns, [2 / h, 1, -2 / h, 1]),
    ];
  });
  return fromEntries(2 * elements + 2 - held, entries.flat());
}

/** A plane truss of uneven triangles, two unknowns a point, with its first `held` unknowns left out. */
export function truss(columns: number, rows: number, held: number): SymmetricMatrix {
  const random = randomStream(3);
  const points = Array.from({ length: columns * rows }, (_, p) => [
    (p % columns) + 0.3 * random(),
    Math.floor(p / columns) + 0.3 * random(),
  ]);
  const entries = points.flatMap(([x, y], p) => {
    const others = p % columns > 0 ? [p - 1, p - columns, p - columns - 1] : [p - columns];
    return others
      .filter((q) => q >= 0)
      .flatMap((q) => {
        const [c, s] = [x - points[q][0], y - points[q][1]];
        return dyad(
          1 + random(),
          [2 * p, 2 * p + 1, 2 * q, 2 * q + 1].map((i) => i - held),
          [c, s, -c, -s],
        );
      });
  });
  return fromEntries(2 * points.length - held, entries);
}

/** The pattern of a box of bricks, each point joined to 26, with a dominant diagonal. */
export function solid(
  [nx, ny, nz]: number[],
  perPoint: number,
): { matrix: SymmetricMatrix; groups: Int32Array } {
  const size = nx * ny * nz * perPoint;
  const columnStart = new Int32Array(size + 1);
  const [rows, values]: number[][] = [[], []];
  const around = (at: number, side: number): number[] =>
    [at - 1, at, at + 1].filter((i) => i >= 0 && i < side);
  for (let j = 0; j < size; j++) {
    const p = Math.floor(j / perPoint);
    for (const z of around(Math.floor(p / nx / ny), nz)) {
      for (const y of around(Math.floor(p / nx) % ny, ny)) {
        for (const x of around(p % nx, nx)) {
          const first = perPoint * (x + nx * (y + ny * z));
          for (let i = Math.max(first, j); i < first + perPoint; i++) {
            rows.push(i);
            values.push(i === j ? 27 * perPoint : Math.sin(i + 2 * j));
          }
        }
      }
    }
    columnStart[j + 1] = rows.length;
  }
  const matrix = {
    size,
    columnStart,
    rowIndex: Int32Array.from(rows),
    values: Float64Array.from(values),
  };
  return { matrix, groups: new Int32Array(size).map((_, i) => Math.floor(i / perPoint)) };
}
