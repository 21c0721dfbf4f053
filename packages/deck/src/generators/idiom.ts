/**
 * The ALTER by which a deck calls NASTRAN's INPUT module:
 *
 *     ALTER 1
 *     PARAM //C,N,NOP/V,N,TRUE=-1 $
 *     INPUT GEOM1,,,,/G1,G2,,G4,/C,N,a/C,N,b/C,N,c $
 *     EQUIV G1,GEOM1/TRUE / G2,GEOM2/TRUE / G4,GEOM4/TRUE $
 *     ENDALTER
 */
import { readAlters } from '../control/alters.ts';
import type { DmapStep, Statement } from '../control/types.ts';

/** NASTRAN sorts cards into data blocks: geometry, elements, static loads and constraints. */
const BLOCKS: readonly (readonly [block: string, cards: RegExp])[] = [
  ['GEOM1', /^(GRID|CORD[12][RCS]|SEQGP)$/],
  ['GEOM4', /^(SPC|MPC|OMIT|ASET|SUPORT|CRIGD|C?RB[AE]|CRROD|CRSPLINE|CRTRPLT|CYJOIN)/],
  ['GEOM2', /^(C|SPOINT$|GENEL$|PLOTEL$)/],
  ['GEOM3', /^(FORCE|MOMENT|PLOAD|SLOAD|GRAV|RFORCE|LOAD|TEMP|QBDY|QHBDY|QVECT|QVOL)/],
];

export function blockOf(card: string): string | undefined {
  return BLOCKS.find(([, cards]) => cards.test(card))?.[0];
}

export interface Idiom {
  readonly call: Statement;
  /** The text of a, b and c. */
  readonly parameters: readonly string[];
  /** The blocks that the generated ones take the place of. */
  readonly replaced: readonly string[];
  /** The blocks whose cards in the bulk data are merged with the generated ones. */
  readonly merged: readonly string[];
  /** The statements that have no more to do once the cards are made. */
  readonly spent: readonly Statement[];
}

/** The name of the parameter that a step sets to true, which is negative. */
function truthSetBy({ module, parameters: [operation, setting] }: DmapStep): string | undefined {
  if (module !== 'PARAM' || !/^(C,N,NOP|\*NOP\*)$/.test(operation)) return undefined;
  return /^(?:V,N,)?(\w+)=-\d+$/.exec(setting)?.[1];
}

/** The blocks that an EQUIV replaces, if it only puts outputs of INPUT in their own places. */
function replacedBy(step: DmapStep, input: DmapStep, truths: readonly string[]): string[] {
  const operands = [step.inputs.join(), step.outputs.join(), ...step.parameters];
  const blocks = operands
    .filter((_, index) => index % 2 === 0)
    .map((pair, index) => {
      const [from, ...to] = pair.split(',');
      const block = `GEOM${input.outputs.indexOf(from) + 1}`;
      const isSound =
        block !== 'GEOM0' && to.join() === block && truths.includes(operands[2 * index + 1]);
      return isSound ? block : '';
    });
  return step.module === 'EQUIV' && !blocks.includes('') ? blocks : [];
}

export function findIdiom(statements: readonly Statement[]): Idiom | undefined {
  const alters = readAlters(statements);
  const steps = alters.find(({ statement }) => statement.value === '1')?.steps ?? [];
  const [input, second] = steps.filter(({ module }) => module === 'INPUT');
  if (!input || second) return undefined;
  const truths = ['ALWAYS', ...steps.flatMap((step) => truthSetBy(step) ?? [])];
  const replaced = steps.flatMap((step) => replacedBy(step, input, truths));
  if (replaced.length === 0) return undefined;

  const isOwn = (step: DmapStep): boolean =>
    steps.includes(step) &&
    (step === input || !!truthSetBy(step) || replacedBy(step, input, truths).length > 0);
  // The full matrix comes with a second ALTER, which only hands GP1 a list of the scalar points.
  const listsPoints = ({ module, inputs }: DmapStep): boolean =>
    module === 'GP1' && !!input.outputs[4] && inputs.join() === `GEOM1,${input.outputs[4]}`;
  const isSpent = (step: DmapStep): boolean => isOwn(step) || listsPoints(step);
  const emptied = alters.filter((alter) => alter.steps.length > 0 && alter.steps.every(isSpent));
  const ends = statements.filter(({ keyword }) => keyword === 'ENDALTER');
  return {
    call: input.statements[0],
    parameters: input.parameters.map((text) => text.replace(/^C,N,/, '')),
    replaced,
    merged: input.inputs.filter((name, index) => name === `GEOM${index + 1}`),
    spent: [
      ...alters.flatMap((alter) => alter.steps.filter(isSpent)).flatMap((step) => step.statements),
      ...emptied.map(({ statement }) => statement),
      ...(emptied.length === alters.length ? ends : []),
    ],
  };
}
