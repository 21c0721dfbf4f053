/** What may be amiss where parts meet. */
import { distance, plus, times, type Vec3, ZERO3 } from '@strake/linalg';
import type { Mesh } from './assembly.ts';
import { CornerIndex } from './cells/corner-index.ts';
import { eachSample } from './cells/integrals.ts';
import { pointAt } from './cells/piece.ts';
import { type Flaw, place } from './faults.ts';
import { dimensionOf, namesOf } from './regions.ts';

/** Parts that share no grid have most likely been divided differently along their seam. */
function looseParts({ points, parts }: Mesh): Flaw[] {
  const names = [...parts.keys()];
  const leaders = names.map((_, k) => k);
  const leader = (k: number): number => (leaders[k] === k ? k : (leaders[k] = leader(leaders[k])));
  const owners = new Int32Array(points.length / 3).fill(-1);
  [...parts.values()].forEach((blocks, k) => {
    for (const { nodes } of blocks) {
      for (const node of nodes) {
        if (owners[node] >= 0 && owners[node] !== k) leaders[leader(owners[node])] = leader(k);
        owners[node] = k;
      }
    }
  });
  const message = `no grid joins it to ${names[0]}`;
  return names
    .filter((_, k) => leader(k) !== leader(0))
    .map((name) => ({ path: ['parts', name], message }));
}

/** Two surfaces that alone share an edge have like normals if they run along it in opposite ways. */
function opposedNormals({ points, elements }: Mesh): Flaw[] {
  const index = new CornerIndex(points);
  const uses: { part: string; from: number }[][] = [];
  const surfaces = elements.filter(({ form }) => form.dimension === 2);
  const [owners, isShared] = [
    new Array<string>(points.length / 3),
    new Uint8Array(points.length / 3),
  ];
  for (const { nodes, part } of surfaces) {
    for (const node of nodes) if ((owners[node] ??= part) !== part) isShared[node] = 1;
  }
  for (const { form, nodes, part } of surfaces) {
    for (let start = 0; start < nodes.length; start += form.size) {
      for (const [a, b] of form.edges) {
        const edge = [nodes[start + a], nodes[start + b]];
        if (!isShared[edge[0]] || !isShared[edge[1]]) continue;
        if (index.add(edge, 0, 2)) uses.push([]);
        uses[index.find(edge, 0, 2)].push({ part, from: edge[0] });
      }
    }
  }
  const flaws = new Map<string, Flaw>();
  for (const [one, other] of uses.filter(
    (list) => list.length === 2 && list[0].from === list[1].from,
  )) {
    const message = `its normal is opposite to that of ${one.part} at ${place(pointAt(points, one.from))}; the step "flip" reverses it`;
    flaws.set(`${one.part} ${other.part}`, { path: ['parts', other.part], message });
  }
  return [...flaws.values()];
}

/** A named edge or face. */
interface Side {
  readonly part: string;
  readonly name: string;
  readonly dimension: number;
  readonly nodes: ReadonlySet<number>;
  /** Its length, or the root of its area. */
  readonly span: number;
  readonly centre: Vec3;
}

function sidesOf({ points, parts }: Mesh): Side[] {
  return [...parts].flatMap(([part, blocks]) =>
    [...namesOf(blocks.filter(({ isBody }) => !isBody))].map(([name, region]) => {
      let [whole, moment] = [0, ZERO3];
      eachSample(
        points,
        region,
        ({ x, size }) => ([whole, moment] = [whole + size, plus(moment, times(size, x))]),
      );
      const [dimension, nodes] = [
        dimensionOf(region),
        new Set(region.flatMap((cells) => [...cells.nodes])),
      ];
      return {
        part,
        name,
        dimension,
        nodes,
        span: whole ** (1 / dimension),
        centre: times(1 / whole, moment),
      };
    }),
  );
}

/** Two sides with a grid in common are one, if their sizes and centres agree to this fraction. */
const ALIKE = 0.03;

function unlikeDivisions(mesh: Mesh): Flaw[] {
  const sides = sidesOf(mesh).filter(({ dimension }) => dimension > 0);
  const isMismatch = (a: Side, b: Side): boolean => {
    if (a.part === b.part || a.dimension !== b.dimension) return false;
    if (Math.max(Math.abs(a.span - b.span), distance(a.centre, b.centre)) > ALIKE * a.span)
      return false;
    const shared = [...a.nodes].filter((node) => b.nodes.has(node)).length;
    return shared > 0 && shared < Math.max(a.nodes.size, b.nodes.size);
  };
  return sides.flatMap((side, k) =>
    sides
      .slice(0, k)
      .filter((other) => isMismatch(side, other))
      .map((other) => ({
        path: ['parts', side.part],
        message: `its ${side.name} seems to lie on ${other.part}.${other.name}, but only some of their grids meet: divide them alike`,
      })),
  );
}

export function seamFlaws(mesh: Mesh): Flaw[] {
  return [...looseParts(mesh), ...unlikeDivisions(mesh), ...opposedNormals(mesh)];
}
