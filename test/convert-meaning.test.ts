/** A deck and its conversion are solved, and must agree wherever no formulation changes. */
import { join } from 'node:path';
import { readDeck } from '@strake/deck';
import { fileInput, silentLog } from '@strake/filter';
import { cellAt } from '@strake/results';
import { inertiaRelief, normalModes, statics } from '@strake/solver';
import { expect, test } from 'vitest';
import { converted, deckOfText, inWidth } from '../packages/convert/src/testing.ts';
import { solve } from '../packages/solver/src/solve.ts';
import { ROOT } from './shell.ts';

function answer(deck) {
  const analysis = { 1: statics, 2: inertiaRelief, 3: normalModes }[deck.executive.sol % 100];
  const { tables } = solve(deck, analysis, { all: false, log: silentLog });
  const table = tables.get('eigenvalues') ?? tables.get('displacements');
  const names = tables.has('eigenvalues') ? ['eigenvalue'] : ['t1', 't2', 't3'];
  return names.flatMap((name) =>
    Array.from({ length: table.rows }, (_, row) => cellAt(table.columns.get(name), row)),
  );
}

const POINTS = `GRID,1,,0.,0.,0.;GRID,2,,4.,0.,0.;GRID,3,,4.5,3.,0.;GRID,4,,0.,3.,0.
  GRID,5,,0.,0.,2.;GRID,6,,4.,0.,2.;GRID,7,,4.5,3.,2.;GRID,8,,0.,3.,2.
  MAT1,1,1.E7,,.3,.1;MAT8,2,2.E7,1.E6,.3,5.E5,4.E5,3.E5,.1;,1.E-6,3.E-5,70.`;
const HELD = 'SPC1,1,123456,1,4,THRU,8';
const LOADS = 'GRAV,1,,9.,1.,2.,3.;FORCE,1,3,,5.,1.,1.,1.';
const BARS = 'CBAR,1,1,1,2,0.,0.,1.;CBAR,2,1,2,3,5;PBAR,1,1,1.,.1,.2,.3';
const QUAD = 'CQUAD4,1,1,1,2,3,4';
const STATIC = 'CEND;SPC=1;LOAD=1;BEGIN BULK';
const MODAL = 'CEND;SPC=1;METHOD=1;BEGIN BULK';
const HOT = 'CEND;SPC=1;TEMP(LOAD)=1;BEGIN BULK;TEMPD,1,100.';

test.each([
  [
    'paired rods and springs',
    `SOL 1,0;${STATIC};${HELD};${LOADS};${BARS};CROD,3,1,3,7,4,1,2,8;PROD,1,1,.01;CELAS2,5,1.E4,3,3`,
  ],
  [
    'rigid elements',
    `SOL 1,0;${STATIC};SPC1,1,123456,1,8;SPC1,1,456,5,7;SPC1,1,12,7;${LOADS};${BARS};CRIGD1,7,3,4;CRIGD2,8,2,5,123,6,123456;CRIGDR,9,3,7,3;FORCE,1,7,,9.,0.,0.,1.`,
  ],
  [
    'inertia relief',
    `SOL 2,0;${STATIC};SPC1,1,123456,4,THRU,8;SUPORT,1,123456;FORCE,1,3,,5.,1.,1.,1.;${BARS}`,
  ],
  ['INV, whose ND is 3 NE', `SOL 3,0;${MODAL};${HELD};${BARS};EIGR,1,DET,0.,1.E5,1,,,1.-3;,MAX`],
  ['FEER, and coupled bars', `SOL 3,0;${MODAL};${HELD};${BARS};EIGR,1,FEER,0.,,,1;PARAM,CPBAR,1`],
  [
    'a tetrahedron on its material',
    `SOL 1,0;${STATIC};${HELD};SPC1,1,456,2,3;SPC1,1,123,2;${LOADS};CTETRA,1,1,1,3,4,8`,
  ],
  [
    "a PSHELL's default angle and offset",
    `SOL 1,0;${STATIC};${HELD};${LOADS};${QUAD};PSHELL,1,2,.1,2;,,,,30.,,.2`,
  ],
  [
    'a shell without density',
    `SOL 1,0;${STATIC};${HELD};SPC1,1,126,2,3;${LOADS};${QUAD};PSHELL,1,,.1,1`,
  ],
  [
    "plies that repeat an angle, at their material's TREF",
    `SOL 1,0;${HOT};${HELD};${QUAD};PCOMP,1;,2,.1,30.,,,.2;,,.1,-45.`,
  ],
  [
    'a laminate of one material',
    `SOL 1,0;${STATIC};${HELD};${LOADS};${QUAD};PCOMP1,1,,,,,2,.1,SYM;,0.,45.,90.`,
  ],
  ['AUTOSPC', `SOL 101;${STATIC};${HELD};FORCE,1,2,,5.,1.;CONROD,1,1,2,1,1.`],
  [
    "plies that do not repeat an angle, at MSC's TREF",
    `SOL 101;${HOT};${HELD};${QUAD};PCOMP,1;,2,.1,30.,,,.2;,,.1,-45.`,
  ],
  [
    "MID2's density, and TFLAG",
    `SOL 101;${STATIC};${HELD};SPC1,1,126,2,3;${LOADS};${QUAD};PSHELL,1,,.1,1;CTRIA3,2,2,1,2,3;,,1,1.,2.,3.;PSHELL,2,1,.05,1`,
  ],
  [
    'shaped bars and beams',
    `SOL 101;${STATIC};${HELD};${LOADS};CBAR,1,1,1,2,0.,0.,1.;PBARL,1,1,,BOX;,1.,2.,.1,.2;CBEAM,2,2,2,3,0.,0.,1.;PBEAM,2,1,1.,.1,.2,,.3`,
  ],
  [
    'an EIGRL with a range, and a mass at a position',
    `SOL 103;${MODAL};${HELD};${BARS};EIGRL,1,30.,,2;CONM2,9,3,-1,2.,5.,4.,1.`,
  ],
  [
    'pressure on a plain brick',
    `SOL 101;${STATIC};SPC1,1,123,1,4,5,8;CHEXA,1,1,1,2,3,4,5,6,7,8;PSOLID,1,1,,,,FULL;PLOAD4,1,1,7.,,,,5,7`,
  ],
])('the other dialect keeps the meaning of %s', (_, text) => {
  const deck = deckOfText(`${text};${POINTS}`);
  const expected = answer(deck);
  expect(expected.some(Boolean)).toBe(true);
  const other = converted(deck, deck.dialect === 'msc' ? 'cosmic' : 'msc').deck;
  expect(other.dialect).not.toBe(deck.dialect);
  expect(answer(other)).toBeNear(expected, 1e-6);
});

test.each(['wing.bdf', 'wing-modes.bdf', 'laminate.bdf'])(
  '%s gives one answer in every width',
  (name) => {
    const deck = readDeck(fileInput(join(ROOT, 'fixtures', name)));
    for (const width of ['small', 'large', 'free'] as const)
      expect(answer(inWidth(deck, width).deck)).toBeNear(answer(deck), 1e-9);
  },
);
