import { capProblems, Fault, type Log, type Problem } from '@strake/filter';

type Severity = 'error' | 'warn' | 'note';

/** What a conversion has to say. Each thing is said once, at its first place, with its count. */
export class Remarks {
  private readonly said = new Map<string, { severity: Severity; first: Problem; count: number }>();

  add(severity: Severity, key: string, problem: () => Problem): void {
    const known = this.said.get(key);
    if (known) known.count++;
    else this.said.set(key, { severity, first: problem(), count: 1 });
  }

  private problems(severity: Severity): Problem[] {
    const all = [...this.said.values()].filter((one) => one.severity === severity);
    return all.map(({ first, count }) =>
      count > 1 ? { ...first, message: `${first.message} (the first of ${count})` } : first,
    );
  }

  throwErrors(): void {
    const errors = this.problems('error');
    if (errors.length > 0) throw new Fault(capProblems(errors));
  }

  /** Throws all the errors, or else logs the rest. */
  settle(log: Log): void {
    this.throwErrors();
    for (const problem of this.problems('warn')) log.warn(problem);
    for (const problem of this.problems('note')) log.note(problem);
  }
}

/** Thrown for the card or statement at hand, which the one who catches it names. */
export class Refusal extends Error {}

export function refuseIf(isWrong: unknown, cause: string): void {
  if (isWrong) throw new Refusal(cause);
}
