import { type IdList, type IdRange, lastWhere, listHas } from '@strake/deck';

/** Finds the card that lists an id. A THRU range is kept as its ends, so its size costs nothing. */
export class Listings<Card> {
  readonly entries: { readonly card: Card; readonly ids: IdList }[] = [];
  private readonly singles = new Map<number, Card>();
  /** Once sorted by their starts, `reach` is the highest id of a range and of all before it. */
  private readonly ranges: { range: IdRange; card: Card; reach: number }[] = [];
  private isSorted = true;

  add(card: Card, ids: IdList): void {
    this.entries.push({ card, ids });
    for (const entry of ids) {
      if (typeof entry === 'number') this.singles.set(entry, card);
      else this.ranges.push({ range: entry, card, reach: 0 });
    }
    this.isSorted = false;
  }

  private sort(): void {
    let reach = 0;
    for (const entry of this.ranges.sort((a, b) => a.range.from - b.range.from))
      entry.reach = reach = Math.max(reach, entry.range.thru);
    this.isSorted = true;
  }

  get(id: number): Card | undefined {
    const { ranges, singles } = this;
    if (ranges.length === 0 || singles.has(id)) return singles.get(id);
    if (!this.isSorted) this.sort();
    const last = lastWhere(ranges.length, (index) => ranges[index].range.from <= id);
    for (let index = last; index >= 0 && ranges[index].reach >= id; index--) {
      if (listHas([ranges[index].range], id)) return ranges[index].card;
    }
    return undefined;
  }
}
