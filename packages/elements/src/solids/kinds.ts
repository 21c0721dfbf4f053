import type { Formulation } from '../element.ts';
import type { SolidResponse } from '../response.ts';
import { type Cell, cellsOf, extrapolating, materialStations, serendipityBricks } from './cells.ts';
import { Solid, type SolidSection, type Treatment } from './solid.ts';
import { Wedge } from './wedge.ts';

interface SolidFormulation extends Formulation<SolidSection, SolidResponse> {
  /** The weight of each grid, at each place for which a section's `varying` lists a material. */
  materialPlaces(section: SolidSection): Float64Array[];
}

function solid(
  cell: (section: SolidSection) => Cell,
  given?: Partial<Treatment>,
): SolidFormulation {
  const treatment: Treatment = { modes: 0, dilatationTerms: 0, lumping: 'shares', ...given };
  return {
    components: 3,
    isNeverLumped: treatment.lumping === 'never',
    element: (points, section) => new Solid(cell(section), treatment, points, section),
    materialPlaces: (section) => materialStations(cell(section)).map(({ N }) => N),
  };
}

const EVERY_EDGE = 0xfff;

function quadratic(cells: (midsides: number) => Cell, dilatationTerms: 0 | 4): SolidFormulation {
  return solid(({ midsides = EVERY_EDGE }) => cells(midsides), {
    dilatationTerms,
    lumping: 'diagonal',
  });
}

function legacy(order: number, lumping: 'never' | 'diagonal'): SolidFormulation {
  const cells =
    lumping === 'never' ? extrapolating(serendipityBricks(order, 0)) : serendipityBricks(order, 1);
  return solid(({ gaussPoints = order + 1 }) => cells(gaussPoints), { lumping });
}

const [tetrahedra, pyramids] = [cellsOf('tetrahedron'), cellsOf('pyramid')];
const [wedges, bricks] = [cellsOf('wedge'), cellsOf('hexahedron')];

const wedge6: SolidFormulation = {
  components: 3,
  element: (points, section) => new Wedge(wedges(), points, section),
  materialPlaces: () => [wedges().centre.N],
};

export const ISOPARAMETRIC_SOLIDS = {
  tetra4: solid(() => tetrahedra()),
  tetra10: quadratic(tetrahedra, 0),
  pyramid5: solid(() => pyramids(), { dilatationTerms: 1 }),
  pyramid13: quadratic(pyramids, 4),
  /** The plain wedge and brick are too stiff in bending. */
  plainWedge: solid(() => wedges()),
  wedge6,
  wedge15: quadratic(wedges, 4),
  trilinearBrick: solid(() => bricks()),
  brick8: solid(() => bricks(), { modes: 3 }),
  brick20: quadratic(bricks, 4),
  ihex1: legacy(1, 'never'),
  ihex2: legacy(2, 'never'),
  ihex3: legacy(3, 'never'),
  is3d8: legacy(1, 'diagonal'),
  is3d20: legacy(2, 'diagonal'),
};
