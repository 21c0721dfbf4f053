/** A web of CDUM1 elements round a crack tip at the origin. The crack runs along −x. */
import { card, type Field, grid, real, repeat } from './decks.ts';

export type Place = readonly [x: number, y: number];

export interface Web {
  /** The outline of the web, anticlockwise from the ligament or the lower face to the upper face. */
  readonly outline: readonly Place[];
  /** The rings, as fractions of the way to the outline. The first is of singular elements. */
  readonly rings: readonly number[];
  /** Quadrilaterals beyond the web, by their corners. */
  readonly beyond?: readonly (readonly Place[])[];
}

export interface CrackMesh {
  readonly cards: string[];
  readonly gridCount: number;
  at(place: Place): number;
  /** Fixes components, in set 1, at the places that pass the test. */
  fix(components: Field, isAt: (x: number, y: number) => boolean): string[];
  /** PLOAD4 cards for a traction on the sides that pass the test. It may vary with x. */
  traction(
    set: number,
    vector: Place,
    isAt: (x: number, y: number) => boolean,
    size?: (x: number) => number,
  ): string[];
  temperatures(set: number, of: (x: number, y: number) => number): string[];
}

/** A y of −0 marks the lower face, whose grids are apart from the upper one's. */
export const isBelow = (y: number): boolean => y < 0 || Object.is(y, -0);

const middle = (a: Place, b: Place): Place => [
  (a[0] + b[0]) / 2,
  a[1] === 0 && b[1] === 0 && (isBelow(a[1]) || isBelow(b[1])) ? -0 : (a[1] + b[1]) / 2,
];

/** E = 1000, ν = 0.3, unit density and α = 0.001; the thickness is 2. */
export function crackMesh({ outline, rings, beyond = [] }: Web, plane = 'STRAIN'): CrackMesh {
  const places = new Map<string, [number, Place]>();
  const at = ([x, y]: Place): number => {
    const key = `${Math.round(1e8 * x)} ${Math.round(1e8 * y)} ${x < 0 && isBelow(y)}`;
    if (!places.has(key)) places.set(key, [places.size + 1, [x, y]]);
    return (places.get(key) as [number, Place])[0];
  };
  const on = (ring: number, ray: number): Place => [
    rings[ring] * outline[ray][0],
    rings[ring] * outline[ray][1],
  ];
  const cells = repeat<readonly Place[]>(rings.length, (r) =>
    repeat<readonly Place[]>(outline.length - 1, (k) => [
      r === 0
        ? [[0, 0] as const, on(0, k), on(0, k + 1)]
        : [on(r - 1, k), on(r, k), on(r, k + 1), on(r - 1, k + 1)],
    ]),
  ).concat(beyond);
  const next = (cell: readonly Place[], k: number): Place => cell[(k + 1) % cell.length];
  const elements = cells.map((cell, i) =>
    card(
      'CDUM1',
      i + 1,
      cell.length - 2,
      ...cell.map(at),
      ...cell.map((a, k) => at(middle(a, next(cell, k)))),
    ),
  );
  const all = [...places.values()];
  return {
    cards: [
      ...all.map(([id, [x, y]]) => grid(id, [x, y, 0], 3456)),
      ...elements,
      'ADUM1,8,0,3,3',
      `PDUM1,1,1,2.,.5,${plane}`,
      `PDUM1,2,1,2.,2.,${plane}`,
      'MAT1,1,1000.,,.3,1.,.001',
    ],
    gridCount: all.length,
    at,
    fix: (components, isAt) =>
      all.filter(([, place]) => isAt(...place)).map(([id]) => card('SPC1', 1, components, id)),
    temperatures: (set, of) => all.map(([id, place]) => card('TEMP', set, id, real(of(...place)))),
    traction: (set, [tx, ty], isAt, size = () => 1) =>
      cells.flatMap((cell, i) =>
        cell.flatMap((a, k) => {
          if (
            !isAt(...middle(a, next(cell, k))) ||
            ![a, next(cell, k)].every((end) => isAt(...end) || !Math.hypot(...end))
          )
            return [];
          // The straight line that is nearest to a parabola along the side.
          const [from, mid, to] = [a, middle(a, next(cell, k)), next(cell, k)].map(([x]) =>
            size(x),
          );
          const bulge = (2 * mid - from - to) / 3;
          const ends = new Map([
            [k, from + bulge],
            [(k + 1) % cell.length, to + bulge],
          ]);
          const values = repeat(4, (c) =>
            ends.has(c) ? real(2 * Math.hypot(tx, ty) * Number(ends.get(c))) : '',
          );
          return card(
            'PLOAD4',
            set,
            i + 1,
            ...values,
            '',
            '',
            '',
            real(tx),
            real(ty),
            '0.',
            'LINE',
          );
        }),
      ),
  };
}

/** Half of the square |x|, |y| ≤ 1, in four or eight sectors. */
export function halfSquare(sectors: 4 | 8): Place[] {
  const steps: Place[] = [
    [1, 0],
    [1, 0.5],
    [1, 1],
    [0.5, 1],
    [0, 1],
    [-0.5, 1],
    [-1, 1],
    [-1, 0.5],
    [-1, 0],
  ];
  return steps.filter((_, k) => k % (8 / sectors) === 0);
}

/** The upper half of a strip |x| ≤ 1, cracked to its middle: a square web, and rows up to these heights. */
export function halfStrip(
  sectors: 4 | 8,
  rings: readonly number[],
  heights: readonly number[],
): Web {
  const [columns, ys] = [sectors / 2, [1, ...heights]];
  const x = (i: number): number => (2 * i) / columns - 1;
  const beyond = repeat<Place[]>(heights.length, (j) =>
    repeat<Place[]>(columns, (i) => [
      [
        [x(i), ys[j]],
        [x(i + 1), ys[j]],
        [x(i + 1), ys[j + 1]],
        [x(i), ys[j + 1]],
      ],
    ]),
  );
  return { outline: halfSquare(sectors), rings, beyond };
}

/** Both halves. */
export function mirrored({ outline, rings, beyond = [] }: Web): Web {
  const mirror = (places: readonly Place[]): Place[] =>
    places.map(([x, y]): Place => [x, -y]).reverse();
  return {
    outline: [...mirror(outline.slice(1)), ...outline],
    rings,
    beyond: [...beyond, ...beyond.map(mirror)],
  };
}
