/** Supports and loads on the named groups of a mesh. */
import { UsageError } from '@strake/filter';
import { TOPOLOGIES } from '@strake/results';
import { dimensionOf, faceGrids } from './cells.ts';
import type { Cell, Group, Line } from './mesh.ts';

/** A group's name, and the numbers after it. */
export type OnGroup = readonly [name: string, ...values: number[]];

export interface Conditions {
  readonly fix?: readonly OnGroup[];
  readonly force?: readonly OnGroup[];
  readonly pressure?: readonly OnGroup[];
  /** Groups that stay elements although they lie on others. */
  readonly keep?: readonly OnGroup[];
}

/** The element on whose boundary a cell lies; absent for one that is an element itself. */
export type Hosts = ReadonlyMap<Cell, Cell>;

const SET_ID = 1;

export function cellsNamed(groups: readonly Group[], name: string): Cell[] {
  const found = groups.filter((group) => group.name.toLowerCase() === name.toLowerCase());
  if (found.length > 0) return [...new Set(found.flatMap(({ cells }) => cells))];
  const names = groups.map((group) => group.name).join(', ') || 'none';
  throw new UsageError(`the mesh has no group '${name}'; it has ${names}`);
}

export function nodesOf(cells: readonly Cell[]): number[] {
  return [...new Set(cells.flatMap(({ nodes }) => nodes))].sort((a, b) => a - b);
}

function pressureOn(cell: Cell, host: Cell | undefined, name: string, p1: number): Line {
  if (!host) return { card: 'PLOAD4', sid: SET_ID, eid: cell.id, p1 };
  const face = TOPOLOGIES[host.shape].faces.find((corners) =>
    corners.every((k) => cell.nodes.includes(host.nodes[k])),
  );
  if (!face) throw new UsageError(`cell ${cell.id} of '${name}' is not a face of a solid`);
  const g = faceGrids(host.shape, host.nodes, face);
  return { card: 'PLOAD4', sid: SET_ID, eid: host.id, p1, g };
}

export function* conditionCards(
  groups: readonly Group[],
  hosts: Hosts,
  { fix = [], force = [], pressure = [] }: Conditions,
): Generator<Line> {
  for (const [name, c = 123456] of fix) {
    yield `$ Supports on ${name}`;
    yield { card: 'SPC1', sid: SET_ID, c, g: nodesOf(cellsNamed(groups, name)) };
  }
  for (const [name, ...n] of force) {
    const grids = nodesOf(cellsNamed(groups, name));
    yield `$ Force on ${name}`;
    for (const g of grids) yield { card: 'FORCE', sid: SET_ID, g, f: 1 / grids.length, n };
  }
  for (const [name, p] of pressure) {
    yield `$ Pressure on ${name}`;
    const faces = cellsNamed(groups, name).filter((cell) => dimensionOf(cell) === 2);
    if (faces.length === 0)
      throw new UsageError(`a pressure needs a surface, and '${name}' is not one`);
    for (const cell of faces) yield pressureOn(cell, hosts.get(cell), name, p);
  }
}
