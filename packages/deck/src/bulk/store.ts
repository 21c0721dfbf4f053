import { decodeText } from '@strake/filter';
import { Column, Interner } from '../column.ts';
import { DECLARATIONS } from '../declarations.ts';
import type { Card } from '../language/card.ts';
import type { Cursor } from '../language/cursor.ts';
import { BLANK, type Datum, INTEGER, REAL, SLOTS_PER_LINE, WORD } from '../language/datum.ts';
import { scanField } from '../text/numbers.ts';

/** A name, or the `/` that deletes cards on a restart. */
export const CARD_NAME = /^(?:[A-Z][A-Z0-9_]*|\/)$/;
/** Undeclared cards whose digits are not all numbers. */
const TEXT_CARDS = ['SEQEP', 'DEQATN'];

/** The cards of one name. */
export interface Kind {
  readonly name: string;
  readonly number: number;
  readonly declaration: Card | undefined;
  /** Whether what looks like a real is kept as text. */
  readonly dotted: boolean;
  readonly cards: Column;
}

/**
 * The bulk data in columns. A row holds the data fields of one line, less the blanks at its end;
 * a card is a chain of rows, so a continuation may lie anywhere.
 */
export class Store {
  readonly kinds = new Map<string, Kind>();
  readonly words = new Interner();
  readonly firstRows = new Column();
  /** Per row: its source line, and the row that continues it or 0. */
  readonly lines = new Column();
  readonly nextRows = new Column();
  private readonly kindList: Kind[] = [];
  private readonly cardKinds = new Column();
  /** Per row: where its fields end, and how many fit on such a line. */
  private readonly rowEnds = new Column();
  private readonly rowUnits = new Column();
  private fieldKinds = new Uint8Array(1024);
  private fieldValues = new Float64Array(1024);
  private fieldCount = 0;

  constructor() {
    this.endRow(0, SLOTS_PER_LINE); // so that row 0 can stand for none
  }

  kindNamed(name: string): Kind {
    let kind = this.kinds.get(name);
    if (!kind) {
      const declaration = DECLARATIONS.get(name);
      const dotted = declaration?.dotted ?? TEXT_CARDS.includes(name);
      kind = { name, number: this.kindList.length, declaration, dotted, cards: new Column() };
      this.kinds.set(name, kind);
      this.kindList.push(kind);
    }
    return kind;
  }

  kindOf(card: number): Kind {
    return this.kindList[this.cardKinds.data[card]];
  }

  lineOfCard(card: number): number {
    return this.lines.data[this.firstRows.data[card]];
  }

  /** Makes the next row the first of a card. */
  beginCard(kind: Kind): void {
    kind.cards.push(this.firstRows.length);
    this.cardKinds.push(kind.number);
    this.firstRows.push(this.lines.length);
  }

  private nextField(): number {
    if (this.fieldCount === this.fieldKinds.length) {
      const { fieldKinds, fieldValues } = this;
      this.fieldKinds = new Uint8Array(2 * this.fieldCount);
      this.fieldValues = new Float64Array(2 * this.fieldCount);
      this.fieldKinds.set(fieldKinds);
      this.fieldValues.set(fieldValues);
    }
    return this.fieldCount++;
  }

  addText(bytes: Buffer, start: number, end: number, dotted: boolean): void {
    const field = this.nextField();
    let kind = scanField(bytes, start, end, this.fieldValues, field);
    if (kind === WORD || (dotted && kind === REAL)) {
      const word = decodeText(bytes, start, end).trim().toUpperCase();
      kind = word ? WORD : BLANK;
      this.fieldValues[field] = this.words.numberOf(word);
    }
    this.fieldKinds[field] = kind;
  }

  /** A string is read as the text of a field would be. */
  addDatum(datum: Datum, dotted: boolean): void {
    if (typeof datum === 'string' || (dotted && datum && typeof datum === 'object')) {
      const bytes = Buffer.from(typeof datum === 'string' ? datum : String(datum.real));
      return this.addText(bytes, 0, bytes.length, dotted);
    }
    const field = this.nextField();
    this.fieldKinds[field] = datum === null ? BLANK : typeof datum === 'number' ? INTEGER : REAL;
    this.fieldValues[field] = typeof datum === 'number' ? datum : (datum?.real ?? 0);
  }

  /** A whole card at once. */
  addCard(name: string, data: readonly Datum[], line: number): Kind {
    const kind = this.kindNamed(name);
    this.beginCard(kind);
    for (const datum of data) this.addDatum(datum, kind.dotted);
    this.endRow(line, SLOTS_PER_LINE);
    return kind;
  }

  /** Undoes the last `endRow`, so that more fields can follow the `count` that the row had. */
  reopenRow(count: number): void {
    const start = this.rowStart(this.lines.length - 1);
    for (const column of [this.rowEnds, this.rowUnits, this.lines, this.nextRows]) column.length--;
    while (this.fieldCount < start + count) this.addDatum(null, false);
  }

  /** Makes a row of the fields added since the last. `unit` is 4 for a large-field line, else 8. */
  endRow(line: number, unit: number): number {
    const row = this.lines.length;
    const start = this.rowStart(row);
    while (this.fieldCount > start && this.fieldKinds[this.fieldCount - 1] === BLANK) {
      this.fieldCount--;
    }
    this.rowEnds.push(this.fieldCount);
    this.rowUnits.push(unit);
    this.lines.push(line);
    this.nextRows.push(0);
    return row;
  }

  private rowStart(row: number): number {
    return row === 0 ? 0 : this.rowEnds.data[row - 1];
  }

  rowData(row: number): Datum[] {
    const start = this.rowStart(row);
    return Array.from({ length: this.rowEnds.data[row] - start }, (_, index) => {
      const [kind, value] = [this.fieldKinds[start + index], this.fieldValues[start + index]];
      if (kind === WORD) return this.words.strings[value];
      return kind === BLANK ? null : kind === INTEGER ? value : { real: value };
    });
  }

  /**
   * The slot at which the row after this one starts. A small-field line starts a line of the card,
   * even after half of one, unless the card has only one line.
   */
  private slotAfter(card: number, row: number, slot: number): number {
    const unit = this.rowUnits.data[row];
    const count = this.rowEnds.data[row] - this.rowStart(row);
    const end = slot + Math.max(1, Math.ceil(count / unit)) * unit;
    const isSmallNext = this.rowUnits.data[this.nextRows.data[row]] === SLOTS_PER_LINE;
    if (end % SLOTS_PER_LINE === 0 || !isSmallNext) return end;
    const width = this.kindOf(card).declaration?.record.width ?? Infinity;
    return width <= SLOTS_PER_LINE ? end : end + SLOTS_PER_LINE / 2;
  }

  /** Puts a card's fields in the cursor. */
  load(card: number, cursor: Cursor): void {
    const { fieldKinds, fieldValues } = this;
    let length = 0;
    for (let row = this.firstRows.data[card], slot = 0; ;) {
      const start = this.rowStart(row);
      const end = this.rowEnds.data[row];
      cursor.reserve(slot + end - start);
      const { kinds, values } = cursor;
      while (length < slot) kinds[length++] = BLANK;
      for (let field = start; field < end; field++, length++) {
        kinds[length] = fieldKinds[field];
        values[length] = fieldValues[field];
      }
      if (this.nextRows.data[row] === 0) break;
      slot = this.slotAfter(card, row, slot);
      row = this.nextRows.data[row];
    }
    cursor.length = length;
    cursor.at = 0;
  }

  *rowsOf(card: number): Generator<number> {
    let row = this.firstRows.data[card];
    do yield row;
    while ((row = this.nextRows.data[row]) !== 0);
  }

  /** The source line that holds a slot of a card; its last line for a slot past its end. */
  lineOfSlot(card: number, wanted: number): number {
    let [slot, line] = [0, 0];
    for (const row of this.rowsOf(card)) {
      if (slot > wanted) break;
      line = this.lines.data[row];
      slot = this.slotAfter(card, row, slot);
    }
    return line;
  }
}
