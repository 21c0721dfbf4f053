import { expect } from 'vitest';

type Expected = number | readonly number[] | Readonly<Record<string, number>>;

/** `expect(row).toBeNear({ t1: 2 })`: each value within a share of the largest one expected. */
expect.extend({
  toBeNear(received: unknown, expected: Expected, tolerance = 1e-9) {
    const [got, wanted] = (
      typeof expected === 'number' ? [[received], [expected]] : [received, expected]
    ) as Record<string, number>[];
    const scale = Math.max(...Object.values(wanted).map(Math.abs)) || 1;
    const isSameLength = !Array.isArray(wanted) || got?.length === wanted.length;
    const pass =
      isSameLength &&
      Object.entries(wanted).every(
        ([key, value]) => Math.abs(got?.[key] - value) <= tolerance * scale,
      );
    return {
      pass,
      message: () =>
        `expected ${JSON.stringify(received)} ${pass ? 'not ' : ''}to be near ${JSON.stringify(expected)}`,
    };
  },
});
