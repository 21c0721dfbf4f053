import { range } from '@strake/linalg';

const GAUSS_4 = [-1, 1].flatMap((side) => {
  const x = Math.sqrt(3 / 7 + ((side * 2) / 7) * Math.sqrt(6 / 5));
  return [-x, x].map((place) => [(1 + place) / 2, (18 - side * Math.sqrt(30)) / 72]);
});

/** Places and weights on [0, 1]: four Gauss points in each of some equal panels. */
export function samplesOver(panels: number): [number, number][] {
  return range(panels).flatMap((k) =>
    GAUSS_4.map(([t, weight]): [number, number] => [(k + t) / panels, weight / panels]),
  );
}
