import type { Problems } from '../problems.ts';
import type { Store } from './store.ts';

/** A tag without the sign before it. */
function bare(tag: string): string {
  return tag.trim().replace(/^[+*]/, '').trim().toUpperCase();
}

/** The tags that a field 10 may call for: column 73 may hold anything. */
function keysOf(parentTag: string): string[] {
  return [bare(parentTag), bare(parentTag.slice(1))];
}

/** Joins each continuation line to its parent: the line above, or the one with its tag. */
export class Continuations {
  /** Lines whose parent is not the line above them. */
  private readonly orphans: { row: number; head: string }[] = [];
  private readonly doubtful: { row: number; tag: string }[] = [];

  constructor(
    private readonly store: Store,
    private readonly problems: Problems,
    private readonly tagOf: (row: number) => string,
  ) {}

  /** `head` is field 1 of the row, and `above` the row before it, or 0. */
  join(row: number, head: string, above: number): void {
    const key = head.length > 1 ? bare(head) : '';
    if (above > 0 && (key === '' || keysOf(this.tagOf(above)).includes(key))) {
      this.store.nextRows.data[above] = row;
    } else this.orphans.push({ row, head });
  }

  /** Insists that a row be continued, because its tag might have been meant as data. */
  expect(row: number, tag: string): void {
    this.doubtful.push({ row, tag });
  }

  private openRowsByTag(): Map<string, number[]> {
    const open = new Map<string, number[]>(this.orphans.map(({ head }) => [bare(head), []]));
    open.delete('');
    this.store.nextRows.view().forEach((next, row) => {
      if (next === 0 && row > 0)
        for (const key of new Set(keysOf(this.tagOf(row)))) open.get(key)?.push(row);
    });
    return open;
  }

  finish(): void {
    if (this.orphans.length > 0) this.joinOrphans();
    for (const { row, tag } of this.doubtful) {
      if (this.store.nextRows.data[row] !== 0) continue;
      const message = `no line continues ${tag} in field 10; if it is a number, leave out its sign`;
      this.problems.add(this.store.lines.data[row], message);
    }
  }

  private joinOrphans(): void {
    const { store } = this;
    const open = this.openRowsByTag();
    const fail = (row: number, message: string): void =>
      this.problems.add(store.lines.data[row], message);
    const joined = this.orphans.filter(({ row, head }) => {
      const parents = open.get(bare(head)) ?? [];
      if (parents.length === 1 && store.nextRows.data[parents[0]] === 0) {
        store.nextRows.data[parents[0]] = row;
        return true;
      }
      if (bare(head) === '') fail(row, 'a continuation line with no card before it');
      else if (parents.length > 1)
        fail(row, `${parents.length} cards call for continuation ${head}`);
      else fail(row, `no card calls for continuation ${head} in its field 10`);
      return false;
    });
    const reached = new Uint8Array(store.lines.length);
    for (let card = 0; card < store.firstRows.length; card++) {
      for (const row of store.rowsOf(card)) reached[row] = 1;
    }
    for (const { row, head } of joined) {
      if (!reached[row]) fail(row, `continuation ${head} does not lead back to a card`);
    }
  }
}
