import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratchShell } from './shell.ts';

const { sh, folder } = scratchShell();

/** A test that needs another program is skipped without it, except in CI. */
function withProgram(probe, name, body) {
  const isThere = process.env.CI === 'true' || spawnSync('sh', ['-c', probe]).status === 0;
  test(
    name,
    async ({ skip }) => {
      skip(!isThere, `skipped, because this fails: ${probe}`);
      await body();
    },
    120_000,
  );
}
const [GMSH, CCX] = ['command -v gmsh', 'command -v ccx'];

async function output(script) {
  const { stdout, stderr, exitCode } = await sh(script);
  expect(exitCode, `${script}\n${stdout.slice(-600)}\n${stderr}`).toBe(0);
  return stdout;
}

async function table(name, deck) {
  const lines = (await output(`${deck} | strake solve --all | strake csv ${name}`)).split('\n');
  const [header, ...rows] = lines.map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(header.map((key, k) => [key, Number(row[k])])));
}

const translations = async (deck) =>
  (await table('displacements', deck)).flatMap(({ t1, t2, t3 }) => [t1, t2, t3]);

/** The rows of so many numbers, after their id, that CalculiX prints. */
async function calculix(input, width = 3) {
  const printed = await output(`${input} > job.inp; ccx job > job.log || cat job.log; cat job.dat`);
  const rows = printed.split('\n').map((line) => line.replace(/ L$/, '').trim().split(/\s+/));
  return rows
    .filter((row) => row.length === width + 1 && /^\d+$/.test(row[0]))
    .map((row) => row.slice(1).map(Number));
}

const under = (control, mesh, bulk = '') =>
  `{ printf '${control}\\nBEGIN BULK\\nMAT1,1,1.E7,,.3,.01\\n${bulk}\\n'; strake convert ${mesh}; }`;
const STATICS = 'SOL 101\\nCEND\\nSPC=1\\nLOAD=1';

test('the commands of the page on legacy decks print what it shows', async () => {
  const page = readFileSync(join(ROOT, 'docs/legacy-decks.md'), 'utf8');
  const blocks = (kind) =>
    [...page.matchAll(new RegExp(`\`\`\`${kind}\n([^]*?)\n\`\`\``, 'g'))].map(([, text]) => text);
  const printed = await output(blocks('sh').join('\n'));
  expect(printed).toContain(blocks('text')[0]);
  expect(printed.match(/mass +223\.82/g)).toHaveLength(2);
}, 60_000);

test("an Abaqus beam bends by PL³/3EI about each of its section's axes", async () => {
  const input = `*NODE;1,0,0,0;2,10,0,0;*ELEMENT,TYPE=B31,ELSET=B;1,1,2;*MATERIAL,NAME=A;*ELASTIC;1.E7,.3
    *BEAM SECTION,ELSET=B,MATERIAL=A,SECTION=RECT;.2,.1;0,1,0;*BOUNDARY;1,ENCASTRE
    *STEP;*STATIC;*CLOAD;2,2,1.;2,3,1.;*END STEP`;
  writeFileSync(join(folder, 'beam.inp'), input.replaceAll(';', '\n'));
  expect(await translations('strake convert beam.inp')).toBeNear([0, 0, 0, 0, 0.5, 2], 1e-3);
}, 60_000);

const BOX = `Point(1)={0,0,0}; Extrude{2,0,0}{Point{1};} Extrude{0,1,0}{Curve{1};}`;
const SHAPES = {
  tetrahedra: `${BOX} Extrude{0,0,1}{Surface{5};}`,
  wedges: `${BOX} Extrude{0,0,1}{Surface{5}; Layers{2}; Recombine;}`,
  bricks: `${BOX} Transfinite Curve{:}=3; Transfinite Surface{5}; Recombine Surface{5}; Extrude{0,0,1}{Surface{5}; Layers{2}; Recombine;}`,
  pyramids: `${BOX} Transfinite Curve{:}=3; Transfinite Surface{5}; Recombine Surface{5}; Extrude{0,0,1}{Surface{5};}`,
};
const face = (name, box) => `Physical Surface("${name}") = Surface In BoundingBox{${box}};`;
const GROUPS = `Physical Volume("all") = {1}; ${face('x', '-1,-1,-1,.01,3,3')} ${face('y', '-1,-1,-1,3,.01,3')}
  ${face('z', '-1,-1,-1,3,3,.01')} ${face('top', '-1,-1,.99,3,3,3')} ${face('end', '1.99,-1,-1,3,3,3')} Mesh.MeshSizeMin = .9;`;
const PRESSED = '--fix x:1,y:2,z:3 --pressure top:100,end:50';

for (const [name, geometry] of Object.entries(SHAPES)) {
  withProgram(GMSH, `Gmsh's ${name}, linear and quadratic, hold a uniform stress`, async () => {
    writeFileSync(join(folder, 'box.geo'), `${geometry}\n${GROUPS}\n`);
    for (const order of [
      '-order 1',
      '-order 2',
      '-order 2 -setnumber Mesh.SecondOrderIncomplete 1',
    ]) {
      await output(`gmsh -3 ${order} box.geo -o box.msh`);
      const stresses = await table('solid-stresses', under(STATICS, `box.msh ${PRESSED}`));
      expect(stresses.length).toBeGreaterThan(8);
      for (const row of stresses) expect(row).toBeNear({ sx: -50, sy: 0, sz: -100, sxy: 0 }, 1e-6);
    }
  });
}

test('JSON Lines become the text that they came from', async () => {
  const cards = 'strake parse | sed \'s/,"at":"[^"]*"//\' | grep -v READFILE | cksum';
  const sums = await output(`cat fixtures/laminate.bdf | ${cards}
    strake parse fixtures/laminate.bdf | strake convert --field small | ${cards}`);
  expect(new Set(sums.split('\n')).size).toBe(1);
}, 60_000);

withProgram(GMSH, "each of Gmsh's formats gives the same answer", async () => {
  const answers = [];
  for (const format of [
    'msh41',
    'msh41 -bin',
    'msh22',
    'msh22 -bin',
    'inp -setnumber Mesh.SaveGroupsOfNodes 1',
  ]) {
    await output(`gmsh -3 fixtures/bracket.geo -format ${format} -o bracket.out`);
    const all = await translations(under(STATICS, 'bracket.out --fix root --pressure top:1'));
    answers.push(Math.min(...all));
  }
  expect(answers).toBeNear(
    answers.map(() => answers[0]),
    1e-7,
  );
  // A whole beam would sag by wL⁴/8EI; the hole takes 5% of the area, and more of the moment.
  expect(-answers[0] / ((2 * 8 ** 4) / (8 * 1e7 * (2 / 12)))).toBeNear(0.92, 0.05);
});

withProgram(
  `${GMSH} && ${CCX}`,
  'CalculiX gives our displacements and modes on a Gmsh solid',
  async () => {
    await output('gmsh -3 fixtures/bracket.geo -setnumber Mesh.SecondOrderLinear 1 -o bracket.msh');
    const turned =
      'CORD2C,5,,-3.,-2.,0.,-3.,-2.,1.\\n,1.,0.,0.\\nGRDSET,,,,,,5\\nGRAV,1,,30.,1.,2.,0.\\nPARAM,COUPMASS,1';
    for (const bulk of ['', turned]) {
      const deck = under(STATICS, 'bracket.msh --fix root --pressure top:1', bulk);
      expect((await calculix(`${deck} | strake convert --to calculix`)).flat()).toBeNear(
        await translations(deck),
        1e-5,
      );
    }
    const modal = under(
      'SOL 103\\nCEND\\nSPC=1\\nMETHOD=1',
      'bracket.msh --fix root',
      'EIGRL,1,,,4\\nPARAM,COUPMASS,1\\nPARAM,WTMASS,.5',
    );
    const roots = (await calculix(`${modal} | strake convert --to calculix`, 4)).map(
      ([root]) => root,
    );
    expect(roots).toBeNear(
      (await table('eigenvalues', modal)).map(({ eigenvalue }) => eigenvalue),
      1e-3,
    );
  },
);

withProgram(
  `${GMSH} && ${CCX}`,
  'quadratic wedges and bricks go to CalculiX and come back',
  async () => {
    for (const geometry of [SHAPES.wedges, SHAPES.bricks]) {
      writeFileSync(join(folder, 'box.geo'), `${geometry}\n${GROUPS}\n`);
      await output('gmsh -3 -order 2 box.geo -o box.msh');
      const deck = under(STATICS, `box.msh ${PRESSED}`);
      const ours = await translations(deck);
      expect((await calculix(`${deck} | strake convert --to calculix`)).flat()).toBeNear(
        ours,
        1e-5,
      );
      expect(await translations('strake convert job.inp')).toBeNear(ours, 1e-7);
    }
  },
);

withProgram(CCX, "Strake gives CalculiX's answer to its own file, step by step", async () => {
  const heated = `*STEP\\n*STATIC\\n*DLOAD,OP=NEW\\n2,P2,9.\\n2,P3,8.\\n2,P4,7.\\n1,P6,6.\\n*TEMPERATURE\\nNALL,21.\\n*NODE PRINT,NSET=NALL\\nU\\n*END STEP\\n`;
  const input = `{ sed 's/^\\*SOLID.*/*EXPANSION\\n1.E-5\\n&\\n*INITIAL CONDITIONS,TYPE=TEMPERATURE\\nNALL,20./' fixtures/block.inp; printf '${heated}'; }`;
  const theirs = (await calculix(input)).flat();
  expect(await translations('strake convert job.inp')).toBeNear(theirs, 1e-5);
});

withProgram(CCX, 'CalculiX agrees on rods, springs, masses and an equation', async () => {
  const deck = `printf '${STATICS}\\nMPC=1\\nBEGIN BULK\\nGRID,1\\nGRID,2,,3.\\nGRID,3,,3.,4.\\nMAT1,1,1.E4,,.3
    CONROD,1,1,2,1,.01\\nCONROD,2,2,3,1,.02\\nCONROD,3,1,3,1,.03\\nCELAS2,4,50.,3,2\\nCELAS2,5,20.,3,1,2,1\\nCONM2,6,3,,2.
    MPC,1,2,2,1.,3,1,-.5\\nSPC1,1,123,1\\nSPC1,1,3,2,3\\nFORCE,1,3,,1.,1.,2.\\nGRAV,1,,1.,1.\\n' | sed 's/^ *//'`;
  expect((await calculix(`${deck} | strake convert --to calculix`)).flat()).toBeNear(
    await translations(deck),
    1e-3,
  );
});

withProgram(
  `${GMSH} && ${CCX}`,
  'CalculiX agrees on a pressed plate, which is read back',
  async () => {
    writeFileSync(
      join(folder, 'plate.geo'),
      `${BOX} Transfinite Curve{:}=17; Transfinite Surface{5}; Recombine Surface{5};
    Physical Surface("skin",1)={5}; Physical Curve("root")={3};\n`,
    );
    await output('gmsh -2 -order 2 plate.geo -o plate.msh');
    const deck = under(STATICS, 'plate.msh --fix root --pressure skin:1', 'PSHELL,1,1,.05,1,,1');
    const ours = await translations(deck);
    expect((await calculix(`${deck} | strake convert --to calculix`)).flat()).toBeNear(ours, 0.02);
    expect(await translations('strake convert job.inp')).toBeNear(ours, 1e-7);
    const pressed = `sed '/^\\*CLOAD/,/^\\*DLOAD/c*DLOAD\\nEALL,P,1.' job.inp > pressed.inp; cat pressed.inp`;
    expect((await calculix(pressed)).flat()).toBeNear(
      await translations('strake convert pressed.inp'),
      0.02,
    );
  },
);

withProgram(
  `${GMSH} && /usr/bin/python3 -c 'import vtkmodules'`,
  "a mesh comes back from each of VTK's encodings",
  async () => {
    for (const geometry of [SHAPES.wedges, SHAPES.bricks, SHAPES.pyramids]) {
      writeFileSync(join(folder, 'box.geo'), `${geometry}\n${GROUPS}\n`);
      await output(
        `gmsh -3 -order 2 box.geo -o box.msh; ${under(STATICS, `box.msh ${PRESSED}`)} | strake solve | strake vtk -o box.vtu`,
      );
      const elements = (file) =>
        output(
          `strake convert --field free ${file} | grep -A2 -E '^C' | grep -E '^[C,]' | tr -d '\\n' | tr C '\\n' | sort`,
        );
      expect(await elements('box.vtu')).toBe(await elements('box.msh'));
    }
    const sums = await output(`/usr/bin/python3 ${ROOT}/test/write-vtu.py box.vtu
    for file in box.vtu form*.vtu; do strake convert -q --field small $file | cksum; done`);
    expect(sums.split('\n')).toHaveLength(17);
    expect(new Set(sums.split('\n')).size).toBe(1);
  },
);
