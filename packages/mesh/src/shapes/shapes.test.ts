import { dot3 } from '@strake/linalg';
import { describe, expect, test } from 'vitest';
import { eachSample } from '../cells/integrals.ts';
import { made, madePart } from '../testing.ts';

const { PI, SQRT2, SQRT1_2 } = Math;
const revolve = (axis, divisions = 8) => [{ do: 'revolve', axis, divisions }];
const ring = (circle, z) => ({ circle, at: [0, 0, z] });
const quarter = (r, z = 0) => ({ circle: r, angles: [0, 90], at: [0, 0, z] });
const sector = (z) => [
  [1, 0, z],
  [2, 0, z],
  [0, 2, z],
  [0, 1, z],
];

/** ⅓∮x·n dA, which is the volume of a closed surface whose normals all point out. */
function enclosed(mesh, region = mesh.elements) {
  let volume = 0;
  eachSample(mesh.points, region, ({ x, extent }) => (volume += dot3(x, extent) / 3));
  return volume;
}

describe.each([
  [
    'an arc',
    {
      shape: 'line',
      path: {
        arc: [
          [1, 0],
          [SQRT1_2, SQRT1_2],
          [0, -1],
        ],
      },
      divisions: 8,
    },
    1.5 * PI,
  ],
  ['a disc', { shape: 'disc', radius: 2, divisions: [2, 8] }, 4 * PI],
  ['a cylinder', { shape: 'cylinder', radius: 1, length: 3, divisions: [1, 8] }, 6 * PI],
  ['a cone', { shape: 'cone', radii: [1, 0], length: 1, divisions: 8 }, SQRT2 * PI],
  ['a sphere', { shape: 'sphere', radius: 1, divisions: 8 }, 4 * PI],
  ['a sphere of triangles', { shape: 'sphere', radius: 1, divisions: 8, triangles: true }, 4 * PI],
  ['a torus', { shape: 'torus', radius: 3, tube: 1, divisions: 8 }, 12 * PI ** 2],
  [
    'a loft',
    { shape: 'loft', sections: [ring(2, 0), ring(1, 1), ring(2, 2)], divisions: [8, 3] },
    6 * SQRT2 * PI,
  ],
  [
    'a patch',
    { shape: 'patch', corners: sector(0), edges: [quarter(1), quarter(2)], divisions: 3 },
    0.75 * PI,
  ],
  [
    'a block',
    {
      shape: 'block',
      corners: [...sector(0), ...sector(2)],
      edges: [quarter(1), quarter(2), quarter(1, 2), quarter(2, 2)],
      divisions: 2,
    },
    1.5 * PI,
  ],
  [
    'a ball',
    { shape: 'disc', radius: 1, angle: 180, divisions: [1, 6], steps: revolve('x') },
    (4 * PI) / 3,
  ],
  [
    'a rod of triangles, revolved',
    { shape: 'plate', size: [1, 1], divisions: 1, triangles: true, steps: revolve('y') },
    PI,
  ],
  [
    'a disc extruded downward',
    {
      shape: 'disc',
      radius: 1,
      divisions: [2, 8],
      steps: [{ do: 'extrude', by: [1, 0, -2], divisions: 1 }],
    },
    2 * PI,
  ],
  [
    'a rosette',
    { shape: 'rosette', radius: 1, tip: 0.1, divisions: [3, 4], singularity: 'none' },
    PI,
  ],
])('%s', (_, part, exact) => {
  test.each([1, 2])('of order %i converges to its size as h to twice that power', (order) => {
    const [coarse, fine] = [1, 2].map((refine) => {
      const { length, area, volume } = madePart(part, { order, refine }).report.names.p;
      return Math.abs((length ?? area ?? volume) / exact - 1);
    });
    expect(fine).toBeLessThan(order === 1 ? 0.06 : 2e-3);
    expect(coarse / fine).toBeGreaterThan(0.8 * 4 ** order);
  });
});

test.each([false, true])(
  'a sphere is closed and faces out, with every grid on it (triangles: %s)',
  (triangles) => {
    const { mesh, report } = madePart(
      { shape: 'sphere', radius: 2, divisions: [8, 16], triangles },
      { order: 2 },
    );
    const { CQUAD8 = 0, CTRIA6 } = report.elements;
    const edges = (4 * CQUAD8 + 3 * CTRIA6) / 2;
    expect(report.grids - edges - edges + CQUAD8 + CTRIA6).toBe(2);
    expect(enclosed(mesh)).toBeNear((32 * PI) / 3, 1e-3);
    for (let at = 0; at < mesh.points.length; at += 3)
      expect(Math.hypot(...mesh.points.subarray(at, at + 3))).toBeNear(2, 1e-14);
    expect(report.names['p.top'].grids).toHaveLength(1);
  },
);

test('a mirror image still faces out, and shares its grids with the original', () => {
  const dome = { shape: 'sphere', radius: 1, latitudes: [0, 90], divisions: [8, 16] };
  const { mesh, report, warnings } = made({
    order: 2,
    parts: { a: dome, b: { ...dome, steps: [{ do: 'mirror', axis: 'z' }] } },
  });
  expect(enclosed(mesh)).toBeNear((4 * PI) / 3, 1e-3);
  expect(report.names['b.bottom'].grids).toEqual(report.names['a.bottom'].grids);
  expect(warnings).toEqual([]);
});

test('a ball has tetrahedra at its centre, wedges on its axis and pyramids between', () => {
  const { report } = madePart({
    shape: 'disc',
    radius: 1,
    angle: 180,
    divisions: [2, 4],
    steps: revolve('x'),
  });
  expect(report.elements).toEqual({ CHEXA: 16, CPENTA: 16, CPYRAM: 16, CTETRA: 16 });
});

test('a grading has its ratio, and a broken line a grid at each corner', () => {
  const xs = (line, divisions) =>
    [...madePart({ shape: 'line', path: { line }, divisions }).mesh.points]
      .filter((_, k) => k % 3 === 0)
      .map((x) => +x.toFixed(9));
  expect(
    xs(
      [
        [0, 0],
        [7, 0],
      ],
      { count: 3, ratio: 4 },
    ),
  ).toEqual([0, 1, 3, 7]);
  expect(
    xs(
      [
        [0, 0],
        [8, 0],
      ],
      { count: 4, ratio: 3, symmetric: true },
    ),
  ).toEqual([0, 1, 4, 7, 8]);
  expect(
    xs(
      [
        [0, 0],
        [3, 0],
        [3, 2],
      ],
      4,
    ),
  ).toEqual([0, 1.5, 3, 3, 3]);
});

test('a closed spline through points of a circle is that circle', () => {
  const spline = Array.from({ length: 24 }, (_, k) => [
    Math.cos((k * PI) / 12),
    Math.sin((k * PI) / 12),
  ]);
  const { report } = madePart(
    { shape: 'line', path: { spline, closed: true }, divisions: 50 },
    { order: 2 },
  );
  expect([report.grids, report.names.p.length]).toEqual([100, expect.closeTo(2 * PI, 3)]);
});

test('a wing box is closed and faces out, and a NACA 0012 is 12% deep at 30% of its chord', () => {
  const sections = [0, 5].map((y) => ({ at: [0, y, 0], chord: 2, aerofoil: 'NACA 0012' }));
  const { mesh, report } = madePart({
    shape: 'wing',
    sections,
    spars: [0.3, 0.6],
    ribs: 2,
    divisions: 3,
  });
  expect(report.names['p.spar1'].area).toBeNear(5 * 2 * 0.12, 1e-3);
  expect(enclosed(mesh)).toBeNear(5 * report.names['p.rib1'].area, 1e-12);
  expect(report.grids).toBe(4 ** 3 - 2 ** 3);
});

describe.each([1, 2])('a rosette of order %i', (order) => {
  const rosette = { shape: 'rosette', box: [1, 2, 3], tip: 0.05, divisions: [4, 9] };

  test('fills its box, and its faces share only the tip', () => {
    const { names, elements } = madePart(rosette, { order }).report;
    expect([names.p.area, names['p.x0'].length, names['p.y0'].length]).toEqual(
      [18, 6, 3].map((x) => expect.closeTo(x, 10)),
    );
    expect(names['p.upper'].grids.filter((id) => names['p.lower'].grids.includes(id))).toEqual(
      names['p.tip'].grids,
    );
    expect(elements.CDUM1).toBe(18);
  });

  test('and its image, turned round, make one open crack', () => {
    const steps = [{ do: 'rotate', angle: 180, through: [-1, 0, 0] }];
    const { names } = made({ order, parts: { a: rosette, b: { ...rosette, steps } } }).report;
    const shared = (one, other) => names[one].grids.filter((id) => names[other].grids.includes(id));
    expect([shared('a.upper', 'b.lower').length, shared('a.upper', 'b.upper').length]).toEqual([
      1, 0,
    ]);
  });
});
