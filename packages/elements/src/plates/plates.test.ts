import { addScaled, apply, cross, diagonal, dot, minus, plus } from '@strake/linalg';
import { describe, expect, test } from 'vitest';
import { FORMULATIONS, plainWall, planeStress, taperedSection } from '../index.ts';

const isotropic = { E: 2600, G: 1000, nu: 0.3, rho: 2, alpha: 1e-3 };
const material = planeStress(isotropic);
const t = 0.2;
const D = apply(material.D, [1, 0, 0])[0] * (t ** 3 / 12);
const uniform = (shear?) => ({
  wall: plainWall({
    thickness: t,
    bending: material,
    inertia: t ** 3 / 12,
    shear,
    density: 0,
    nsm: 3,
  }),
  materialAxis: 0.4,
  resultAxis: 0,
  offset: 0,
});
const layer = (material, thicknesses = [t, t, t]) => ({ material, thicknesses });
const tapered = (layers) => taperedSection({ bending: layer(material), nsm: 0, ...layers }, 0.4);

const at = (...xy) => xy.map(([x, y, z = 0]) => [x, y, z]);
const triangle = at([0, 0], [2, 0], [2.6, 1.5]);
const parallelogram = at([0, 0], [2, 0], [2.6, 1.5], [0.6, 1.5]);
const trapezium = at([0, 0], [2, 0], [2.3, 1.7], [-0.2, 1.1]);
const six = [...triangle, ...at([1, 0], [2.3, 0.75], [1.3, 0.75])];

/** `field` gives w, βx and βy. */
const bent = (points, field) =>
  Float64Array.from(
    points.flatMap(([x, y]) => {
      const [w, bx, by] = field(x, y);
      return [0, 0, w, by, -bx, 0];
    }),
  );
const quadratic = (x, y) => [x * x + 3 * x * y - (y * y) / 2, 2 * x + 3 * y, 3 * x - y];
const moments = [D * (2 - 0.3), D * (0.6 - 1), D * 0.7 * 3];

describe.each([
  ['trbsc', triangle, uniform(diagonal([200, 200])), 1.5 * 3],
  ['trplt', triangle, uniform(diagonal([200, 200])), 1.5 * 3],
  ['qdplt', trapezium, uniform(diagonal([200, 200])), 3.135 * 3],
  ['trshl', six, tapered({ shear: layer(diagonal([1000, 1000])) }), 1.5 * 0.4],
])('%s', (name, points, section, mass) => {
  const element = FORMULATIONS[name].element(points, section);

  test('a uniform curvature gives its moments, and no shear', () => {
    for (const { forces } of element.recover(bent(points, quadratic)).points)
      expect([...forces]).toBeNear([0, 0, 0, ...moments, 0, 0], 1e-9);
  });

  test('a thermal gradient curls it freely', () => {
    const free = { rise: points.map(() => 0), gradients: [1000] };
    const u = bent(points, (x, y) => [-(x * x + y * y) / 2, -x, -y]);
    expect([...apply(element.stiffness(), u)]).toBeNear([...element.strainLoad(free)], 1e-9);
  });

  test('its coupled mass moves whole along the normal', () => {
    const u = bent(points, () => [1, 0, 0]);
    expect(dot(u, apply(element.mass('coupled'), u))).toBeCloseTo(mass, 10);
  });
});

test.each([
  ['trplt', uniform(), (a, b) => [a, b, [1, 0.8, 0]]],
  [
    'trshl',
    tapered({}),
    (a, b) => {
      const corners = [a, b, [1, 0.8, 0]];
      return [
        ...corners,
        ...corners.map((p, k) => plus(p, corners[(k + 1) % 3]).map((x) => x / 2)),
      ];
    },
  ],
])('%s passes the patch test in bending', (name, section, cell) => {
  const atCentre = new Float64Array(6);
  trapezium.forEach((corner, k) => {
    const points = cell(corner, trapezium[(k + 1) % 4]);
    const K = FORMULATIONS[name].element(points, section).stiffness();
    addScaled(atCentre, 1, apply(K, bent(points, quadratic)).subarray(12, 18));
  });
  expect([...atCentre]).toBeNear([0, 0, 0, 0, 0, 0], 1e-9);
});

test('qdplt passes it on parallelograms', () => {
  const K = FORMULATIONS.qdplt.element(parallelogram, uniform()).stiffness();
  const atCentre = new Float64Array(6);
  parallelogram.forEach((corner, k) => {
    const u = bent(
      parallelogram.map((point) => minus(point, corner)),
      quadratic,
    );
    addScaled(atCentre, 1, apply(K, u).subarray(6 * k, 6 * k + 6));
  });
  expect([...atCentre]).toBeNear([0, 0, 0, 0, 0, 0], 1e-9);
});

test.each([
  ['trbsc', triangle, uniform(diagonal([200, 200]))],
  ['trshl', six, tapered({ shear: layer(diagonal([1000, 1000])) })],
])("%s is exact for Timoshenko's beam under an end load", (name, points, section) => {
  const u = bent(points, (x) => [x ** 3 - (6 * D * x) / 200, 3 * x * x, 0]);
  const { forces } = FORMULATIONS[name].element(points, section).recover(u).points[0];
  expect([forces[3], forces[6], forces[7]]).toBeNear([2 * D * 4.6, -6 * D, 0], 1e-9);
});

test('the shear force in a tapered plate balances the growth of its moment', () => {
  const section = tapered({
    bending: layer(
      material,
      triangle.map(([x]) => t * (1 + x)),
    ),
  });
  const u = bent(six, (x) => [x * x, 2 * x, 0]);
  const { forces } = FORMULATIONS.trshl.element(six, section).recover(u).points[2];
  expect([forces[3], forces[6]]).toBeNear([2 * D * 27, -6 * D * 9], 1e-8);
});

test('a rigid motion does not strain a curved trshl', () => {
  const points = six.map(([x, y], k) => [x, y, k < 3 ? 0 : 0.03 * k]);
  const K = FORMULATIONS.trshl.element(points, tapered({ membrane: layer(material) })).stiffness();
  const spin = [0.3, -0.5, 0.7];
  const u = points.flatMap((point) => [...cross(spin, point), ...spin]);
  expect([...apply(K, u)]).toBeNear(
    u.map(() => 0),
    1e-8,
  );
});

test('a grid far from the middle of its side is refused', () => {
  const points = six.with(3, [0.5, 0, 0]);
  expect(() => FORMULATIONS.trshl.element(points, tapered({})).stiffness()).toThrow(/grid 2/);
});

test('a twisted rectangular panel stores the energy of a plate', () => {
  const points = at([0, 0], [2, 0], [2, 1], [0, 1]);
  const panel = FORMULATIONS.twistPanel.element(points, {
    material: isotropic,
    thickness: t,
    nsm: 0,
  });
  const u = bent(points, (x, y) => [x * y, y, x]);
  expect(dot(u, apply(panel.stiffness(), u))).toBeCloseTo((2 * 4 * 1000 * t ** 3) / 12, 9);
  expect(panel.recover(u).cornerStresses[0]).toBeCloseTo(-1000 * t, 9);
  expect(panel.recover(u).shearFlows[0]).toBeCloseTo((-1000 * t ** 3) / 6, 9);
});
