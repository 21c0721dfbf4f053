import { mean, type Response } from '@strake/elements';
import type { Cell } from '@strake/results';
import { planeInvariants, solidInvariants } from './invariants.ts';

/** The id of one of the element's grids; nothing for its centre. */
type GridId = (node: number | undefined) => number | undefined;

/** The rows that a response gives its family's two tables, without the element's id in front. */
interface Rows<R> {
  stresses(response: R, grid: GridId): Cell[][];
  forces?(response: R, grid: GridId): Cell[][];
}

const END_NAMES = ['A', 'B'];

const ROWS: { [F in Response['family']]: Rows<Extract<Response, { family: F }>> } = {
  rod: {
    stresses: ({ axialStress, torsionalStress }) => [[axialStress, torsionalStress]],
    forces: ({ tension, torque }) => [[tension, torque]],
  },
  bar: {
    stresses: ({ ends }) =>
      ends.map(({ axialStress: axial, bendingStresses: bending }, end) => [
        END_NAMES[end],
        axial,
        axial + Math.max(...bending),
        axial + Math.min(...bending),
        ...bending,
      ]),
    forces: ({ ends }) =>
      ends.map(({ moments, shears, tension, torque }, end) => [
        END_NAMES[end],
        ...moments,
        ...shears,
        tension,
        torque,
      ]),
  },
  shear: {
    stresses: ({ cornerStresses, peakStress }) => [
      [Math.max(...cornerStresses.map(Math.abs)), mean(cornerStresses), peakStress],
    ],
    forces: ({ shearFlows }) => shearFlows.map((flow, edge) => [edge + 1, flow]),
  },
  shell: {
    stresses: ({ points }, grid) =>
      points.flatMap(({ node, fibres }) =>
        fibres.map(({ z, stress }, fibre) => [
          grid(node),
          fibre + 1,
          z,
          stress[0],
          stress[1],
          stress[2],
          ...planeInvariants(stress),
        ]),
      ),
    forces: ({ points }, grid) =>
      points.map(({ node, forces }) => [grid(node), ...Array.from(forces)]),
  },
  solid: {
    stresses: ({ points }, grid) =>
      points.map(({ node, stress: s }) => [
        grid(node),
        s[0],
        s[1],
        s[2],
        s[3],
        s[4],
        s[5],
        ...solidInvariants(s),
      ]),
  },
};

export function rowsFor(response: Response): Rows<Response> {
  return ROWS[response.family];
}
