/** The domain of the interaction integral: as many rings as hold nothing that it does not account for. */
import {
  type DomainPart,
  fractureModulus,
  interactionOnFace,
  interactionOver,
} from '@strake/elements';
import { addScaled, into, scaled, times, type Vec3, vector, ZERO3 } from '@strake/linalg';
import { faceOfElement, type Model, nodesOf } from '@strake/model';
import type { State } from '../state.ts';
import { basicAt, type CrackLoads } from './loads.ts';
import { type Border, type Crack, type IsHeld, SLIGHT, type Tip } from './tips.ts';

export interface Setting {
  readonly model: Model;
  readonly state: State;
  readonly loads: CrackLoads;
  readonly isHeld: IsHeld;
  /** A force below this is round-off. */
  readonly noise: number;
}

type FaceLoad = readonly [Border, ReadonlyMap<number, Vec3>];

/** The grids at which q must be 0, and the loads on the crack's faces. */
function survey(
  setting: Setting,
  tip: Tip,
  crack: Crack,
): { barred: Set<number>; onFaces: FaceLoad[] } {
  const { model, state, loads, isHeld, noise } = setting;
  const { axes, symmetry, place } = crack;
  const barred = new Set(tip.disturbed);
  const liesAlong =
    (sense: number) =>
    ({ grids }: Border): boolean =>
      grids.map(place).every(([x, y]) => Math.abs(y) <= 2 * SLIGHT * sense * x);
  const across = symmetry === 'symmetric' ? 1 : 0;
  const faces = tip.borders.filter(liesAlong(-1));
  const ligament = tip.borders
    .filter(liesAlong(1))
    .filter(
      ({ grids }) => symmetry !== 'whole' && grids.every((grid) => isHeld(grid, axes[across])),
    );
  for (const border of tip.borders)
    if (!faces.includes(border) && !ligament.includes(border))
      border.grids.forEach((grid) => barred.add(grid));

  const onLigament = new Set(ligament.flatMap(({ grids }) => grids));
  const acts = (force: Vec3, free = -1): boolean =>
    into(axes, force).some((value, i) => i < 2 && i !== free && Math.abs(value) > noise);
  const { reactions, mpcForces, balanced } = state.forces();
  const inertia = addScaled(balanced.slice(), -1, state.load ?? []);
  for (const grid of tip.rings.flat().flatMap((element) => nodesOf(model.elements, element))) {
    const [reaction, ...others] = [reactions, mpcForces, inertia].map((all) =>
      basicAt(model, all, grid),
    );
    if (acts(reaction, onLigament.has(grid) ? across : -1) || others.some((force) => acts(force)))
      barred.add(grid);
  }

  const onFaces: FaceLoad[] = [];
  const sort = (forces: ReadonlyMap<number, Vec3>, candidates: readonly Border[]): void => {
    const loaded = [...forces].filter(([, force]) => acts(force)).map(([grid]) => grid);
    const face = candidates.find(
      ({ grids }) =>
        grids.every((grid) => forces.has(grid)) && loaded.every((grid) => grids.includes(grid)),
    );
    if (face) onFaces.push([face, forces]);
    else loaded.forEach((grid) => barred.add(grid));
  };
  for (const forces of loads.spread) sort(forces, faces);
  for (const forces of loads.concentrated) sort(forces, []);
  return { barred, onFaces };
}

/** q is 1 over the singular elements, and falls evenly to 0 across the next `count` rings. */
function weightsOver({ elements }: Model, { rings }: Tip, count: number): Map<number, number> {
  const q = new Map<number, number>();
  rings.slice(0, count + 1).forEach((ring, level) => {
    for (const element of ring) {
      const [{ corners, midsides }, nodes] = [
        faceOfElement(elements, element),
        nodesOf(elements, element),
      ];
      const own = nodes.slice(0, corners).map((grid) => q.get(grid) ?? 1 - level / count);
      const middles = midsides.map((side) => (own[side] + own[(side + 1) % corners]) / 2);
      [...own, ...middles].forEach((value, k) => q.set(nodes[k], value));
    }
  });
  return q;
}

/** K_I and K_II as the modelled part gives them; nothing where even one ring is too many. */
export function integrate(
  setting: Setting,
  tip: Tip,
  crack: Crack,
): { K: Float64Array; rings: number } | undefined {
  const { model, state, loads } = setting;
  const { barred, onFaces } = survey(setting, tip, crack);
  const { material, thickness } = tip.section;
  for (let rings = tip.rings.length - 1; rings > 0; rings--) {
    const q = weightsOver(model, tip, rings);
    if ([...barred].some((grid) => q.get(grid))) continue;
    const I = vector(2);
    for (const element of tip.rings.slice(0, rings + 1).flat()) {
      const nodes = nodesOf(model.elements, element);
      const each = (of: (grid: number) => Vec3): Vec3[] =>
        nodes.map((grid) => into(crack.axes, of(grid)));
      const part: DomainPart = {
        face: faceOfElement(model.elements, element),
        points: nodes.map(crack.place),
        displacements: each((grid) => basicAt(model, state.displacements, grid)),
        rise: state.strains?.[element]?.rise ?? vector(nodes.length),
        bodyForces: each((grid) =>
          times(material.rho, loads.acceleration(model.points.position(grid))),
        ),
        q: nodes.map((grid) => q.get(grid) ?? 0),
      };
      addScaled(I, 1, interactionOver(material, part));
      for (const [{ side }, forces] of onFaces.filter(([border]) => border.element === element))
        addScaled(
          I,
          1 / thickness,
          interactionOnFace(
            material,
            part,
            side,
            each((grid) => forces.get(grid) ?? ZERO3),
          ),
        );
    }
    return { K: scaled(fractureModulus(material) / 2, I), rings };
  }
  return undefined;
}
