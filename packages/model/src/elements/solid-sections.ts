import {
  ISOPARAMETRIC_SOLIDS,
  solidInBasic,
  type SolidSection,
  type Elastic,
} from '@strake/elements';
import { type Axes, axesFrom, blend, minus, type Vec3 } from '@strake/linalg';
import { axesAt } from '../geometry/frame.ts';
import { inSolid } from '../materials/laws.ts';
import { CardError, unsupported } from '../reading.ts';
import type { ElementContext, Pending } from './collector.ts';

export type SolidName = keyof typeof ISOPARAMETRIC_SOLIDS;

/** What a solid's cards say of it. */
export interface SolidMakeUp extends Pick<SolidSection, 'midsides' | 'gaussPoints'> {
  readonly mid: number;
  /** The material's coordinate system; −1 for the element's own. */
  readonly system: number;
  /** The material is taken at the temperature of each place, and not at the mean. */
  readonly isPointwise?: boolean;
}

const isIsotropic = ({ card }: { card: string }): boolean => card === 'MAT1';

/** The lines that join the middles of a brick's opposite faces, as weights on its corners. */
const ACROSS = [
  [-1, 1, 1, -1, -1, 1, 1, -1],
  [-1, -1, 1, 1, -1, -1, 1, 1],
  [-1, -1, -1, -1, 1, 1, 1, 1],
];

/** Programs differ on a solid's own axes, except where it is a rectangular brick. */
function ownAxes(name: SolidName, positions: readonly Vec3[]): Axes {
  const corners = positions.slice(0, 8);
  const lines = /brick/i.test(name) ? ACROSS.map((weights) => blend(corners, weights)) : [];
  const axes = lines.length > 0 && axesFrom(lines[0], lines[1]);
  const isAlong = (line: Vec3, i: number): boolean =>
    Boolean(axes) &&
    Math.hypot(...minus(line, blend([(axes as Axes)[i]], [Math.hypot(...line)]))) <
      1e-3 * Math.hypot(...line);
  if (axes && lines.every(isAlong)) return axes;
  throw unsupported(
    'an anisotropic material in the axes of an element that is not a rectangular brick',
  );
}

/** Returns what gives an element its formulation and its section, with the material in basic axes. */
export function solidMaker({
  points,
  frames,
}: ElementContext): (element: Pending, name: SolidName, makeUp: SolidMakeUp) => void {
  const turned = new WeakMap<Axes, WeakMap<Elastic, Elastic>>();
  const inBasic = (material: Elastic, axes: Axes): Elastic => {
    const known = turned.get(axes) ?? new WeakMap<Elastic, Elastic>();
    if (!known.has(material)) turned.set(axes, known.set(material, solidInBasic(material, axes)));
    return known.get(material) as Elastic;
  };
  return (element, name, { mid, system, isPointwise, midsides, gaussPoints }) => {
    const nominal = element.material(mid, inSolid);
    const sectionOf = ({ D, alpha, rho }: Elastic, varying?: Elastic[]): SolidSection => ({
      D,
      alpha,
      rho,
      midsides,
      gaussPoints,
      varying,
    });
    const isTurned = system !== 0 && !element.material(mid, isIsotropic);
    const byTemperature = isPointwise && element.material(mid, inSolid) !== nominal;
    if (!isTurned && !byTemperature) return element.is(name, sectionOf(nominal));
    if (isTurned && system < -1)
      throw new CardError(`material system ${system} is not implemented`);

    const positions = element.nodes.map((node) => points.position(node));
    const own = isTurned && system < 0 && ownAxes(name, positions);
    const materialAt = (N: Float64Array): Elastic => {
      const material = byTemperature ? element.material(mid, inSolid, N) : nominal;
      return isTurned
        ? inBasic(material, own || axesAt(frames(system), blend(positions, N)))
        : material;
    };
    const materials = ISOPARAMETRIC_SOLIDS[name].materialPlaces(sectionOf(nominal)).map(materialAt);
    const varies = materials.some((material) => material !== materials[0]);
    element.is(name, sectionOf(materials[0], varies ? materials : undefined));
  };
}
