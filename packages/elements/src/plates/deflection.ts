/**
 * The bending triangle from which all the legacy plates are made. Its deflection w is a polynomial.
 * The normal tilts by β = ∇w − γ, the curvature is κ = −sym ∇β, and the shear strain is not free
 * but follows from equilibrium: γ = C⁻¹Q with Q = div Dκ. A grid has the freedoms w, θx = βy and
 * θy = −βx.
 */
import {
  addCongruent,
  addScaled,
  fromRows,
  inverse,
  type Matrix,
  matrixOf,
  minus,
  product,
  rowOf,
  scaled,
  solveDense,
  unit,
  type Vec3,
} from '@strake/linalg';
import { ElementError } from '../element.ts';
import type { Wall } from '../shells/section.ts';
import { type Measure, Polynomials } from './polynomials.ts';

/** D, and C⁻¹ unless the plate is rigid in shear. */
export interface Rigidity {
  readonly bending: Matrix;
  readonly shearFlexibility?: Matrix;
}

export function rigidityOf(bending: Matrix, { shear }: Wall): Rigidity {
  return { bending, shearFlexibility: shear && inverse(shear) };
}

/** A measure of the two components of a vector field, from that measure of w. */
type Field = (f: Measure) => Measure[];

function curvatureOf(space: Polynomials, tilt: Field, f: Measure): Matrix {
  const [[xx, yx], [xy, yy]] = [tilt(space.along(f, -1, 0)), tilt(space.along(f, 0, -1))];
  return fromRows([xx, yy, addScaled(xy, 1, yx)]);
}

/** div Dκ, for a D that does not vary. */
function shearForcesOf(space: Polynomials, D: Matrix, tilt: Field, f: Measure): Matrix {
  const [Mx, My] = space.gradient(f).map((g) => product(D, curvatureOf(space, tilt, g)));
  return fromRows([
    addScaled(rowOf(Mx, 0), 1, rowOf(My, 2)),
    addScaled(rowOf(My, 1), 1, rowOf(Mx, 2)),
  ]);
}

/** ∇w − C⁻¹Q */
function lessShear(slope: Measure[], flexibility: Matrix, Q: Matrix): Measure[] {
  const gamma = product(flexibility, Q);
  return slope.map((row, i) => addScaled(row, -1, rowOf(gamma, i)));
}

/** What a triangle does at any place, as rows on the coefficients of w. */
class Kinematics {
  /** A cubic's shear force is the same everywhere. */
  private uniformShear: Matrix | undefined;

  constructor(
    readonly space: Polynomials,
    readonly rigidityAt: (place: Vec3) => Rigidity,
  ) {}

  curvature(place: Vec3): Matrix {
    return curvatureOf(this.space, this.varyingTilt(place), this.space.valueAt(place));
  }

  shearForces(place: Vec3): Matrix {
    if (this.uniformShear) return this.uniformShear;
    const { space } = this;
    const D = this.rigidityAt(place).bending;
    const Q = shearForcesOf(space, D, this.varyingTilt(place), space.valueAt(place));
    if (space.degree === 3) this.uniformShear = Q;
    return Q;
  }

  tilt(place: Vec3): Measure[] {
    const slope = this.space.gradient(this.space.valueAt(place));
    const { shearFlexibility } = this.rigidityAt(place);
    return shearFlexibility ? lessShear(slope, shearFlexibility, this.shearForces(place)) : slope;
  }

  /** β but for a constant. Each correction for shear is two degrees lower, so a quintic needs one. */
  private varyingTilt(place: Vec3): Field {
    const { space } = this;
    const { bending, shearFlexibility } = this.rigidityAt(place);
    const slope: Field = (f) => space.gradient(f);
    if (!shearFlexibility || space.degree === 3) return slope;
    return (f) => lessShear(slope(f), shearFlexibility, shearForcesOf(space, bending, slope, f));
  }
}

/** The leading term of the slope across side k, as it varies along that side. */
function slopeAcross(space: Polynomials, k: number): Measure {
  const [x, y] = unit(minus(space.corners[(k + 1) % 3], space.corners[k]));
  let f = space.along(space.valueAt(space.corners[0]), -y, x);
  for (let order = 1; order < space.degree; order++) f = space.along(f, x, y);
  return f;
}

/** A deflected triangle. Its matrices act on the freedoms of the element that it is part of. */
export class Deflection {
  private constructor(
    private readonly kinematics: Kinematics,
    private readonly coefficients: Matrix,
  ) {}

  /**
   * On three grids, a cubic whose slope across side 1-2 is linear. On six, of which the corners come
   * first, a quintic whose slope across every side is cubic.
   */
  static through(grids: readonly Vec3[], rigidityAt: (place: Vec3) => Rigidity): Deflection {
    const [degree, sides] = grids.length === 3 ? [3, [0]] : [5, [0, 1, 2]];
    const space = new Polynomials(degree, grids.slice(0, 3));
    const kinematics = new Kinematics(space, rigidityAt);
    const freedoms = grids.flatMap((grid) => {
      const [x, y] = kinematics.tilt(grid);
      return [space.valueAt(grid), y, scaled(-1, x)];
    });
    const coefficients = solveDense(
      fromRows([...freedoms, ...sides.map((k) => slopeAcross(space, k))]),
      matrixOf(space.size, freedoms.length, (i, j) => Number(i === j)),
    );
    if (!coefficients)
      throw new ElementError('its grids do not fix its deflection: it is too slender or too thick');
    return new Deflection(kinematics, coefficients);
  }

  get space(): Polynomials {
    return this.kinematics.space;
  }

  /** The same triangle, whose freedoms are T times some others. */
  movedBy(T: Matrix): Deflection {
    return new Deflection(this.kinematics, product(this.coefficients, T));
  }

  value(place: Vec3): Matrix {
    return product(fromRows([this.space.valueAt(place)]), this.coefficients);
  }

  /** ∇w */
  slope(place: Vec3): Matrix {
    return product(fromRows(this.space.gradient(this.space.valueAt(place))), this.coefficients);
  }

  /** β */
  tilt(place: Vec3): Matrix {
    return product(fromRows(this.kinematics.tilt(place)), this.coefficients);
  }

  curvature(place: Vec3): Matrix {
    return product(this.kinematics.curvature(place), this.coefficients);
  }

  shearForces(place: Vec3): Matrix {
    return product(this.kinematics.shearForces(place), this.coefficients);
  }

  /** K += area (κᵀDκ + QᵀC⁻¹Q) */
  addStiffness(K: Matrix, area: number, place: Vec3): void {
    const { bending, shearFlexibility } = this.kinematics.rigidityAt(place);
    addCongruent(K, area, this.curvature(place), bending);
    if (shearFlexibility) addCongruent(K, area, this.shearForces(place), shearFlexibility);
  }
}
