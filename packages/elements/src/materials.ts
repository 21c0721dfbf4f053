import {
  applyTransposed,
  type Axes,
  congruent,
  scaled,
  type Vec3,
  fromRows,
  type Matrix,
  matrixOf,
} from '@strake/linalg';

/** E, G and ν are independent, as on a MAT1 card: they need not satisfy E = 2(1 + ν)G. */
export interface Isotropic {
  readonly E: number;
  readonly G: number;
  readonly nu: number;
  readonly rho: number;
  readonly alpha: number;
}

/**
 * σ = D (ε − α ΔT), with engineering shear strains. In plane stress the order is x, y, xy; in a
 * solid it is x, y, z, xy, yz, zx.
 */
export interface Elastic {
  readonly D: Matrix;
  readonly alpha: readonly number[];
  readonly rho: number;
  /** In plane strain, the solid that this sheet is a slice of. */
  readonly sliceOf?: Isotropic;
}

/** In plane strain, σz = ν(σx + σy) − EαΔT keeps the slice at its thickness. Otherwise there is none. */
export function stressAlongNormal(
  solid: Isotropic | undefined,
  stress: ArrayLike<number>,
  rise: number,
): number | undefined {
  return solid && solid.nu * (stress[0] + stress[1]) - solid.E * solid.alpha * rise;
}

export function planeStress({ E, G, nu, rho, alpha }: Isotropic): Elastic {
  const c = E / (1 - nu * nu);
  const D = fromRows([
    [c, nu * c, 0],
    [nu * c, c, 0],
    [0, 0, G],
  ]);
  return { D, alpha: [alpha, alpha, 0], rho };
}

export function solidElasticity({ E, G, nu, rho, alpha }: Isotropic): Elastic {
  const c = E / ((1 + nu) * (1 - 2 * nu));
  const normal = (i: number, j: number): number => c * (i === j ? 1 - nu : nu);
  const D = matrixOf(6, 6, (i, j) => (i < 3 && j < 3 ? normal(i, j) : i === j ? G : 0));
  return { D, alpha: [alpha, alpha, alpha, 0, 0, 0], rho };
}

/** T in ε′ = T ε, for axes turned anticlockwise by the angle. Stress goes back by σ = Tᵀ σ′. */
export function strainRotation(radians: number): Matrix {
  const [c, s] = [Math.cos(radians), Math.sin(radians)];
  return fromRows([
    [c * c, s * s, c * s],
    [s * s, c * c, -c * s],
    [-2 * c * s, 2 * c * s, c * c - s * s],
  ]);
}

/** ½(a bᵀ + b aᵀ) in the order x, y, z, xy, yz, zx. `shear` is ½ for a stress, and 1 for a strain. */
export function symmetricDyad(a: Vec3, b: Vec3, shear: number): number[] {
  const mixed = (i: number, j: number): number => shear * (a[i] * b[j] + a[j] * b[i]);
  return [a[0] * b[0], a[1] * b[1], a[2] * b[2], mixed(0, 1), mixed(1, 2), mixed(2, 0)];
}

/** In basic axes, a solid material that is given in these. With ε′ = T ε, D = TᵀD′T. */
export function solidInBasic({ D, alpha, rho }: Elastic, axes: Axes): Elastic {
  const pairs = [
    [0, 0],
    [1, 1],
    [2, 2],
    [0, 1],
    [1, 2],
    [2, 0],
  ];
  const T = fromRows(
    pairs.map(([i, j]) => scaled(i === j ? 1 : 2, symmetricDyad(axes[i], axes[j], 0.5))),
  );
  const back = fromRows(pairs.map(([i, j]) => symmetricDyad(axes[i], axes[j], 1)));
  return { D: congruent(T, D), alpha: [...applyTransposed(back, alpha)], rho };
}
