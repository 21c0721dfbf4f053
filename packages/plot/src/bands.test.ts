import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bandedParts, bandsFor } from './bands.ts';
import { levelLabels } from './legend.ts';

const area = (polygon) =>
  polygon.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = polygon[(i + 1) % polygon.length];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);

it('bands span the values, and their labels read back as their levels', () => {
  const integer = (min, max) => fc.integer({ min, max });
  const ranges = fc.tuple(integer(-1e5, 1e5), integer(1, 1e5), integer(-20, 20));
  fc.assert(
    fc.property(ranges, ([start, span, power]) => {
      const [least, most] = [start, start + span].map((x) => x * 10 ** power);
      const { levels, colours } = bandsFor(least, most);
      const slack = 1e-6 * (most - least);
      expect(levels[0]).toBeLessThanOrEqual(least + slack);
      expect(levels.at(-1)).toBeGreaterThanOrEqual(most - slack);
      expect(new Set(colours).size).toBe(levels.length - 1);
      levelLabels(levels).forEach((label, i) =>
        expect(Math.abs(label - levels[i])).toBeLessThan(slack),
      );
    }),
  );
});

it('round-off makes no bands', () => {
  expect(bandsFor(1000, 1000 + 1e-10).colours).toHaveLength(1);
  expect(bandsFor(-1e-17, 1).levels[0]).toBe(0);
});

it("a triangle's bands tile it, and the part above half height is a quarter", () => {
  const bands = { levels: [0, 0.25, 0.5, 1], colours: ['a', 'b', 'c'] };
  const triangle = [
    [0, 0, 0],
    [2, 0, 0],
    [0, 1, 1],
  ];
  const areas = [...bandedParts(bands, triangle)].map(([, part]) => area(part));
  expect(areas).toEqual([7 / 16, 5 / 16, 1 / 4]);
});
