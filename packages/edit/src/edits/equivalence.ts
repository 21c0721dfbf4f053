import { type CardObject, digitsOf, type Edit } from '@strake/deck';
import { capProblems, Fault, type Log } from '@strake/filter';
import { type Axes, distance } from '@strake/linalg';
import { readPoints } from '@strake/model';
import type { Bulk } from '../cards/bulk.ts';
import { followControl } from '../cards/control.ts';
import { areSame } from '../cards/links.ts';
import { Relinker } from '../cards/relink.ts';
import { counted } from '../check/report.ts';
import { coincidentGrids } from '../coincident.ts';
import { type Mesh, meshOf } from '../mesh.ts';

/** Directions that differ by no more than the rounding of small fields. */
export function areAlike(a: Axes, b: Axes): boolean {
  return a.every((axis, i) => distance(axis, b[i]) < 1e-5);
}

function refuseCollapses({ deck }: Bulk, { points, joints }: Mesh, into: Int32Array): void {
  const collapsed = joints.filter(
    (joint) =>
      joint.shape &&
      new Set(joint.points.map((grid) => into[grid])).size < new Set(joint.points).size,
  );
  const problems = collapsed.slice(0, 100).map(({ entry, points: own }) => {
    const [a, b] = own.filter((grid) =>
      own.some((other) => other !== grid && into[other] === into[grid]),
    );
    return deck.problem(
      entry,
      `it would collapse, as grids ${points.ids[a]} and ${points.ids[b]} are within the tolerance`,
    );
  });
  if (problems.length > 0) throw new Fault(capProblems(problems, collapsed.length));
}

/** The components that each surviving grid must now have fixed, where its twins had more than it. */
function pooledConstraints(
  bulk: Bulk,
  survivors: ReadonlyMap<number, number>,
): Map<number, number> {
  const fixed = new Map<number, number>();
  for (const card of bulk.cards) {
    if (card.card !== 'GRID') continue;
    const { id, ps } = bulk.defaults.applied(card) as CardObject & { id: number; ps?: number };
    const survivor = survivors.get(id) ?? id;
    if (ps)
      fixed.set(
        survivor,
        Number([...new Set([ps, fixed.get(survivor) ?? 0].flatMap(digitsOf))].sort().join('')),
      );
  }
  return fixed;
}

/** Joins the grids that lie within the tolerance of one another. The lowest id stays. */
export function equivalence(bulk: Bulk, tolerance: number, log: Log): Edit {
  const points = readPoints(bulk.deck, log);
  const mesh = meshOf(bulk.deck, points);
  const { into, apart } = coincidentGrids(mesh, tolerance);
  refuseCollapses(bulk, mesh, into);
  const survivors = new Map<number, number>();
  into.forEach(
    (first, grid) => first !== grid && survivors.set(points.ids[grid], points.ids[first]),
  );

  const maps = { point: (id: number): number => survivors.get(id) ?? id };
  const joining = new Relinker(bulk, maps);
  const leaving = new Relinker(bulk, { point: (id) => (survivors.has(id) ? undefined : id) });
  const fixed = pooledConstraints(bulk, survivors);
  const normals = new Map<unknown, CardObject>();
  const card = bulk.replacing((old, index) => {
    if (old.card === 'SEQGP') return leaving.relink(old);
    if (old.card === 'SHLNORM') {
      const [normal] = joining.relink(old);
      if (areSame(normals.get(normal.g), normal)) return [];
      if (normals.has(normal.g)) bulk.fail(index, `GRID ${normal.g} would have two normals`);
      normals.set(normal.g, normal);
    }
    if (old.card !== 'GRID') return joining.relink(old);
    const { id, ps = 0 } = bulk.defaults.applied(old) as CardObject & { id: number; ps?: number };
    const survivor = survivors.get(id);
    if (survivor === undefined)
      return String(fixed.get(id) ?? 0) === (digitsOf(ps).join('') || '0')
        ? undefined
        : [{ ...old, ps: fixed.get(id) }];
    if (!areAlike(points.axes(points.grid(id)), points.axes(points.grid(survivor))))
      bulk.fail(index, `it lies on GRID ${survivor}, whose displacement axes differ`, 'cd');
    return [];
  });
  const kept =
    apart > 0
      ? `; ${apart} kept apart, as the ends of springs, bushes, rigid elements or MPCs`
      : '';
  log.note(`${counted(survivors.size, 'grid')} joined to others${kept}`);
  return survivors.size > 0 ? { card, ...followControl(bulk, maps, log) } : {};
}
