/** The values from which a description is made. */
import * as z from 'zod';
import { MOST_ELEMENTS } from '../faults.ts';

/** Far from where a product of three would overflow. */
const LARGEST = 1e30;

export const real = z.number().min(-LARGEST).max(LARGEST).meta({ id: 'real' });
export const positive = z.number().positive().max(LARGEST).meta({ id: 'positive' });
export const amount = z.number().min(0).max(LARGEST).meta({ id: 'amount' });
export const count = z.int().min(1).max(MOST_ELEMENTS).meta({ id: 'count' });
export const id = z.int().min(1).max(99_999_999);
export const axis = z.enum(['x', 'y', 'z']);
export const vector = z.tuple([real, real, real]).meta({ id: 'vector' });
export const direction = vector.refine((v) => v.some((x) => x !== 0), 'must not be zero');
export const point = z.array(real).min(2).max(3).meta({ id: 'point' });
export const turn = z.number().positive().max(360).default(360).describe('In degrees');

export const name = z
  .string()
  .regex(/^\p{L}[\p{L}\d_-]*$/u, 'a name is a letter, then letters, digits, - and _')
  .meta({ id: 'name' });

export function oneOrMore<T extends z.ZodType>(item: T): z.ZodUnion<[T, z.ZodArray<T>]> {
  return z.union([item, z.array(item).min(1)]);
}

export function listOf<T>(items: T | T[]): T[] {
  return Array.isArray(items) ? items : [items];
}

export function rises(values: readonly number[]): boolean {
  return values.every((value, k) => k === 0 || value > values[k - 1]);
}

export const divisions = z
  .union([
    count,
    z.strictObject({
      count,
      ratio: z.number().min(1e-6).max(1e6).default(1).describe('The last element over the first'),
      symmetric: z.boolean().optional().describe('Grade from both ends to the middle'),
    }),
    z.strictObject({
      at: z
        .array(z.number())
        .refine((at) => at[0] === 0 && at.at(-1) === 1 && rises(at), 'must rise from 0 to 1'),
    }),
  ])
  .meta({ id: 'divisions', description: 'A number of elements, a grading, or their fractions' });
export type Divisions = z.infer<typeof divisions>;

export const points = z
  .union([z.array(point).min(2), z.string().min(1)])
  .meta({ id: 'points', description: 'Points, a CSV file of them, or a name such as NACA 2412' });
export type Points = z.infer<typeof points>;

const placed = {
  scale: positive.optional(),
  rotate: real.optional().describe('In degrees about z, after scaling'),
  at: point.optional().describe("Where the curve's origin goes"),
};
const closed = z.boolean().optional().describe('Return to the first point');

const CURVES = {
  line: z.strictObject({ line: points, closed, ...placed }),
  spline: z.strictObject({ spline: points, closed, ...placed }),
  arc: z.strictObject({ arc: z.tuple([point, point, point]), ...placed }),
  circle: z.strictObject({
    circle: z.union([positive, z.tuple([positive, positive])]).describe('Radius, or semi-axes'),
    angles: z.tuple([real, real]).optional().describe('From and to, in degrees'),
    ...placed,
  }),
};

export const curve = z
  .union([CURVES.line, CURVES.spline, CURVES.arc, CURVES.circle])
  .meta({ id: 'curve' });
export type Curve = z.infer<typeof curve>;

export const path = oneOrMore(curve).meta({ id: 'path', description: 'Curves, end to end' });

const meshed = {
  name: name.optional(),
  size: positive.optional().describe('The longest side along this curve'),
  divisions: divisions.optional().describe('Exactly these sides, to match a neighbour'),
};

const border = z.union([
  CURVES.line.extend(meshed),
  CURVES.spline.extend(meshed),
  CURVES.arc.extend(meshed),
  CURVES.circle.extend(meshed),
]);
export type Border = z.infer<typeof border>;

export const loop = oneOrMore(border).meta({ id: 'loop', description: 'Curves that close' });
