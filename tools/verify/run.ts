import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Case, Check } from './case.ts';

export interface Outcome extends Pick<Case, 'name' | 'source'> {
  /** The name of its file in cases/. */
  readonly topic: string;
  readonly checks: readonly Check[];
}

/** Runs the cases that the files in cases/ export; given words, those whose name or file has one. */
export async function runCases(words: readonly string[] = []): Promise<Outcome[]> {
  const folder = new URL('cases/', import.meta.url);
  const queue: [string, Case][] = [];
  for (const file of readdirSync(folder).sort()) {
    const cases: Case[] = (await import(new URL(file, folder).href)).default;
    const chosen = cases.filter(
      ({ name }) => words.length === 0 || words.some((word) => `${file} ${name}`.includes(word)),
    );
    for (const one of chosen) queue.push([file.replace('.ts', ''), one]);
  }
  const outcomes: Outcome[] = [];
  const waiting = queue.entries();
  const work = async (): Promise<void> => {
    for (const [i, [topic, { name, source, run }]] of waiting) {
      const checks = await run().catch((error: Error) =>
        Promise.reject(new Error(`${name}: ${error.message}`)),
      );
      outcomes[i] = { topic, name, source, checks };
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return outcomes;
}
