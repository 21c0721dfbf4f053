import { dirname } from 'node:path';
import { Fault, type Input, type Problem, readText } from '@strake/filter';
import {
  findNodeAtLocation,
  getNodeValue,
  type JSONPath,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import type { Flaw, KeyPath } from '../faults.ts';

/** A description as it was given, before any check. */
export interface Source {
  readonly value: unknown;
  /** Where the files that it names are sought. */
  readonly folder: string;
  locate(flaw: Flaw): Problem;
}

/** `parts.panel.size[1]: cause` */
export function withPath({ path, message }: Flaw): string {
  const keys = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return path.length > 0 ? `${keys.join('').replace(/^\./, '')}: ${message}` : message;
}

/** The keys that an object has twice, of which JSON would silently keep the last. */
function repeatedKeys({ type, children = [] }: Node): Node[] {
  const seen = new Set<unknown>();
  const keys = type === 'object' ? children.flatMap((entry) => entry.children?.[0] ?? []) : [];
  const repeats = keys.filter(({ value }) => seen.has(value) || !seen.add(value));
  return [...repeats, ...children.flatMap(repeatedKeys)];
}

function nearest(root: Node, path: KeyPath): Node {
  const node = findNodeAtLocation(root, [...path] as JSONPath);
  if (!node) return nearest(root, path.slice(0, -1));
  return node.parent?.type === 'property' ? node.parent : node;
}

function parsed(text: string, problem: (offset: number, message: string) => Problem): Node {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (!root || errors.length > 0) {
    const [{ error, offset }] = errors;
    const cause = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new Fault(problem(offset, `this is not JSON: ${cause}`));
  }
  const repeats = repeatedKeys(root);
  if (repeats.length === 0) return root;
  throw new Fault(problem(repeats[0].offset, `the key '${repeats[0].value}' is given twice`));
}

/** Reads JSON, in which comments and trailing commas are allowed. */
export function readSource(input: Input): Source {
  const text = readText(input).replace(/\r\n?/g, '\n');
  const problem = (offset: number, message: string): Problem => {
    const index = text.slice(0, offset).split('\n').length - 1;
    return { at: `${input.name}:${index + 1}`, message, line: text.split('\n')[index] };
  };
  try {
    const root = parsed(text, problem);
    return {
      value: getNodeValue(root),
      folder: dirname(input.path ?? '.'),
      locate: (flaw) => problem(nearest(root, flaw.path).offset, withPath(flaw)),
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Fault({ at: input.name, message: 'the JSON is nested too deeply' });
  }
}
