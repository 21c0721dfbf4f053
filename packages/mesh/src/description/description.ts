/** The one declaration of a description: its types, its checks and its JSON Schema follow. */
import * as z from 'zod';
import { part } from './parts.ts';
import { amount, axis, count, direction, id, name, oneOrMore, positive, real } from './values.ts';

const material = z.union([
  z.strictObject({
    e: positive,
    nu: z.number().gt(-1).lt(0.5),
    rho: amount.optional(),
    alpha: real.optional(),
  }),
  z.strictObject({
    e1: positive,
    e2: positive,
    nu12: real,
    g12: positive,
    g1z: positive.optional(),
    g2z: positive.optional(),
    rho: amount.optional(),
    alpha: z.tuple([real, real]).optional(),
  }),
]);
export type Material = z.infer<typeof material>;

const sheet = { material: name, thickness: positive };
const line = { material: name, area: positive, j: amount.optional() };

const property = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('shell'), ...sheet }),
  z.strictObject({ type: z.literal('membrane'), ...sheet }),
  z.strictObject({ type: z.literal('plane-strain'), ...sheet, thickness: positive.default(1) }),
  z.strictObject({ type: z.literal('shear'), ...sheet }),
  z.strictObject({
    type: z.literal('laminate'),
    plies: z
      .array(z.strictObject({ ...sheet, angle: real.default(0) }))
      .min(1)
      .describe('From the lower face up'),
    direction: direction.default([1, 0, 0]).describe('Projected on an element, it is 0°'),
  }),
  z.strictObject({ type: z.literal('solid'), material: name }),
  z.strictObject({ type: z.literal('rod'), ...line }),
  z.strictObject({
    type: z.literal('bar'),
    ...line,
    i1: positive,
    i2: positive,
    j: positive,
    direction: direction.describe('With the bar, it fixes plane 1'),
  }),
]);
export type Property = z.infer<typeof property>;

const on = oneOrMore(z.string()).meta({
  id: 'on',
  description: 'A set, a part, or PART.NAME; a list is their union',
});
const span = z.union([real, z.tuple([real, real])]).optional();

const set = z.strictObject({ of: on.optional(), x: span, y: span, z: span, r: span });
export type SetRule = z.infer<typeof set>;

const COMPONENTS = 'expected digits from 1 to 6, each once';
const hasComponents = (fix: string | number): boolean => /^(?!.*(.).*\1)[1-6]+$/.test(`${fix}`);

const support = z.union([
  z.strictObject({
    fix: z.union([z.int(), z.string()]).refine(hasComponents, COMPONENTS),
    on,
    value: real.default(0).describe('The displacement of each of those components'),
  }),
  z.strictObject({ symmetry: axis.describe('The normal of the plane'), on }),
]);
export type Support = z.infer<typeof support>;

const inCase = { case: name.optional().describe('Without one, the load is in every case') };

const load = z.union([
  z.strictObject({ force: direction.describe('The total'), on, ...inCase }),
  z.strictObject({
    moment: direction.describe('The total, as moments at the grids'),
    on,
    ...inCase,
  }),
  z.strictObject({
    couple: direction.describe('The total, as forces that vary linearly'),
    on,
    ...inCase,
  }),
  z.strictObject({ traction: direction.describe('Per length or area'), on, ...inCase }),
  z.strictObject({ pressure: real.describe('Per area, or on an edge per length'), on, ...inCase }),
  z.strictObject({ gravity: direction, ...inCase }),
  z.strictObject({
    spin: direction.describe('Turns per unit of time about the origin'),
    ...inCase,
  }),
  z.strictObject({ temperature: real.describe('The rise, everywhere'), ...inCase }),
]);
export type Load = z.infer<typeof load>;

const analysis = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('statics') }),
  z.strictObject({ type: z.literal('modes'), count }),
]);

export const DIALECTS = ['msc', 'cosmic'] as const;
export const FIELDS = ['small', 'large', 'free'] as const;

export const description = z
  .strictObject({
    $schema: z.string().optional(),
    title: z
      .string()
      .regex(/^\P{Cc}*$/u, 'must be one line')
      .optional(),
    dialect: z.enum(DIALECTS).default('msc'),
    field: z.enum(FIELDS).default('large'),
    order: z.literal([1, 2]).default(1).describe('2 adds mid-side grids'),
    refine: count.default(1).describe('Cuts every division into so many'),
    tolerance: amount.optional().describe('Grids this close are merged'),
    firstId: id.default(1).describe('Of grids, and of elements'),
    axes: z
      .enum(['basic', 'cylindrical'])
      .default('basic')
      .describe('Of supports and displacements'),
    materials: z.record(name, material).default({}),
    properties: z.record(name, property).default({}),
    parts: z.record(name, part).refine((parts) => Object.keys(parts).length > 0, 'needs a part'),
    sets: z.record(name, set).default({}),
    supports: z.array(support).default([]),
    loads: z.array(load).default([]),
    analysis: analysis.optional(),
  })
  .meta({ title: 'A description for strake mesh' });
export type Description = z.infer<typeof description>;

export function jsonSchema(): object {
  return z.toJSONSchema(description, { io: 'input' });
}
