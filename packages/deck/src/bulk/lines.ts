import { decodeText } from '@strake/filter';
import { Column } from '../column.ts';
import { withoutSequenceNumber } from '../control/lines.ts';
import { SLOTS_PER_LINE, spell } from '../language/datum.ts';
import type { Problems } from '../problems.ts';
import { datumOfText, SPACE } from '../text/numbers.ts';
import type { Source } from '../text/source.ts';
import { Continuations } from './continuations.ts';
import { type Fields, isGenerator, ReplicationError, Replicator } from './replication.ts';
import { CARD_NAME, type Kind, type Store } from './store.ts';

const [TAB, COMMA, PLUS, STAR] = Buffer.from('\t,+*');
const NAME_END = 8;
const DATA_END = 72;
const CARD_END = 80;
/** A comma this early makes a line free-field. */
const FREE_FIELD_COLUMNS = 10;
/** So does a later one that ends field 1 or field 2, since no blank field can be lost before it. */
const LATE_COMMA = /^\s*\S*\s*,|^(?=[A-Z]\w*\s).{7} {1,8}[^\s,]+,/i;

/** Field 1 of a line. */
interface Head {
  readonly text: string;
  /** Absent for a continuation. */
  readonly name?: string;
  /** How many data fields such a line has. */
  readonly unit: number;
}

function headOf(field: string): Head | undefined {
  const text = field.trim().toUpperCase();
  if (/^([+*]|$)/.test(text)) return { text, unit: text[0] === '*' ? 4 : SLOTS_PER_LINE };
  const name = text.replace(/\s*\*$/, '');
  return CARD_NAME.test(name)
    ? { text, name, unit: name === text ? SLOTS_PER_LINE : 4 }
    : undefined;
}

function expandTabs(line: string): string {
  return line.split('\t').reduce((done, part) => done.padEnd((done.length | 7) + 1) + part);
}

/** Cuts bulk data lines into fields, whatever their width, and stores them. */
export class BulkLines {
  /** Lines with text beyond column 80, which is not data. */
  readonly overlong: number[] = [];
  private readonly continuations: Continuations;
  private readonly replicator = new Replicator();
  /** Field 10 of the rows that cannot be read again from their columns. */
  private readonly tags = new Map<number, string>();
  /** Per row, 1 when its source line has it in columns as it stands. */
  private readonly inColumns = new Column();
  /** Field 1 by a hash of its bytes, so that no string is made for the usual line. */
  private readonly heads = new Map<number, Head>();
  private readonly bounds: number[] = [];
  private kind: Kind | undefined;
  private lastRow = 0;
  private lastHead = '';
  private lastGenerated = -1;
  /** Set after a line that could not be read, whose continuations would only add noise. */
  private isLost = false;
  /** The last row whose line ended in a comma, with the number of its fields. */
  private unfinished = { row: -1, count: 0, unit: 0 };

  constructor(
    private readonly source: Source,
    private readonly store: Store,
    private readonly problems: Problems,
    private readonly generatorLines: Set<number>,
  ) {
    this.continuations = new Continuations(store, problems, (row) => this.tagOf(row));
  }

  private tagOf(row: number): string {
    if (row >= this.inColumns.length || !this.inColumns.data[row]) return this.tags.get(row) ?? '';
    return this.source.text(this.store.lines.data[row], DATA_END, CARD_END).split('$')[0];
  }

  private head(bytes: Buffer, start: number, end: number, line: number): Head | undefined {
    // Six bits tell apart the characters from blank to underscore, so the hash is exact for them.
    let hash = end - start <= NAME_END ? 0 : NaN;
    for (let at = end - 1; at >= start; at--) {
      hash = bytes[at] >= SPACE && bytes[at] < SPACE + 64 ? hash * 64 + (bytes[at] - SPACE) : NaN;
    }
    let head = this.heads.get(hash);
    if (!head) {
      const field = decodeText(bytes, start, end);
      head = headOf(field);
      if (!head) this.problems.add(line, `'${field.trim()}' is not the name of a card`);
      else if (hash >= 0 && (head.name || head.text.length <= 1)) this.heads.set(hash, head);
    }
    this.isLost = !head || (this.isLost && !head.name);
    if (!head || this.isLost) return undefined;
    if (head.name) {
      if (this.kind?.name !== head.name) this.kind = this.store.kindNamed(head.name);
      this.store.beginCard(this.kind);
    }
    return head;
  }

  private endRow(head: Head, line: number, tag: string | undefined): void {
    const row = this.store.endRow(line, head.unit);
    while (this.inColumns.length < row) this.inColumns.push(0);
    this.inColumns.push(tag === undefined ? 1 : 0);
    if (tag) this.tags.set(row, tag);
    if (!head.name) this.continuations.join(row, head.text, this.lastRow);
    if (!head.name && this.store.nextRows.data[this.lastRow] === row)
      this.tags.delete(this.lastRow);
    this.lastRow = row;
    this.lastHead = head.text;
  }

  /** A line in columns. `tag` is given when the bytes are not those of the source line. */
  fixed(bytes: Buffer, start: number, end: number, line: number, tag?: string): void {
    const head = this.head(bytes, start, Math.min(start + NAME_END, end), line);
    if (!head) return;
    const columns = (DATA_END - NAME_END) / head.unit;
    const dotted = this.kind?.dotted ?? false;
    const stop = Math.min(start + DATA_END, end);
    for (let at = start + NAME_END; at < stop; at += columns) {
      this.store.addText(bytes, at, Math.min(at + columns, stop), dotted);
    }
    this.endRow(head, line, tag);
    if (end > start + CARD_END) this.overlong.push(line);
  }

  /** Notes where each token starts and ends. A comma, blanks, or both part two tokens. */
  private split(bytes: Buffer, start: number, end: number): number {
    const { bounds } = this;
    const isBlank = (at: number): boolean => bytes[at] === SPACE || bytes[at] === TAB;
    let count = 0;
    for (let at = start; at < end || count === 0; count++) {
      while (at < end && isBlank(at)) at++;
      // Data that starts past field 1 continues the card above.
      const isHeadless = count === 0 && at - start >= NAME_END && bytes[at] !== COMMA;
      bounds[2 * count] = bounds[2 * count + 1] = at;
      if (isHeadless) continue;
      while (at < end && bytes[at] !== COMMA && !isBlank(at)) at++;
      bounds[2 * count + 1] = at;
      while (at < end && isBlank(at)) at++;
      if (bytes[at] === COMMA) at++;
    }
    return count;
  }

  /** The token, if it is a continuation tag. In field 10 itself even `+1` is one. */
  private tagAt(bytes: Buffer, token: number, isField10: boolean): string | undefined {
    const start = this.bounds[2 * token];
    const end = this.bounds[2 * token + 1];
    if (start === end || (bytes[start] !== PLUS && bytes[start] !== STAR)) return undefined;
    const text = decodeText(bytes, start, end);
    const datum = datumOfText(text);
    return typeof datum === 'string' || (isField10 && typeof datum === 'number') ? text : undefined;
  }

  /** A line with commas. Data past field 9 flows on as if into a continuation. */
  free(bytes: Buffer, start: number, end: number, line: number, givenTag = ''): void {
    const { bounds } = this;
    const count = this.split(bytes, start, end);
    const head = this.head(bytes, bounds[0], bounds[1], line);
    if (!head) return;
    const dotted = this.kind?.dotted ?? false;
    let tag = givenTag;
    let slot = 0;
    for (let token = 1; token < count; token++) {
      const isLast = token === count - 1;
      const isBetweenLines = slot > 0 && slot % head.unit === 0;
      const found =
        (isLast || isBetweenLines) && this.tagAt(bytes, token, isLast && token === head.unit + 1);
      if (!found) {
        this.store.addText(bytes, bounds[2 * token], bounds[2 * token + 1], dotted);
        slot++;
      } else if (isLast) tag = found;
    }
    this.endRow(head, line, tag);
    if (bytes[end - 1] === COMMA && !tag)
      this.unfinished = { row: this.lastRow, count: slot, unit: head.unit };
    const isOpenEnded = tag && (this.kind?.declaration?.record.width ?? Infinity) > head.unit;
    if (isOpenEnded && /^\+\d+$/.test(tag)) {
      this.continuations.expect(this.lastRow, tag);
    }
  }

  /** Whether a line starts with a bare number, after one that ended in a comma. */
  flowsOn(bytes: Buffer, start: number, end: number): boolean {
    if (this.unfinished.row !== this.lastRow || this.isLost) return false;
    return /^ {0,7}-?\.?\d/.test(bytes.toString('latin1', start, Math.min(end, start + 10)));
  }

  /** Adds the fields of such a line to those before it. Returns the line on which they began. */
  flowOn(bytes: Buffer, start: number, end: number): number {
    const { bounds, store, lastRow } = this;
    const { count, unit } = this.unfinished;
    const line = store.lines.data[lastRow];
    const tokens = this.split(bytes, start, end);
    const tag = this.tagAt(bytes, tokens - 1, false);
    store.reopenRow(count);
    for (let token = 0; token < (tag ? tokens - 1 : tokens); token++) {
      store.addText(bytes, bounds[2 * token], bounds[2 * token + 1], this.kind?.dotted ?? false);
    }
    store.endRow(line, unit);
    if (tag) this.tags.set(lastRow, tag);
    const isUnfinished = bytes[end - 1] === COMMA && !tag;
    this.unfinished = { row: isUnfinished ? lastRow : -1, count: count + tokens, unit };
    return line;
  }

  private generate(text: string, line: number): void {
    const { lastRow } = this;
    this.generatorLines.add(line);
    const texts = [this.lastHead, ...this.store.rowData(lastRow).map(spell)];
    const previous: Fields | undefined =
      lastRow > 0 ? { texts, tag: this.tagOf(lastRow) } : undefined;
    try {
      for (const fields of this.replicator.expand(text, previous, this.lastGenerated === lastRow)) {
        const bytes = Buffer.from(fields.texts.join(','));
        this.free(bytes, 0, bytes.length, line, fields.tag);
        if (this.isLost) break;
      }
      this.lastGenerated = this.lastRow;
    } catch (error) {
      if (!(error instanceof ReplicationError)) throw error;
      this.problems.add(line, error.message);
    }
  }

  /** A line with more than commas to look at: tabs, generators, or commas that come late. */
  unusual(written: string, line: number): void {
    const spaced = written.replaceAll('\u00a0', ' ');
    // On a free-field line a sequence number would pass for data.
    const text = /^.{0,9}[,=]/.test(spaced) ? withoutSequenceNumber(spaced) : spaced;
    const columns = expandTabs(text);
    const comma = text.indexOf(',');
    const name = columns.slice(0, NAME_END).trim().toUpperCase();
    const isEquation =
      name === 'DEQATN' || (/^(\+[^,]*)?$/.test(name) && this.kind?.name === 'DEQATN');
    const isFree = comma >= 0 && (comma < FREE_FIELD_COLUMNS || LATE_COMMA.test(columns));
    const isEarly =
      isFree ||
      columns.slice(0, FREE_FIELD_COLUMNS).includes('=') ||
      /\s==?(\s|$)/.test(text.slice(0, DATA_END));
    if (!isEquation && isEarly && isGenerator(text)) {
      return this.generate(isFree ? text : columns, line);
    }
    const bytes = Buffer.from(isFree && !isEquation ? text : columns);
    if (isFree && !isEquation) this.free(bytes, 0, bytes.length, line);
    else this.fixed(bytes, 0, bytes.length, line, columns.slice(DATA_END, CARD_END));
  }

  /** Whether `free` can take the line as it is: its first comma is early, and it is no equation. */
  isPlainlyFree(bytes: Buffer, start: number, end: number): boolean {
    const stop = Math.min(end, start + FREE_FIELD_COLUMNS);
    while (start < stop && bytes[start] !== COMMA) start++;
    return start < stop && this.kind?.name !== 'DEQATN';
  }

  /** Says that a card came by another way, so that no line continues or copies the one before. */
  interrupt(): void {
    this.lastRow = 0;
  }

  finish(): void {
    this.continuations.finish();
  }
}
