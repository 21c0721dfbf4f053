/**
 * Stress intensity factors. Everything is in crack axes: the origin at the tip, x ahead of it, and the
 * faces along −x. Pairs are for modes I and II.
 */
import {
  addScaled,
  apply,
  blend,
  dot,
  dyad,
  entry,
  inverse,
  length,
  type Matrix,
  minus,
  scaled,
  sum,
  type Vec3,
  vector,
  zeros,
} from '@strake/linalg';
import type { Face } from '../interpolation/faces.ts';
import type { Elastic } from '../materials.ts';
import { mappedGradients } from '../surfaces/plane.ts';
import { crowdedRule } from './singular-face.ts';

type Numbers = ArrayLike<number>;

/** G, and Kolosov's κ, from D₁₁ = G(κ + 1)/(κ − 1), which holds in plane stress and plane strain. */
function moduliOf({ D }: Elastic): [G: number, kappa: number] {
  const [stiff, G] = [entry(D, 0, 0), entry(D, 2, 2)];
  return [G, (stiff + G) / (stiff - G)];
}

/** E′, in J = (K_I² + K_II²)/E′. */
export function fractureModulus(material: Elastic): number {
  const [G, kappa] = moduliOf(material);
  return (8 * G) / (kappa + 1);
}

/**
 * From the upper face of a tip element: u/√ρ tends to (2u_mid − u_end − u_tip)/((√2 − 1)√l), and K is
 * E′√(2π)/4 times that limit. A rigid motion and a uniform strain drop out.
 */
export function intensityOnFace(
  material: Elastic,
  l: number,
  [tip, middle, end]: readonly Vec3[],
): Float64Array {
  const [x, y] = blend([tip, middle, end], [-1, 2, -1]);
  return scaled(
    (fractureModulus(material) * Math.sqrt((2 * Math.PI) / l)) / (4 * (Math.SQRT2 - 1)),
    [y, x],
  );
}

/** For a unit K of each mode, Williams's u = √(r/2π) f(θ)/2G: its gradient [u,x v,x u,y v,y]. */
function auxiliaryGradients(material: Elastic, r: number, theta: number): number[][] {
  const [G, kappa] = moduliOf(material);
  const [c, s, ch, sh] = [
    Math.cos(theta),
    Math.sin(theta),
    Math.cos(theta / 2),
    Math.sin(theta / 2),
  ];
  const size = 1 / (2 * G * Math.sqrt(2 * Math.PI * r));
  // Each f is cos(θ/2) or sin(θ/2), times (a + b cos θ). These give f and f′.
  const even = (a: number, b: number): number[] => [
    ch * (a + b * c),
    (-sh / 2) * (a + b * c) - ch * b * s,
  ];
  const odd = (a: number, b: number): number[] => [
    sh * (a + b * c),
    (ch / 2) * (a + b * c) - sh * b * s,
  ];
  return [
    [even(kappa, -1), odd(kappa, -1)],
    [odd(kappa + 2, 1), even(2 - kappa, -1)],
  ].map((components) => [
    ...components.map(([f, slope]) => size * ((c * f) / 2 - s * slope)),
    ...components.map(([f, slope]) => size * ((s * f) / 2 + c * slope)),
  ]);
}

/** One element of the domain. Lists have a value for each of its grids. */
export interface DomainPart {
  readonly face: Face;
  readonly points: readonly Vec3[];
  readonly displacements: readonly Vec3[];
  readonly rise: Numbers;
  /** Per volume. */
  readonly bodyForces: readonly Vec3[];
  /** The weight: 1 at the tip, and 0 at the edge of the domain. */
  readonly q: Numbers;
}

const strainOf = ([ux, vx, uy, vy]: readonly number[]): number[] => [ux, vy, uy + vx];

/**
 * The interaction integral with each auxiliary field (ū, σ̄), over one element. K is E′/2 times its total.
 * I = ∫ (σᵢⱼ ūᵢ,ₓ + σ̄ᵢⱼ uᵢ,ₓ − σ̄·(ε − αT) δₓⱼ) q,ⱼ dA + ∫ (σ̄·α T,ₓ − bᵢ ūᵢ,ₓ) q dA
 */
export function interactionOver(material: Elastic, part: DomainPart): Float64Array {
  const { D, alpha } = material;
  const { face, points, displacements, rise, bodyForces, q } = part;
  const I = vector(2);
  for (const { N, dN, weight } of face.rule) {
    const { dx, dy, area } = mappedGradients(dN, points);
    const [[x, y], [bx, by]] = [blend(points, N), blend(bodyForces, N)];
    const [[ux, vx], [uy, vy]] = [blend(displacements, dx), blend(displacements, dy)];
    const elastic = addScaled(Float64Array.from(strainOf([ux, vx, uy, vy])), -dot(N, rise), alpha);
    const s = apply(D, elastic);
    auxiliaryGradients(material, Math.hypot(x, y), Math.atan2(y, x)).forEach((gradient, mode) => {
      const [[ax, ay], a] = [gradient, apply(D, strainOf(gradient))];
      const alongX = s[0] * ax + s[2] * ay + a[0] * ux + a[2] * vx - dot(a, elastic);
      const alongY = s[2] * ax + s[1] * ay + a[2] * ux + a[1] * vx;
      const source = dot(a, alpha) * dot(dx, rise) - bx * ax - by * ay;
      I[mode] +=
        weight * Math.abs(area) * (alongX * dot(dx, q) + alongY * dot(dy, q) + source * dot(N, q));
    });
  }
  return I;
}

/** Among an element's grids, the ends of a side and then its middle, if it has one. */
export function gridsOfSide({ corners, midsides }: Face, side: number): number[] {
  const middle = midsides.includes(side) ? [corners + midsides.indexOf(side)] : [];
  return [side, (side + 1) % corners, ...middle];
}

/**
 * −∫ tᵢ ūᵢ,ₓ q ds along a side that lies on a crack face. The traction t is the one whose consistent
 * grid forces, per thickness, are those given.
 */
export function interactionOnFace(
  material: Elastic,
  { face, points, q }: DomainPart,
  side: number,
  forces: readonly Vec3[],
): Float64Array {
  const grids = gridsOfSide(face, side);
  const [from, to] = grids.map((grid) => face.nodes[grid]);
  const half = length(minus(points[grids[0]], points[grids[1]])) / 2;
  const theta = Math.PI * Math.sign(blend(points, face.values(face.centre))[1]);
  const stations = crowdedRule().map(({ at: [r], weight }) => {
    const all = face.values(from.map((x, i) => x + ((1 + r) / 2) * (to[i] - x)));
    return { all, N: grids.map((grid) => all[grid]), ds: half * weight };
  });
  const overlap = sum(zeros(grids.length), ...stations.map(({ N, ds }) => dyad(ds, N)));
  const spread = inverse(overlap) as Matrix;
  return stations.reduce((I, { all, N, ds }) => {
    const t = blend(
      grids.map((grid) => forces[grid]),
      apply(spread, N),
    );
    const gradients = auxiliaryGradients(material, length(blend(points, all)), theta);
    return addScaled(
      I,
      -ds * dot(all, q),
      gradients.map(([ax, ay]) => t[0] * ax + t[1] * ay),
    );
  }, vector(2));
}
