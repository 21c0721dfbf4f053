import type { Alter, DmapStep, Statement } from './types.ts';

/** Modules that print or copy out data blocks. */
const PRINTERS =
  /^(MATPRN|MATPRT|MATGPR|MATPCH|TABPT|TABPRT|TABPCH|PRTPARM|PRTMSG|SEEMAT|OFP|DATABASE|CHKPNT|OUTPUT[1-5])$/;

function listOf(text: string): string[] {
  return text.split(',').map((name) => name.trim());
}

/** `MODULE input,.../output,.../parameter/... $` */
function stepOf(statements: readonly Statement[]): DmapStep {
  const text = statements.map(({ value }) => value.split('$')[0]).join('');
  const [, module, operands] = /^([^\s,/]*)\s*,?(.*)$/s.exec(text.trim().toUpperCase()) ?? [];
  const [inputs, outputs = '', ...parameters] = operands.replace(/\s/g, '').split('/');
  return { module, inputs: listOf(inputs), outputs: listOf(outputs), parameters, statements };
}

/** The ALTERs of an executive section. A DMAP line that ends in `,` or `/` with no `$` runs on. */
export function readAlters(statements: readonly Statement[]): Alter[] {
  const alters: { statement: Statement; steps: Statement[][] }[] = [];
  let [isInside, runsOn] = [false, false];
  for (const statement of statements) {
    const { keyword, value } = statement;
    if (keyword === 'ALTER') alters.push({ statement, steps: [] });
    else if (keyword === 'DMAP' && isInside) {
      const { steps } = alters[alters.length - 1];
      if (runsOn) steps[steps.length - 1].push(statement);
      else steps.push([statement]);
    }
    isInside = keyword === 'ALTER' || (isInside && keyword === 'DMAP');
    runsOn = keyword === 'DMAP' && /^[^$]*[,/]$/.test(value) && !value.endsWith('//');
  }
  return alters.map(({ statement, steps }) => ({ statement, steps: steps.map(stepOf) }));
}

/** To stop early only leaves results out. */
function stops({ module, inputs }: DmapStep): boolean {
  return module === 'EXIT' || (module === 'JUMP' && inputs.join() === 'FINIS');
}

function prints({ module, outputs }: DmapStep): boolean {
  return PRINTERS.test(module) && outputs.join('') === '';
}

/**
 * What an ALTER does besides printing, if anything. ALTER numbers belong to one release of NASTRAN,
 * so nothing can be said of a range that is replaced.
 */
export function effectOf({ statement, steps }: Alter): string | undefined {
  if (/^\d+\s*,\s*\d+$/.test(statement.value)) return "it replaces steps of NASTRAN's own program";
  const modules = steps.filter((step) => !prints(step) && !stops(step)).map(({ module }) => module);
  if (modules.length > 0) return `it calls ${[...new Set(modules)].join(', ')}`;
  return /^\d+$/.test(statement.value) ? undefined : 'its place is not a step number';
}
