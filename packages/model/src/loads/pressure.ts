import { PLOAD, PLOAD2 } from '@strake/deck';
import { areaVector, cornerTriangles } from '@strake/elements';
import { plus, times, type Vec3 } from '@strake/linalg';
import { nodesOf } from '../elements/elements.ts';
import { elementFinder } from '../elements/lookup.ts';
import type { Points } from '../geometry/points.ts';
import { onFreedoms } from './concentrated.ts';
import type { LoadContext } from './context.ts';
import type { Load } from './loading.ts';

/** A third to each corner of a triangle. A quadrilateral is four overlapping ones, halved. */
function facetLoad(points: Points, grids: readonly number[], pressure: number): Load {
  const areas = cornerTriangles(grids.map((grid) => points.position(grid))).map(areaVector);
  const share = (area: Vec3, i: number): Vec3 =>
    grids.length === 3
      ? times(1 / 3, area)
      : times(1 / 6, plus(area, plus(areas[(i + 1) % 4], areas[(i + 3) % 4])));
  return {
    kind: 'distributed',
    ...onFreedoms(
      points,
      grids,
      areas.map((area, i) => times(pressure, share(area, i))),
    ),
  };
}

/** Pressure is positive along the right-hand normal of the order of the grids. */
export function readPressures({ reading, points, elements, set }: LoadContext): void {
  const plates = elementFinder(
    elements,
    ['shell', 'shear'],
    'a plate, a membrane or a shear panel',
  );
  reading.each(PLOAD, ({ sid, p, g }) => {
    set(sid).push(
      facetLoad(
        points,
        g.filter((id) => id > 0).map((id) => points.grid(id)),
        p,
      ),
    );
  });
  reading.each(PLOAD2, ({ sid, p, eids }) => {
    const loads = set(sid);
    for (const element of plates(eids))
      loads.push(facetLoad(points, nodesOf(elements, element), p));
  });
}
