/**
 * A shell ties its grids' rotation about the normal to that of its membrane. Decks written for
 * elements without the tie fix that rotation, only to be rid of a singularity. Through the tie, that
 * would hold the membrane as well, so there the tie is cut.
 */
import { areaVector, type ShellSection } from '@strake/elements';
import { dot3, into, length, type Vec3 } from '@strake/linalg';
import { listed } from '@strake/results';
import type { Constraints } from '../constraints/constraints.ts';
import type { Case, SolvedCase } from '../control/cases.ts';
import { pointOf, type Points, SLOTS } from '../geometry/points.ts';
import { listAt, type Reading } from '../reading.ts';
import { type Elements, nodesOf } from './elements.ts';
import { faceOfElement } from './faces.ts';

const TIED_SHELLS = new Set<string | undefined>([
  'tria3',
  'quad4',
  'tria6',
  'quad8',
  'degenerate8',
]);
const [ROTATIONS, ALL_SIX] = [0b111000, 0b111111];

/** On a tilted plate a deck fixes the axis nearest to the normal, whose cos² is at least a third. */
const NEAR = 0.3;

/** For each point, a bit for each component that is fixed. */
function fixedBits(points: Points, { fixed }: Constraints): Uint8Array {
  const bits = new Uint8Array(points.ids.length);
  for (const freedom of fixed.keys()) bits[pointOf(freedom)] |= 1 << (freedom % SLOTS);
  return bits;
}

function normalOf(points: Points, elements: Elements, element: number): Vec3 {
  const corners = nodesOf(elements, element).slice(0, faceOfElement(elements, element).corners);
  return areaVector(corners.map((grid) => points.position(grid)));
}

function holdsNormal(points: Points, grid: number, bits: number, normal: Vec3): boolean {
  const held = into(points.axes(grid), normal).reduce(
    (total, n, i) => (bits & (8 << i) ? total + n * n : total),
    0,
  );
  return held > NEAR * dot3(normal, normal);
}

/**
 * A bit for each grid to be untied. One stiffness serves all subcases, so a grid is untied if they
 * all hold it, or if one holds the whole element. A clamp on part of an element is a real one.
 */
function untiedGrids(
  points: Points,
  nodes: readonly number[],
  normal: Vec3,
  choices: readonly Uint8Array[],
): number {
  const maskOf = (test: (grid: number) => boolean): number =>
    nodes.reduce((mask, grid, k) => (test(grid) ? mask | (1 << k) : mask), 0);
  const whole = (1 << nodes.length) - 1;
  const held = choices.map((bits) =>
    maskOf((grid) => holdsNormal(points, grid, bits[grid], normal)),
  );
  if (held.includes(whole)) return whole;
  const always = held.reduce((a, b) => a & b);
  const clamped = maskOf((grid) => choices.every((bits) => bits[grid] === ALL_SIX));
  return always === clamped ? 0 : always;
}

function solvedOnly(cases: readonly Case[]): SolvedCase[] {
  return cases.filter((one) => one.kind === 'solved');
}

export function withHeldRotationsUntied(
  points: Points,
  elements: Elements,
  cases: readonly Case[],
): Elements {
  const { kinds, starts, nodes } = elements;
  if (!kinds.some(({ formulation }) => TIED_SHELLS.has(formulation))) return elements;
  const constraints = new Set(solvedOnly(cases).map((one) => one.constraints));
  const choices = Array.from(constraints, (one) => fixedBits(points, one));
  const inAny = new Uint8Array(points.ids.length);
  for (const bits of choices) bits.forEach((own, point) => (inAny[point] |= own & ROTATIONS));
  const variants = new Map<unknown, ShellSection[]>();
  const sections = elements.sections.map((section, i) => {
    let isTouched = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) isTouched |= inAny[nodes[k]];
    if (!isTouched || !TIED_SHELLS.has(kinds[i].formulation)) return section;
    const untied = untiedGrids(
      points,
      nodesOf(elements, i),
      normalOf(points, elements, i),
      choices,
    );
    if (untied === 0) return section;
    const own = variants.get(section) ?? [];
    variants.set(section, own);
    return (own[untied] ??= { ...(section as ShellSection), untied });
  });
  return { ...elements, sections };
}

/** The moments on rotations that are free, by grid, in the grids' displacement axes. */
function freeMoments(cases: readonly Case[]): Map<number, Vec3[]> {
  const moments = new Map<number, Vec3[]>();
  for (const { loading, constraints } of solvedOnly(cases)) {
    for (const { load } of loading?.loads ?? []) {
      if (load.kind !== 'concentrated' || load.freedoms[0] % SLOTS !== 3) continue;
      const [x, y, z] = load.freedoms.map((freedom, i) =>
        constraints.fixed.has(freedom) ? 0 : load.values[i],
      );
      listAt(moments, pointOf(load.freedoms[0])).push([x, y, z]);
    }
  }
  return moments;
}

/** The tie carries such a moment into the membrane, but it is no measure of a real joint. */
export function warnOfDrillingMoments(
  { deck, log }: Reading,
  points: Points,
  elements: Elements,
  cases: readonly Case[],
): void {
  const moments = freeMoments(cases);
  if (moments.size === 0) return;
  const drilled = new Set<number>();
  elements.kinds.forEach(({ formulation }, i) => {
    for (const grid of nodesOf(elements, i).filter((node) => moments.has(node))) {
      const normal =
        TIED_SHELLS.has(formulation) && into(points.axes(grid), normalOf(points, elements, i));
      const isDrilled =
        normal &&
        moments
          .get(grid)
          ?.some((M) => Math.abs(dot3(M, normal)) > (length(M) * length(normal)) / 2);
      if (isDrilled) drilled.add(grid);
      else moments.delete(grid);
    }
  });
  const ids = [...drilled]
    .filter((grid) => moments.has(grid))
    .map((grid) => String(points.ids[grid]));
  if (ids.length === 0) return;
  log.warn({
    at: deck.name,
    message: `a moment about the normal of a shell acts at GRID ${listed(ids)}: the membrane carries it, but the rotation there is a stand-in for that of a real joint`,
  });
}
