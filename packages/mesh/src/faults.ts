/** The keys that lead to a value of the description. */
export type KeyPath = readonly PropertyKey[];

export interface Flaw {
  readonly path: KeyPath;
  readonly message: string;
}

/** What is wrong with a description. The reader gives each flaw its file and line. */
export class DescriptionError extends Error {
  constructor(readonly flaws: readonly Flaw[]) {
    super(flaws.map(({ message }) => message).join('\n'));
  }
}

export function flaw(message: string, ...path: KeyPath): DescriptionError {
  return new DescriptionError([{ path, message }]);
}

/** Runs `work`, whose flaws lie under `path`. */
export function within<T>(path: KeyPath, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DescriptionError)) throw error;
    throw new DescriptionError(
      error.flaws.map((inner) => ({ ...inner, path: [...path, ...inner.path] })),
    );
  }
}

/** Runs every job, so that the flaws of all of them come in one run. */
export function all<T extends readonly unknown[]>(jobs: { [K in keyof T]: () => T[K] }): T {
  const flaws: Flaw[] = [];
  const values = jobs.map((job) => {
    try {
      return job();
    } catch (error) {
      if (!(error instanceof DescriptionError)) throw error;
      return flaws.push(...error.flaws);
    }
  });
  if (flaws.length > 0) throw new DescriptionError(flaws);
  return values as unknown as T;
}

/** Maps the items of the list under `key`, each with its own flaws. */
export function eachItem<A, B>(key: string, items: readonly A[], work: (item: A) => B): B[] {
  return all(items.map((item, index) => () => within([key, index], () => work(item))));
}

/** The same for the named entries under `key`. */
export function eachEntry<A, B>(
  key: string,
  entries: Readonly<Record<string, A>>,
  work: (item: A, name: string) => B,
): B[] {
  const names = Object.keys(entries);
  return all(names.map((name) => () => within([key, name], () => work(entries[name], name))));
}

/** The entry that a name refers to. */
export function named<T>(entries: ReadonlyMap<string, T>, name: string, what: string): T {
  const entry = entries.get(name);
  if (entry !== undefined) return entry;
  const known = [...entries.keys()].join(', ');
  throw flaw(`no ${what} is named '${name}'${known && `; there are ${known}`}`);
}

export const MOST_ELEMENTS = 5_000_000;

/** Called before the memory is taken. */
export function checkSize(elements: number): void {
  if (elements <= MOST_ELEMENTS) return;
  const [count, most] = [Math.round(elements), MOST_ELEMENTS].map((n) => n.toLocaleString('en'));
  throw flaw(`the mesh would have ${count} elements, and the limit is ${most}`);
}

export function place(point: ArrayLike<number>): string {
  return `(${Array.from(point, (x) => Number(x.toPrecision(6))).join(', ')})`;
}
