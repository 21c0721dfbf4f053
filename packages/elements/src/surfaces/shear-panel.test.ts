import { apply, dot } from '@strake/linalg';
import { expect, test } from 'vitest';
import { shearPanel } from './shear-panel.ts';

const section = {
  material: { E: 2600, G: 1000, nu: 0.3, rho: 0, alpha: 0 },
  thickness: 0.1,
  nsm: 0,
};

test('a sheared rectangle carries τ = Gγ', () => {
  const points = [
    [0, 0, 0],
    [3, 0, 0],
    [3, 2, 0],
    [0, 2, 0],
  ];
  const u = Float64Array.from(points.flatMap(([, y]) => [0.01 * y, 0, 0]));
  const { cornerStresses, shearFlows } = shearPanel.element(points, section).recover(u);
  for (const stress of cornerStresses) expect(stress).toBeCloseTo(10, 10);
  for (const flow of shearFlows) expect(flow).toBeCloseTo(1, 10);
});

test('a parallelogram stores q²A(1 + 2 tan²φ / (1 + ν)) / 2Gt', () => {
  const points = [
    [0, 0, 0],
    [3, 0, 0],
    [4, 2, 0],
    [1, 2, 0],
  ];
  const panel = shearPanel.element(points, section);
  const u = Float64Array.from(points.flatMap(([, y]) => [0.01 * y, 0, 0]));
  const [q] = panel.recover(u).shearFlows;
  const energy = dot(u, apply(panel.stiffness(), u)) / 2;
  expect(energy).toBeCloseTo((q * q * 6 * (1 + (2 * 0.25) / 1.3)) / 200, 12);
});

test('in a tapered panel the shear flow falls with the square of the depth', () => {
  const points = [
    [0, -2, 0],
    [5, -1, 0],
    [5, 1, 0],
    [0, 2, 0],
  ];
  const u = Float64Array.from(points.flatMap(([x]) => [0, 0.01 * x, 0]));
  const [side, tip, , root] = shearPanel.element(points, section).recover(u).shearFlows;
  expect(tip / root).toBeCloseTo(4, 10);
  expect(side).toBeCloseTo(Math.sqrt(tip * root), 10);
});

test.each([0, 1])(
  'a taper below 1%% is left out of the nominal stresses, but not of the peak',
  (start) => {
    const corners = [
      [0, 0, 0],
      [20, 0, 0],
      [20, 0.9, 0],
      [0, 1, 0],
    ];
    const points = [...corners.slice(start), ...corners.slice(0, start)];
    const u = Float64Array.from(points.flatMap(([x]) => [0, 0.01 * x, 0]));
    const { cornerStresses, peakStress, shearFlows } = shearPanel
      .element(points, section)
      .recover(u);
    expect(cornerStresses).toBeNear(points.map(() => shearFlows[0] / 0.1));
    expect(peakStress).toBeNear(Math.abs(shearFlows[1 - start]) / 0.1);
  },
);
