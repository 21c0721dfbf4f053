/** Element results again, in chosen axes. */
import { type ShellResponse, type SolidResponse, turnedTensor } from '@strake/elements';
import { centroid, into, type Vec3 } from '@strake/linalg';
import type { Model } from '@strake/model';
import { SCHEMAS, type TableName } from '@strake/results';
import type { Placed } from '../assembly/placed.ts';
import { axisCells, type Target, turnedSolid } from './axes.ts';
import { tablesOf } from './rows.ts';
import type { TableSet } from './tables.ts';

export type Tensors = ShellResponse | SolidResponse;

/** One point of an element, as a response of its own, and the columns that give its axes. */
type Turned = readonly [response: Tensors, axes: number[]];

function turnedPoints(
  response: Tensors,
  element: number,
  placeOf: (node?: number) => Vec3,
  target: Target,
): Turned[] {
  if (response.family === 'solid')
    return response.points.map(({ node, stress, strain }) => {
      const axes = target.ofSolid(element, placeOf(node));
      const point = {
        node,
        stress: turnedSolid(stress, axes, 1),
        strain: turnedSolid(strain, axes, 2),
      };
      return [{ ...response, points: [point] }, axisCells(axes)];
    });
  return response.points.map(({ node, forces, fibres }) => {
    const own = response.axesAt(node);
    const axes = target.ofShell(element, placeOf(node), own);
    const [c, s] = into(own.axes, axes[0]);
    const [N, M, [qx, qy]] = [0, 3, 6].map((k) => Array.from(forces).slice(k, k + 3));
    const point = {
      node,
      forces: [
        ...turnedTensor(N, c, s, 1),
        ...turnedTensor(M, c, s, 1),
        c * qx + s * qy,
        c * qy - s * qx,
      ],
      fibres: fibres.map(({ z, stress, strain, normalStress }) => ({
        z,
        normalStress,
        stress: turnedTensor(stress, c, s, 1),
        strain: turnedTensor(strain, c, s, 2),
      })),
    };
    return [{ ...response, points: [point] }, axisCells(axes)];
  });
}

/** Adds an element's rows to the `turned-` twin of each table that the request fills. */
export function addTurnedRows(
  { points, elements }: Model,
  tables: TableSet,
  [{ index, nodes }, response]: readonly [Placed, Tensors],
  request: string,
  target: Target,
): void {
  const positions = nodes.map((grid) => points.position(grid));
  const placeOf = (node?: number): Vec3 =>
    node === undefined ? centroid(positions) : positions[node];
  const turned = turnedPoints(response, index, placeOf, target);
  for (const { table, rows } of tablesOf(response).filter((one) => one.request === request)) {
    const name = `turned-${table}`;
    for (const [point, axes] of name in SCHEMAS ? turned : [])
      rows(point, {
        grid: (node) => (node === undefined ? node : points.ids[nodes[node]]),
        add: (cells, ...numbers) =>
          tables.add(name as TableName, elements.ids[index], cells, [...numbers, axes]),
      });
  }
}

/** The axes of each point at which a shell reports. */
export function addShellAxes(
  { points, elements }: Model,
  tables: TableSet,
  { index, nodes }: Placed,
  response: ShellResponse,
): void {
  for (const { node } of response.points) {
    const { axes, materialAngle } = response.axesAt(node);
    const grid = node === undefined ? node : points.ids[nodes[node]];
    const degrees = (180 / Math.PI) * materialAngle + 0;
    tables.add('shell-axes', elements.ids[index], [grid, ...axisCells(axes), degrees]);
  }
}
