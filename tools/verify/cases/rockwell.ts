/** The tables of Rockwell's paper on its QUAD4 (NASA N85-25867), beside Strake's CQUAD4. */
import { solved } from '../../strake.ts';
import { type Case, type Check, check } from '../case.ts';
import { card, deck, real } from '../decks.ts';
import { quarterPlate, shellMesh } from '../shell-meshes.ts';
import { curvedBeam, CUTS, plate, roof, straightBeam } from '../shell-models.ts';

/** MacNeal and Harder's grades A to D, and F for an element that locks. */
const GRADES = [0.02, 0.1, 0.2, 0.5, 1];

/** Both values are fractions of the true one. The limit is the paper's grade. */
function beside(quantity: string, published: number, ours: number): Check {
  const grade = GRADES.findIndex((limit) => Math.abs(published - 1) < limit + 1e-9);
  return check(`${quantity} (Rockwell: ${published})`, 1, ours, GRADES[grade]);
}

const BEAMS = {
  rectangles: [0.996, 0.904, 0.98, 0.941],
  trapezoids: [0.996, 0.071, 0.964, 0.884],
  parallelograms: [0.996, 0.0808, 0.978, 0.849],
};

const beams: Case = {
  name: "beams of Rockwell's QUAD4 paper",
  source:
    "Fractions of MacNeal and Harder's values. Each limit is the grade that the paper's element earns, but for twist: there CQUAD4 gives thin-plate theory's 0.73, and is worse than the paper's.",
  async run() {
    const checks: Check[] = [];
    for (const shape of ['rectangles', 'trapezoids', 'parallelograms'] as const) {
      const [ours, published] = [await straightBeam('CQUAD4', CUTS[shape]), BEAMS[shape]];
      checks.push(
        beside(`${shape}: extension`, published[0], ours[0] / 3e-5),
        beside(`${shape}: in plane`, published[1], ours[1] / 0.1081),
        beside(`${shape}: out of plane`, published[2], ours[2] / 0.4321),
        check(`${shape}: twist (Rockwell: ${published[3]})`, 0.73, ours[3] / 0.03208, GRADES[0]),
      );
    }
    const [inPlane, outOfPlane] = await curvedBeam('CQUAD4');
    return [
      ...checks,
      beside('curved: in plane', 0.835, inPlane / 0.08734),
      beside('curved: out of plane', 0.956, outOfPlane / 0.5022),
    ];
  },
};

/** The aspect ratio, whether it is clamped, the true deflection, and the paper's on 2, 4 and 8 cells. */
const PLATES = [
  [1, false, 11.6, [0.992, 0.995, 1.033]],
  [5, false, 16.96, [0.844, 0.928, 0.986]],
  [1, true, 1.26, [0.961, 0.993, 1.016]],
  [5, true, 2.56, [1.124, 0.962, 1.002]],
] as const;

const plates: Case = {
  name: "plates and roof of Rockwell's QUAD4 paper",
  source:
    "Fractions of MacNeal and Harder's values, on N × N cells to a quarter. A discrete Kirchhoff plate converges from the flexible side, with an error in 1/N², and on the coarsest meshes it is farther off than the paper's. The limits are grades D, C and B for N = 2, 4 and 8.",
  async run() {
    const checks: Check[] = [];
    const add = (name: string, k: number, published: number, ours: number): number =>
      checks.push(check(`${name}, N = ${2 << k} (Rockwell: ${published})`, 1, ours, GRADES[3 - k]));
    for (const [aspect, isClamped, reference, published] of PLATES) {
      const name = `${isClamped ? 'clamped under pressure' : 'supported under a point load'}, b/a = ${aspect}`;
      for (const [k, value] of published.entries())
        add(
          name,
          k,
          value,
          (await plate('CQUAD4', 2 << k, aspect, isClamped))[isClamped ? 0 : 1] / reference,
        );
    }
    for (const [k, value] of [1.309, 1.017].entries())
      add('roof', k, value, (await roof('CQUAD4', 2 << k)) / 0.3024);
    return checks;
  },
};

const heatedPlate: Case = {
  name: "heated plate of Rockwell's QUAD4 paper",
  source:
    "A supported plate, 10 × 20 × 0.5, on 5 × 10 cells to a quarter, with T = 2.5 cos(πx/a) cos(πy/b) (2z/t)³. Navier's solution has w = (1 + ν)αT′/π²(1/a² + 1/b²) for the gradient T′ = 6. Moment and stress are in the element at the centre.",
  async run() {
    const mesh = quarterPlate('CQUAD4', [5, 10], [10, 20]);
    const temperatures = mesh.corners.map(([[u0, v0], , [u1, v1]], k) => {
      const shape = Math.cos((Math.PI * (u0 + u1)) / 4) * Math.cos((Math.PI * (v0 + v1)) / 4);
      return card('TEMPP1', 1, k + 1, ...[0, 6 * shape, -2.5 * shape, 2.5 * shape].map(real));
    });
    const property = ['PSHELL,1,1,.5,1', 'MAT1,1,3.+5,,.3,,.01'];
    const results = await solved(
      deck(101, ['SPC=1', 'TEMP(LOAD)=1'], [mesh.cards, temperatures, property]),
    );
    return [
      check(
        'deflection (Rockwell: 0.63172)',
        (1.3 * 0.06) / (Math.PI ** 2 / 80),
        (await results.row('displacements', { grid: 1 })).t3,
        0.01,
      ),
      check(
        'moment (Rockwell: 148.32)',
        147.7,
        (await results.row('shell-forces', { element: 1 })).my,
        0.01,
      ),
      check(
        'stress (Rockwell: 7779.6)',
        7764.6,
        (await results.row('shell-stresses', { element: 1, fibre: 1 })).sy,
        0.01,
      ),
    ];
  },
};

const modes: Case = {
  name: "plate modes of Rockwell's QUAD4 paper",
  source:
    "Half of a supported square plate, 20 × 20 × 1, on 10 × 20 cells with lumped mass. Kirchhoff theory has f = π(m² + n²)√(D/ρt)/2a². The paper's mesh is coarser, and is not clearly stated.",
  async run() {
    const mesh = shellMesh('CQUAD4', [10, 20], (u, v) => [10 * u, 20 * v, 0]);
    const supports = [
      mesh.fix(5, (u) => u === 0),
      mesh.fix(34, (u) => u === 1),
      mesh.fix(35, (_, v) => v % 1 === 0),
    ];
    const rest = ['GRDSET,,,,,,,126', 'PSHELL,1,1,1.,1', 'MAT1,1,3.+7,,.3,206.044', 'EIGRL,1,,,3'];
    const roots = await (
      await solved(deck(103, ['SPC=1', 'METHOD=1'], [mesh.cards, ...supports, rest]))
    ).rows('eigenvalues');
    const unit = (Math.PI / 800) * Math.sqrt(3e7 / (12 * 0.91) / 206.044);
    return [0.8823, 2.3376, 4.3515].map((published, k) =>
      check(
        `mode ${k + 1} (Rockwell: ${published})`,
        (1 + (k + 1) ** 2) * unit,
        roots[k].frequency,
        0.01,
      ),
    );
  },
};

export default [beams, plates, heatedPlate, modes];
