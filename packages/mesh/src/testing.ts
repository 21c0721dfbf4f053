import { Fault, memoryInput, silentLog } from '@strake/filter';
import type { Meshed } from './cards/context.ts';
import { readSource } from './description/source.ts';
import { generate } from './generate.ts';
import { type Report, reportOf } from './report.ts';

interface Made extends Meshed {
  readonly report: Report;
  readonly text: string;
  readonly warnings: readonly string[];
}

/** Meshes a description, given as a value or as its text. */
export function made(description: object | string): Made {
  const json = typeof description === 'string' ? description : JSON.stringify(description);
  const warnings: string[] = [];
  const warn: typeof silentLog.warn = (problem) => warnings.push(new Fault(problem).message);
  const { meshed, deck } = generate(
    readSource(memoryInput('m.json', json)),
    {},
    { ...silentLog, warn },
  );
  return { ...meshed, report: reportOf(meshed), text: [...deck].join(''), warnings };
}

/** The same for one part, named p. */
export function madePart(part: object, rest: object = {}): Made {
  return made({ parts: { p: part }, ...rest });
}
