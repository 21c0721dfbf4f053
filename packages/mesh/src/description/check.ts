/** Checks a value against the declaration, and says what is wrong in a user's words. */
import type { core } from 'zod';
import { DescriptionError, type Flaw, type KeyPath } from '../faults.ts';
import { type Description, description } from './description.ts';

type Issue = core.$ZodIssue;

const KINDS: Readonly<Record<string, string>> = {
  array: 'a list',
  tuple: 'a list',
  int: 'a whole number',
  object: 'an object',
  record: 'an object',
  boolean: 'true or false',
};

function wanted(issue: Issue): string[] {
  if (issue.code === 'invalid_type') return [KINDS[issue.expected] ?? `a ${issue.expected}`];
  if (issue.code === 'invalid_value') return issue.values.map((value) => JSON.stringify(value));
  return issue.code === 'invalid_union' ? issue.errors.flat().flatMap(wanted) : [];
}

/** Whether the value is of another kind altogether than a branch of a union takes. */
function isOtherKind(issues: readonly Issue[]): boolean {
  return issues.some(
    (issue) =>
      issue.path.length === 0 &&
      (issue.code === 'invalid_union' ? issue.errors.every(isOtherKind) : wanted(issue).length > 0),
  );
}

const MISSING = 'is missing';

/** The flaws under the branch that the user most likely meant. */
function unionFlaws(issue: core.$ZodIssueInvalidUnion, path: KeyPath): Flaw[] {
  if (issue.errors.length === 0) {
    return [
      { path, message: issue.message.replace(/^.*Expected/, 'expected').replaceAll(' |', ',') },
    ];
  }
  const branches = issue.errors
    .filter((issues) => !isOtherKind(issues))
    .map((issues) => flawsOf(issues, path));
  if (branches.length === 0) {
    return [{ path, message: `expected ${[...new Set(wanted(issue))].join(' or ')}` }];
  }
  const isOwnKey = (flaw: Flaw): boolean => flaw.path.length === path.length + 1;
  const lacking = branches.map((flaws) =>
    flaws.find((one) => isOwnKey(one) && one.message === MISSING),
  );
  const misfit = (flaws: Flaw[]): number =>
    flaws.filter((one) => isOwnKey(one) && /^(is missing|unknown key)/.test(one.message)).length;
  const least = Math.min(...branches.map(misfit));
  const best = branches.flatMap((flaws, k) => (misfit(flaws) === least ? [k] : []));
  const keys = new Set(lacking.map((one) => one?.path.at(-1)));
  if (best.length === 1 || keys.has(undefined)) return branches[best[0]];
  const rest = branches[best[0]].filter(({ message }) => message !== MISSING);
  return [...rest, { path, message: `needs one of the keys ${[...keys].join(', ')}` }];
}

function bound(issue: core.$ZodIssueTooBig | core.$ZodIssueTooSmall): string {
  const [limit, within, beyond] =
    issue.code === 'too_big'
      ? [issue.maximum, 'at most', 'below']
      : [issue.minimum, 'at least', 'above'];
  if (issue.origin === 'string') return 'must not be empty';
  if (issue.origin === 'array') return `needs ${issue.exact ? '' : `${within} `}${limit} items`;
  return `must be ${issue.inclusive ? within : beyond} ${limit}`;
}

function flawsOf(issues: readonly Issue[], base: KeyPath): Flaw[] {
  return issues.flatMap((issue): Flaw[] => {
    const path = [...base, ...issue.path];
    const say = (message: string): Flaw[] => [{ path, message }];
    const isAbsent = issue.input === undefined;
    switch (issue.code) {
      case 'unrecognized_keys':
        return issue.keys.map((key) => ({ path: [...path, key], message: 'unknown key' }));
      case 'invalid_union':
        return isAbsent ? say(MISSING) : unionFlaws(issue, path);
      case 'invalid_key':
        return flawsOf(issue.issues, path);
      case 'invalid_type':
      case 'invalid_value':
        return say(isAbsent ? MISSING : `expected ${wanted(issue).join(' or ')}`);
      case 'too_big':
      case 'too_small':
        return say(bound(issue));
      default:
        return say(issue.message);
    }
  });
}

export function checked(value: unknown): Description {
  const result = description.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  throw new DescriptionError(flawsOf(result.error.issues, []));
}
