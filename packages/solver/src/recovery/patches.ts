/** Which elements may be averaged at a grid, and which way up each sheet of shells is taken. */
import type { Fibre, ShellAxes } from '@strake/elements';
import { dot3 } from '@strake/linalg';
import type { Elements } from '@strake/model';

/** What one element has at one of its grids. A solid has one fibre, and no axes. */
export interface Share {
  readonly element: number;
  readonly fibres: readonly Fibre[];
  readonly own?: ShellAxes;
}

/** Shares over which stress is continuous. The first has the lowest element id. */
export type Patch = Share[];

/** cos 30°: surfaces that meet at more than that make a fold. */
const SMOOTH = Math.sqrt(0.75) - 1e-9;
/** Of the distance between the fibres: a greater change in their heights is a step. */
const STEP = 0.1;

/** −1 where two shells have opposed normals. */
export function senseOf({ own: a }: Share, { own: b }: Share): 1 | -1 {
  return a && b && dot3(a.axes[2], b.axes[2]) < 0 ? -1 : 1;
}

/** Seen from the other side, the fibres change places and their heights change sign. */
export function fibresSeen({ fibres }: Share, sense: number): readonly Fibre[] {
  return sense > 0 ? fibres : fibres.map((fibre) => ({ ...fibre, z: 0 - fibre.z })).reverse();
}

function belongTogether({ properties, materials }: Elements, a: Share, b: Share): boolean {
  const isAlike =
    properties[a.element] === properties[b.element] &&
    materials[a.element] === materials[b.element] &&
    a.fibres.length === b.fibres.length;
  if (!isAlike || !a.own || !b.own) return isAlike;
  const depth = Math.abs(a.fibres[0].z - a.fibres[a.fibres.length - 1].z);
  return (
    Math.abs(dot3(a.own.axes[2], b.own.axes[2])) >= SMOOTH &&
    fibresSeen(b, senseOf(a, b)).every(({ z }, k) => Math.abs(z - a.fibres[k].z) <= STEP * depth)
  );
}

/** Puts a share among the patches of its grid. */
export function join(elements: Elements, patches: Patch[], share: Share): void {
  const patch = patches.find(([first]) => belongTogether(elements, first, share));
  if (patch) patch.push(share);
  else patches.push([share]);
}

/** For each element, −1 if it faces against the element of lowest id in its smooth sheet, else 1. */
export function sheetSenses(count: number, patches: readonly Patch[]): Int8Array {
  const around: [Share, Patch][][] = [];
  for (const patch of patches)
    for (const share of patch) (around[share.element] ??= []).push([share, patch]);
  const senses = new Int8Array(count);
  around.forEach((_, seed) => {
    if (senses[seed] !== 0) return;
    senses[seed] = 1;
    const reached = [seed];
    for (const element of reached)
      for (const [share, patch] of around[element])
        for (const other of patch) {
          if (senses[other.element] !== 0) continue;
          senses[other.element] = senses[element] * senseOf(share, other);
          reached.push(other.element);
        }
  });
  return senses;
}
