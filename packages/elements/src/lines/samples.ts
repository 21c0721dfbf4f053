import { range } from '@strake/linalg';

const GAUSS_4 = [-1, 1].flatMap((side) => {
  const x = Math.sqrt(3 / 7 + ((side * 2) / 7) * Math.sqrt(6 / 5));
  return [-x, x].map((place) => [(1 + place) / 2, (18 - side * Math.sqrt(30)) / 72]);
});

/** Places and weights on [0, 1]: four Gauss points in each panel that these cuts leave. */
export function samplesBetween(cuts: readonly number[]): [number, number][] {
  const edges = [...new Set([0, ...cuts.filter((t) => t > 0 && t < 1), 1])].sort((a, b) => a - b);
  return edges.slice(1).flatMap((to, k) => {
    const width = to - edges[k];
    return GAUSS_4.map(([t, weight]): [number, number] => [edges[k] + t * width, weight * width]);
  });
}

/** The same, in some equal panels. */
export function samplesOver(panels: number): [number, number][] {
  return samplesBetween(range(panels).map((k) => k / panels));
}
