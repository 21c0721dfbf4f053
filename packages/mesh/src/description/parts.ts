import * as z from 'zod';
import {
  amount,
  axis,
  count,
  curve,
  direction,
  divisions,
  id,
  loop,
  name,
  path,
  point,
  points,
  positive,
  real,
  rises,
  turn,
  vector,
} from './values.ts';

const ends = z.tuple([name, name]).default(['start', 'end']).describe('Names for the two ends');
const about = {
  axis: z.union([axis, direction]).default('z'),
  through: vector.default([0, 0, 0]),
};

const step = z
  .discriminatedUnion('do', [
    z.strictObject({ do: z.literal('move'), by: vector }),
    z.strictObject({ do: z.literal('rotate'), angle: real, ...about }),
    z.strictObject({
      do: z.literal('mirror'),
      axis: z.union([axis, direction]),
      through: about.through,
    }),
    z.strictObject({
      do: z.literal('scale'),
      by: z.union([positive, z.tuple([positive, positive, positive])]),
    }),
    z.strictObject({ do: z.literal('flip') }),
    z.strictObject({ do: z.literal('extrude'), by: direction, divisions, ends }),
    z.strictObject({ do: z.literal('revolve'), angle: turn, ...about, divisions, ends }),
  ])
  .meta({ id: 'step' });
export type Step = z.infer<typeof step>;

const property = z
  .union([name, id])
  .meta({ id: 'property', description: 'Its name, or the PID of a card from elsewhere' });

const common = {
  steps: z.array(step).default([]).describe('Done to the shape, in order'),
  property: property.optional(),
  properties: z.record(name, property).default({}).describe('For named portions, edges and faces'),
};

const twoWays = z.union([divisions, z.tuple([divisions, divisions])]).meta({ id: 'twoWays' });
const threeWays = z.union([divisions, z.tuple([divisions, divisions, divisions])]);
const surface = { divisions: twoWays, triangles: z.boolean().optional(), ...common };
const round = { angle: turn, ...surface };
const edges = z.array(curve).default([]).describe('The curved edges, each between two corners');
const latitude = z.number().min(-90).max(90);

const wingSection = z.strictObject({
  at: vector.describe('The leading edge'),
  chord: positive,
  twist: real.default(0).describe('Nose up about the leading edge, in degrees'),
  aerofoil: points,
});

export const part = z.discriminatedUnion('shape', [
  z.strictObject({ shape: z.literal('line'), path, divisions, ...common }),
  z.strictObject({ shape: z.literal('plate'), size: z.tuple([positive, positive]), ...surface }),
  z.strictObject({
    shape: z.literal('box'),
    size: z.tuple([positive, positive, positive]),
    divisions: threeWays,
    ...common,
  }),
  z.strictObject({
    shape: z.literal('patch'),
    corners: z.array(point).length(4),
    edges,
    ...surface,
  }),
  z.strictObject({
    shape: z.literal('block'),
    corners: z.array(point).length(8),
    edges,
    divisions: threeWays,
    ...common,
  }),
  z.strictObject({
    shape: z.literal('disc'),
    radius: positive,
    hole: amount.default(0).describe('Its radius'),
    ...round,
  }),
  z.strictObject({ shape: z.literal('cylinder'), radius: positive, length: positive, ...round }),
  z.strictObject({
    shape: z.literal('cone'),
    radii: z.tuple([amount, amount]),
    length: positive,
    ...round,
  }),
  z.strictObject({
    shape: z.literal('sphere'),
    radius: positive,
    latitudes: z.tuple([latitude, latitude]).refine(rises, 'must rise').default([-90, 90]),
    ...round,
  }),
  z.strictObject({
    shape: z.literal('torus'),
    radius: positive,
    tube: positive.describe('Its radius'),
    ...round,
  }),
  z.strictObject({ shape: z.literal('revolution'), profile: path.describe('In (r, z)'), ...round }),
  z.strictObject({
    shape: z.literal('loft'),
    sections: z.array(path).min(2),
    smooth: z.boolean().optional().describe('Join the sections by splines'),
    ...surface,
  }),
  z.strictObject({
    shape: z.literal('polygon'),
    outline: loop,
    holes: z.array(loop).default([]),
    size: positive.describe('The longest side'),
    minAngle: z.number().min(0).max(32).default(28).describe('In degrees'),
    growth: z
      .number()
      .min(0.05)
      .max(1)
      .default(0.25)
      .describe('Gain in size per distance from a finer curve'),
    ...common,
  }),
  z.strictObject({
    shape: z.literal('rosette'),
    tip: positive.describe('The length of the elements at the tip'),
    radius: positive.optional(),
    box: z
      .tuple([positive, positive, positive])
      .optional()
      .describe('Behind, ahead of and above the tip'),
    divisions: z.tuple([count.min(2), count.min(3)]).describe('Rings, and sectors in each half'),
    half: z.boolean().optional(),
    singularity: z.enum(['element', 'quarter-point', 'none']).default('element'),
    ...common,
  }),
  z.strictObject({
    shape: z.literal('wing'),
    sections: z
      .array(wingSection)
      .min(2)
      .refine((list) => rises(list.map(({ at }) => at[1])), 'their y must rise'),
    spars: z
      .array(z.number().gt(0).lt(1))
      .min(2)
      .refine(rises, 'must rise')
      .describe('Fractions of the chord'),
    ribs: z
      .union([count.min(2), z.array(real).refine(rises, 'must rise')])
      .describe('How many, or the y of each'),
    divisions: threeWays.describe('Between spars, between ribs, and in depth'),
    ...common,
  }),
]);

export type Part = z.infer<typeof part>;
export type Shape<Name extends Part['shape']> = Extract<Part, { shape: Name }>;
