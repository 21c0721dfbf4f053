import type { CardObject } from '@strake/deck';
import type { Description } from '../description/description.ts';
import { flaw } from '../faults.ts';
import type { LoadCase } from './loads.ts';
import { SUPPORT_SET } from './supports.ts';

const METHOD_SET = 1;
const SOLS = { statics: 1, modes: 3 };

export function checkAnalysis({
  analysis,
  loads,
  supports,
  materials,
  properties,
}: Description): void {
  const isDescribed = Object.keys(properties).length > 0;
  const lacks = (key: 'rho' | 'alpha'): boolean =>
    isDescribed && Object.values(materials).every((material) => !material[key]);
  loads.forEach((load, k) => {
    if (('gravity' in load || 'spin' in load) && lacks('rho'))
      throw flaw('no material has a density, "rho"', 'loads', k);
    if ('temperature' in load && lacks('alpha'))
      throw flaw('no material has an expansion, "alpha"', 'loads', k);
  });
  if (analysis && !isDescribed) throw flaw('it needs materials and properties', 'analysis');
  const moves = supports.some((support) => 'fix' in support && support.value !== 0);
  if (analysis?.type === 'statics' && loads.length === 0 && !moves)
    throw flaw('statics needs a load, or a support with a value', 'analysis');
  if (analysis?.type !== 'modes') return;
  if (loads.length > 0 || moves)
    throw flaw('modes take no loads, and no support with a value', 'analysis');
  if (lacks('rho')) throw flaw('modes need a material with a density, "rho"', 'analysis');
}

function subcase({ id, name, load, temperature }: LoadCase): string[] {
  return [
    `SUBCASE ${id}`,
    ...(name ? [`  LABEL = ${name}`] : []),
    ...(load ? [`  LOAD = ${load}`] : []),
    ...(temperature ? [`  TEMPERATURE(LOAD) = ${temperature}`] : []),
  ];
}

/** The executive and case control, up to BEGIN BULK. Bare bulk data has only its title. */
export function controlLines(
  { analysis, dialect, title, supports }: Description,
  cases: readonly LoadCase[],
): string[] {
  if (!analysis) return title ? [`$ Mesh: ${title}`] : [];
  const sol = SOLS[analysis.type];
  return [
    ...(dialect === 'msc'
      ? [`SOL ${100 + sol}`]
      : ['ID STRAKE,MESH', 'APP DISPLACEMENT', `SOL ${sol},0`, 'TIME 600']),
    'CEND',
    ...(title ? [`TITLE = ${title}`] : []),
    'DISPLACEMENT = ALL',
    ...(supports.length > 0 ? [`SPC = ${SUPPORT_SET}`] : []),
    ...(analysis.type === 'modes'
      ? [`METHOD = ${METHOD_SET}`]
      : ['SPCFORCES = ALL', 'STRESS = ALL', ...cases.flatMap(subcase)]),
    'BEGIN BULK',
  ];
}

/** AUTOSPC holds the rotations that solids and membranes lack; COSMIC has to ask for it. */
export function analysisCards({ analysis, dialect }: Description): CardObject[] {
  const [sid, isOld] = [METHOD_SET, dialect === 'cosmic'];
  const cards: CardObject[] =
    analysis && isOld ? [{ card: 'PARAM', n: 'AUTOSPC', integer: 1 }] : [];
  if (analysis?.type !== 'modes') return cards;
  const nd = analysis.count;
  return [
    ...cards,
    isOld ? { card: 'EIGR', sid, method: 'MGIV', nd, norm: 'MASS' } : { card: 'EIGRL', sid, nd },
  ];
}
