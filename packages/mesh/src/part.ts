/** Makes a part: its shape, and then its steps. */
import { BASIC_AXES, dot3, minus, plus, times, unit, type Vec3 } from '@strake/linalg';
import { type Block, flipped, mapped, type Piece } from './cells/piece.ts';
import { carried, swept } from './cells/sweep.ts';
import { tidied } from './cells/tidy.ts';
import type { Part, Step } from './description/parts.ts';
import { listOf } from './description/values.ts';
import { flaw, within } from './faults.ts';
import { turning } from './geometry/turns.ts';
import { type Context, stationsEachWay } from './shapes/context.ts';
import { line, loft, rectangular, transfinite } from './shapes/mapped.ts';
import { polygon } from './shapes/polygon.ts';
import { rosette } from './shapes/rosette.ts';
import { checkTurn, round } from './shapes/round.ts';
import { wing } from './shapes/wing.ts';

type Maker<Name> = (shape: Extract<Part, { shape: Name }>, context: Context) => Piece;

const SHAPES: { readonly [Name in Part['shape']]: Maker<Name> } = {
  line,
  plate: rectangular,
  box: rectangular,
  patch: transfinite,
  block: transfinite,
  disc: round,
  cylinder: round,
  cone: round,
  sphere: round,
  torus: round,
  revolution: round,
  loft,
  polygon,
  rosette,
  wing,
};

function directionOf(axis: string | Vec3): Vec3 {
  return typeof axis === 'string' ? BASIC_AXES['xyz'.indexOf(axis)] : unit(axis);
}

function moved(piece: Piece, move: (point: Vec3) => Vec3): Piece {
  const lips = new Map([...(piece.lips ?? [])].map(([node, side]) => [node, carried(move, side)]));
  return { ...mapped(piece, move), lips };
}

function flipping(piece: Piece, applies: (dimension: number) => boolean): Piece {
  const turned = (block: Block): Block => (applies(block.form.dimension) ? flipped(block) : block);
  return { ...piece, blocks: piece.blocks.map(turned) };
}

function sweeping(piece: Piece, step: Extract<Step, { ends: unknown }>, context: Context): Piece {
  const taken = step.ends.find((end) => piece.blocks.some(({ names }) => names.includes(end)));
  if (taken) throw flaw(`the name '${taken}' is taken: give this step other "ends"`);
  const [stations] = stationsEachWay(step.divisions, 1, context);
  if (step.do === 'revolve') checkTurn(stations, step.angle);
  const motion = (t: number): ((point: Vec3) => Vec3) =>
    step.do === 'revolve'
      ? turning(directionOf(step.axis), step.through, t * step.angle)
      : (point) => plus(point, times(t, step.by));
  return tidied(swept(piece, { order: context.order, stations, motion, ends: step.ends }));
}

function stepped(piece: Piece, step: Step, context: Context): Piece {
  switch (step.do) {
    case 'move':
      return moved(piece, (point) => plus(point, step.by));
    case 'rotate':
      return moved(piece, turning(directionOf(step.axis), step.through, step.angle));
    case 'scale': {
      const [a, b = a, c = a] = listOf(step.by);
      return moved(piece, ([x, y, z]) => [a * x, b * y, c * z]);
    }
    case 'mirror': {
      const normal = directionOf(step.axis);
      const image = moved(piece, (point) =>
        minus(point, times(2 * dot3(minus(point, step.through), normal), normal)),
      );
      return flipping(image, (dimension) => dimension > 1);
    }
    case 'flip':
      return flipping(piece, (dimension) => dimension < 3);
    default:
      return sweeping(piece, step, context);
  }
}

export function pieceOf(part: Part, context: Context): Piece {
  const shape = tidied((SHAPES[part.shape] as Maker<Part['shape']>)(part, context));
  return part.steps.reduce(
    (piece, step, k) => within(['steps', k], () => stepped(piece, step, context)),
    shape,
  );
}
