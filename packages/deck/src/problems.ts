import { capProblems, Fault, MOST_PROBLEMS, type Problem } from '@strake/filter';
import type { Source } from './text/source.ts';

/** Collects problems, to give them all at once in the order of their lines. */
export class Problems {
  private readonly kept: { line: number; message: string }[] = [];
  private total = 0;

  constructor(private readonly source: Source) {}

  /** `describe` is called only for the problems that will be shown. */
  addLazily(describe: () => { line: number; message: string }): void {
    if (this.total++ < MOST_PROBLEMS) this.kept.push(describe());
  }

  add(line: number, message: string): void {
    this.addLazily(() => ({ line, message }));
  }

  list(): Problem[] {
    const sorted = this.kept.toSorted((a, b) => a.line - b.line);
    const located = sorted.map(({ line, message }) => ({ ...this.source.place(line), message }));
    return capProblems(located, this.total);
  }

  throwAny(): void {
    if (this.total > 0) throw new Fault(this.list());
  }
}
