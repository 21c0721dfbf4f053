/** The torsion of thin walls, open or closed, from their warping function ω. */
import { addAt, apply, dyad, inverse, zeros } from '@strake/linalg';

/** (y, z). */
export type Pair = readonly [number, number];

/** A centre line. Walls are joined where their paths share a point. */
export interface Wall {
  readonly t: number;
  readonly path: readonly Pair[];
  /** A wall of a closed cell resists twist by its shear flow alone. */
  readonly isClosed: boolean;
}

export const open = (t: number, ...path: Pair[]): Wall => ({ t, path, isClosed: false });
export const closed = (t: number, ...path: Pair[]): Wall => ({ t, path, isClosed: true });

/** A straight piece of wall, from joint i to joint j. `swept` is ∫ (y dz − z dy) along it. */
type Strip = Omit<Wall, 'path'> & Readonly<Record<'i' | 'j' | 'L' | 'swept', number>>;

function stripsOf(walls: readonly Wall[]): { joints: Pair[]; strips: Strip[] } {
  const joints: Pair[] = [];
  const near = 1e-6 * Math.min(...walls.map(({ t }) => t));
  const jointAt = (point: Pair): number => {
    const known = joints.findIndex(([y, z]) => Math.hypot(y - point[0], z - point[1]) < near);
    return known < 0 ? joints.push(point) - 1 : known;
  };
  const strips = walls.flatMap(({ path, ...wall }) =>
    path.slice(1).map((q, k) => {
      const p = path[k];
      const L = Math.hypot(q[0] - p[0], q[1] - p[1]);
      return { ...wall, i: jointAt(p), j: jointAt(q), L, swept: p[0] * q[1] - p[1] * q[0] };
    }),
  );
  return { joints, strips: strips.filter(({ i, j }) => i !== j) };
}

/** Under unit twist a strip has the flow (t/L)(swept − Δω), and the flows balance at each joint. */
function warping(joints: number, strips: readonly Strip[]): ArrayLike<number> {
  const K = zeros(joints);
  const load = new Float64Array(joints);
  for (const { i, j, t, L, swept } of strips) {
    addAt(K, [i, j], [i, j], dyad(t / L, [-1, 1]));
    load[i] -= (t / L) * swept;
    load[j] += (t / L) * swept;
  }
  K.data[0] *= 2; // A spring that holds ω at zero on the first joint.
  const flexibility = inverse(K);
  if (!flexibility) throw new Error('the walls of a section are not joined');
  return apply(flexibility, load);
}

/**
 * J = Σ L t³/3 over open walls, and Σ (t/L)(swept − Δω)² over closed ones, which for one cell is
 * Bredt's 4Ω²/∮ds/t. The shear centre is the pole whose ω has no moment about either axis.
 */
export function thinWalled(walls: readonly Wall[]): { J: number; shearCentre: Pair } {
  const { joints, strips } = stripsOf(walls);
  const omega = warping(joints.length, strips);
  const total = (f: (strip: Strip) => number): number => strips.reduce((s, one) => s + f(one), 0);
  const integral = (f: ArrayLike<number>, g: ArrayLike<number>): number =>
    total(({ i, j, t, L }) => (t * L * (f[i] * (2 * g[i] + g[j]) + f[j] * (g[i] + 2 * g[j]))) / 6);
  const ones = joints.map(() => 1);
  const [y, z] = [0, 1].map((axis) => {
    const places = joints.map((joint) => joint[axis]);
    const centroid = integral(places, ones) / integral(ones, ones);
    return places.map((place) => place - centroid);
  });
  const [yy, zz, yz] = [integral(y, y), integral(z, z), integral(y, z)];
  const [wy, wz] = [integral(omega, y), integral(omega, z)];
  const determinant = yy * zz - yz * yz;
  return {
    J: total(({ i, j, t, L, swept, isClosed }) =>
      isClosed ? (t / L) * (swept - omega[j] + omega[i]) ** 2 : (L * t ** 3) / 3,
    ),
    shearCentre: [(wz * yy - wy * yz) / determinant, (wz * yz - wy * zz) / determinant],
  };
}
