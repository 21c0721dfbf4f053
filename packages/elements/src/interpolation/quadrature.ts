/** A place in an element's natural coordinates. */
export type Natural = readonly number[];

export interface QuadraturePoint {
  readonly at: Natural;
  readonly weight: number;
}

/** Pₙ(x) and its derivative, by Bonnet's recurrence. */
function legendre(n: number, x: number): [number, number] {
  let [previous, P] = [1, x];
  for (let k = 1; k < n; k++) [previous, P] = [P, ((2 * k + 1) * x * P - k * previous) / (k + 1)];
  return [P, (n * (x * P - previous)) / (x * x - 1)];
}

/** The roots of Pₙ by Newton's method, each with the weight 2/((1 − x²) Pₙ′²). */
function gaussLine(n: number): QuadraturePoint[] {
  return Array.from({ length: n }, (_, i) => {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    for (let step = 0; step < 8; step++) x -= legendre(n, x)[0] / legendre(n, x)[1];
    return { at: [x], weight: 2 / ((1 - x * x) * legendre(n, x)[1] ** 2) };
  });
}

export function productRule(
  first: readonly QuadraturePoint[],
  second: readonly QuadraturePoint[],
): QuadraturePoint[] {
  return second.flatMap((b) =>
    first.map((a) => ({ at: [...a.at, ...b.at], weight: a.weight * b.weight })),
  );
}

/** n points each way on [−1, 1] in one, two or three dimensions; exact to degree 2n − 1. */
export function gauss(n: number, dimensions: 1 | 2 | 3): QuadraturePoint[] {
  return Array.from({ length: dimensions }, () => gaussLine(n)).reduce(productRule);
}
