/** Finds each crack tip, its direction and the rings of elements round it, from the mesh alone. */
import {
  areaVector,
  type CrackSection,
  type Elastic,
  gridsOfSide,
  type ShellSection,
} from '@strake/elements';
import {
  type Axes,
  axesFrom,
  blend,
  centroid,
  cross,
  dot3,
  into,
  length,
  minus,
  scale,
  unit,
  type Vec3,
} from '@strake/linalg';
import { faceOfElement, type Model, nodesOf, pointOf } from '@strake/model';

/** A side that only one element has: its grids are the two ends, then any middle. */
export interface Border {
  readonly element: number;
  readonly side: number;
  readonly grids: readonly number[];
}

export interface Tip {
  readonly grid: number;
  readonly section: CrackSection;
  readonly normal: Vec3;
  /** The singular elements, then each ring of elements that touches the one before. */
  readonly rings: readonly (readonly number[])[];
  /** The borders of those elements. */
  readonly borders: readonly Border[];
  /** The grids of those elements where something else is attached, or the sheet changes. */
  readonly disturbed: ReadonlySet<number>;
}

const MOST_RINGS = 4;
/** sin 1°: a slope below it counts as none. */
export const SLIGHT = 0.0175;

function singularSection({ elements }: Model, element: number): CrackSection | undefined {
  const section = elements.sections[element] as CrackSection;
  return elements.kinds[element].formulation === 'crack' && section.exponent < 1
    ? section
    : undefined;
}

/** The stiffness tD and the mass, per area, of a uniform sheet. */
function sheetOf(section: unknown): number[] {
  const {
    wall,
    taper,
    offset,
    material,
    thickness = 0,
    nsm = 0,
  } = section as Partial<ShellSection & { material: Elastic; thickness: number; nsm: number }>;
  if (wall?.membrane && !wall.coupling && !taper && !offset)
    return [...wall.membrane.data, wall.mass + wall.nsm];
  return material ? [...scale(thickness, material.D).data, material.rho * thickness + nsm] : [];
}

/** The elements at each point; −1 stands for a scalar or general one. */
function elementsAtPoints({ points, elements, directElements }: Model): number[][] {
  const at = Array.from(points.ids, (): number[] => []);
  elements.kinds.forEach(({ family }, element) => {
    if (family !== 'plot') for (const grid of nodesOf(elements, element)) at[grid].push(element);
  });
  for (const { freedoms } of directElements)
    for (const freedom of freedoms) at[pointOf(freedom)].push(-1);
  return at;
}

function bordersOf({ elements }: Model, at: readonly number[][], element: number): Border[] {
  const [face, nodes] = [faceOfElement(elements, element), nodesOf(elements, element)];
  return nodes.slice(0, face.corners).flatMap((_, side) => {
    const grids = gridsOfSide(face, side).map((k) => nodes[k]);
    const isShared = at[grids[0]].some(
      (other) => other !== element && grids.every((grid) => at[grid].includes(other)),
    );
    return isShared ? [] : [{ element, side, grids }];
  });
}

function tipAt(model: Model, at: readonly number[][], first: number, section: CrackSection): Tip {
  const { points, elements } = model;
  const own = nodesOf(elements, first);
  const [grid, sheet] = [own[0], sheetOf(section)];
  const normal = unit(areaVector(own.slice(0, 3).map((node) => points.position(node))));
  const isInPlane = (node: number): boolean => {
    const arm = minus(points.position(node), points.position(grid));
    return Math.abs(dot3(arm, normal)) <= SLIGHT * length(arm);
  };
  const isLike = (element: number): boolean => {
    if (elements.kinds[element]?.family !== 'shell') return false;
    const [nodes, other] = [nodesOf(elements, element), sheetOf(elements.sections[element])];
    const singular = singularSection(model, element);
    return (
      (singular
        ? nodes[0] === grid && singular.exponent === section.exponent
        : !nodes.includes(grid)) &&
      elements.materials[element] === elements.materials[first] &&
      sheet.every(
        (value, i) => Math.abs(other[i] - value) <= 1e-6 * (Math.abs(value) || sheet[0]),
      ) &&
      nodes.every(isInPlane)
    );
  };
  const [rings, taken, disturbed] = [[] as number[][], new Set<number>(), new Set<number>()];
  for (let front = [grid]; rings.length < MOST_RINGS;) {
    const ring = [...new Set(front.flatMap((node) => at[node]))].filter(
      (one) => !taken.has(one) && isLike(one),
    );
    for (const element of ring) taken.add(element);
    rings.push(ring);
    front = ring.flatMap((element) => nodesOf(elements, element));
    for (const node of front) if (!at[node].every(isLike)) disturbed.add(node);
  }
  const borders = [...taken].flatMap((element) => bordersOf(model, at, element));
  return { grid, section, normal, rings, borders, disturbed };
}

export function findTips(model: Model): Tip[] {
  const { elements } = model;
  if (!elements.kinds.some(({ formulation }) => formulation === 'crack')) return [];
  const [at, tips] = [elementsAtPoints(model), new Map<number, Tip>()];
  elements.kinds.forEach((_, element) => {
    const [section, grid] = [
      singularSection(model, element),
      elements.nodes[elements.starts[element]],
    ];
    if (section && !tips.has(grid)) tips.set(grid, tipAt(model, at, element, section));
  });
  return [...tips.values()].sort((a, b) => a.grid - b.grid);
}

/** A tip under one set of constraints. */
export interface Crack {
  /** x ahead of the tip, and z the normal of its first element. */
  readonly axes: Axes;
  readonly symmetry: 'whole' | 'symmetric' | 'antisymmetric';
  /** The borders at the tip that are crack faces, each with +1 on the side of +y, or −1. */
  readonly faces: readonly (readonly [Border, number])[];
  place(grid: number): Vec3;
}

export type IsHeld = (grid: number, direction: Vec3) => boolean;

/** Two free sides that coincide are a whole crack. Two in line, of which one is held, are half of one. */
export function crackAt({ points, elements }: Model, tip: Tip, isHeld: IsHeld): Crack | string {
  const arm = (grid: number): Vec3 => minus(points.position(grid), points.position(tip.grid));
  if (tip.section.exponent !== 0.5) return 'its GAMMA is not 0.5';
  if (tip.disturbed.has(tip.grid))
    return 'not all the elements there are singular ones of one sheet';
  const rays = tip.borders
    .filter(({ grids }) => grids.includes(tip.grid))
    .map((border) => {
      const along = unit(arm(border.grids[2]));
      const held = [along, cross(tip.normal, along)].map((axis) => isHeld(border.grids[2], axis));
      return { border, along, held };
    });
  if (rays.length !== 2 || length(cross(rays[0].along, rays[1].along)) > 2 * SLIGHT)
    return 'no straight crack ends there';
  const free = rays.filter(({ held }) => !held.some(Boolean));
  const ligament = rays.find(({ held }) => held[0] !== held[1]);
  const isWhole = dot3(rays[0].along, rays[1].along) > 0;
  if (isWhole ? free.length < 2 : free.length === 0 || !ligament)
    return isWhole
      ? 'a face is held'
      : 'a half model needs a free face, and a line ahead that is held either across or along';
  const [z, x, y] = axesFrom(
    tip.normal,
    blend(
      free.map(({ along }) => along),
      [-1, -1],
    ),
  ) as Axes;
  const place = (grid: number): Vec3 => into([x, y, z], arm(grid));
  return {
    axes: [x, y, z],
    symmetry: isWhole ? 'whole' : ligament?.held[1] ? 'symmetric' : 'antisymmetric',
    faces: free.map(({ border }) => [
      border,
      Math.sign(centroid(nodesOf(elements, border.element).map(place))[1]),
    ]),
    place,
  };
}
