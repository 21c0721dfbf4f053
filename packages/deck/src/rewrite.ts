import { Values } from './bulk/values.ts';
import type { Contents } from './contents.ts';
import type { Item } from './control/items.ts';
import { writeStatement } from './control/write.ts';
import type { Deck, Edit, NewStatement, Replacement } from './deck.ts';
import { objectOf } from './json/write.ts';
import type { CardObject } from './language/card.ts';
import type { Cursor } from './language/cursor.ts';
import { writeCard } from './text/write.ts';

/** What replaces a thing, or `undefined` when it stays. */
function changed<T>(old: unknown, replacement: Replacement<T>): readonly T[] | undefined {
  if (replacement === undefined) return undefined;
  const list = (Array.isArray(replacement) ? replacement : [replacement]) as readonly T[];
  return list.length === 1 && list[0] === old ? undefined : list;
}

/** An edit, as the source lines to leave out and the text to put before a line. */
class Patch {
  /** The text of the cards that INPUT made, whose lines of data lie past ENDDATA. */
  private readonly made: string[] = [];
  /** The name of the part whose cards are edited, unless it is the main one. */
  private part: string | undefined;
  private readonly cursor: Cursor;
  private readonly newline: string;

  constructor(
    private readonly contents: Contents,
    private readonly values: Values,
    private readonly edit: Edit,
    private readonly dropped = new Uint8Array(contents.source.length + 1),
    private readonly inserted = new Map<number, string>(),
  ) {
    this.cursor = values.cursor(false);
    this.newline = contents.source.newline;
  }

  private insert(line: number, texts: readonly string[]): void {
    if (texts.length === 0) return;
    const { inserted, newline } = this;
    inserted.set(line, (inserted.get(line) ?? '') + texts.join(newline) + newline);
  }

  private drop(line: number): void {
    this.dropped.fill(1, line, (this.contents.spans.get(line) ?? line) + 1);
  }

  /** Text and JSON may be mixed, so a replacement takes the form of the line that it replaces. */
  private isJson(line?: number): boolean {
    const { form, source } = this.contents;
    return line === undefined ? form === 'json' : /^\s*\{/.test(source.text(line));
  }

  private json(object: object, line?: number): string {
    return JSON.stringify({
      ...object,
      at: line === undefined ? line : this.contents.source.at(line),
    });
  }

  private cardLines(card: CardObject, line?: number): string[] {
    return this.isJson(line)
      ? [this.json({ ...card, part: this.part }, line)]
      : writeCard(card, this.edit.width ?? 'exact');
  }

  private statementLines(given: NewStatement, type: 'executive' | 'case', line?: number): string[] {
    const words = { ...given, options: given.options ?? [], value: given.value ?? '' };
    if (this.isJson(line)) return [this.json(objectOf({ type, words, line: 0 }), line)];
    const indent = line === undefined ? '' : /^ */.exec(this.contents.source.text(line))?.[0];
    return writeStatement(words, type).map((text) => (text.length > 64 ? text : indent + text));
  }

  private replaceItem({ line }: Item, texts: readonly string[] | undefined): void {
    if (!texts) return;
    this.drop(line);
    this.insert(line, texts);
  }

  /** The deck's lists of statements and lines are in the order of its items. */
  editItems({ executive, caseControl, trailer }: Deck): void {
    const statements = { executive: executive.statements, case: caseControl.statements };
    const texts = { substructure: executive.substructure, plot: caseControl.plots, trailer };
    const seen = { executive: 0, case: 0, substructure: 0, plot: 0, trailer: 0 };
    for (const item of this.contents.items) {
      const { type, line } = item;
      if (type === 'comment') continue;
      if (type === 'executive' || type === 'case') {
        const old = statements[type][seen[type]++];
        const news = changed(old, this.edit.statement?.(old, type));
        this.replaceItem(
          item,
          news?.flatMap((one) => this.statementLines(one, type, line)),
        );
      } else {
        const old = texts[type][seen[type]++];
        const news = changed(old.text, this.edit.text?.(old, type));
        this.replaceItem(
          item,
          news?.map((text) => (this.isJson(line) ? this.json({ [type]: text }, line) : text)),
        );
      }
    }
  }

  editDialect(): void {
    const { dialect } = this.edit;
    if (!dialect) return;
    for (const line of this.contents.dialectLines) this.drop(line);
    if (this.isJson()) this.insert(0, [this.json({ dialect })]);
  }

  /** Writes CEND and BEGIN BULK too, where the new statements need them and the text has none. */
  addStatements(): void {
    const { items, store, source, cendLine, bulkLine, endLine = source.length } = this.contents;
    const { addExecutive = [], addCase = [] } = this.edit;
    if (addExecutive.length + addCase.length === 0) return;
    const firstCard = store.firstRows.length > 0 ? store.lineOfCard(0) : endLine;
    const bulk = Math.min(bulkLine ?? endLine, firstCard);
    const startOf = (...types: Item['type'][]): number =>
      Math.min(bulk, items.find(({ type }) => types.includes(type))?.line ?? bulk);
    const cend = cendLine ?? startOf('substructure', 'case', 'plot');
    const isText = !this.isJson();
    this.insert(
      cend,
      addExecutive.flatMap((one) => this.statementLines(one, 'executive')),
    );
    if (isText && cendLine === undefined && addExecutive.length > 0) this.insert(cend, ['CEND']);
    this.insert(
      startOf('case', 'plot'),
      addCase.flatMap((one) => this.statementLines(one, 'case')),
    );
    if (isText && bulk !== bulkLine && this.contents.reachesBulk) this.insert(bulk, ['BEGIN BULK']);
  }

  /** What becomes of a card's values, or `undefined` when none of them changes. */
  private editCard(card: number): CardObject[] | undefined {
    if (this.edit.drop?.includes(this.values.store.kindOf(card).name)) return [];
    if (!this.edit.card) return undefined;
    const objects: CardObject[] = [];
    let isChanged = false;
    this.values.objects(card, this.cursor, (old, entry) => {
      const news = changed(old, this.edit.card?.(old, entry));
      isChanged ||= news !== undefined;
      for (const object of news ?? [old]) objects.push(object);
    });
    return isChanged ? objects : undefined;
  }

  /**
   * A line written in terms of the line before cannot outlast it, nor lose some of the cards that
   * it makes. Such cards are written out as they are.
   */
  private spellOutGenerated(replace: (card: number) => void, isReplaced: Uint8Array): void {
    const { store } = this.values;
    const { generatorLines } = this.contents;
    if (generatorLines.size === 0) return;
    const lines = store.lines.view();
    const owners = new Uint32Array(lines.length);
    isReplaced.forEach((_, card) => {
      for (const row of store.rowsOf(card)) owners[row] = card;
    });
    for (let isSettled = false; !isSettled;) {
      isSettled = true;
      for (let row = 2; row < lines.length; row++) {
        if (isReplaced[owners[row]] || !generatorLines.has(lines[row])) continue;
        if (!this.dropped[lines[row]] && !this.dropped[lines[row - 1]]) continue;
        replace(owners[row]);
        isSettled = false;
      }
    }
  }

  private objectsOf(card: number): CardObject[] {
    const objects: CardObject[] = [];
    this.values.objects(card, this.cursor, (object) => objects.push(object));
    return objects;
  }

  editCards(): void {
    const { store } = this.values;
    const isReplaced = new Uint8Array(store.firstRows.length);
    const texts = new Array<string>(isReplaced.length);
    const replace = (card: number, objects: readonly CardObject[]): void => {
      const line = store.lineOfCard(card);
      isReplaced[card] = 1;
      texts[card] = objects.flatMap((object) => this.cardLines(object, line)).join(this.newline);
      for (const row of store.rowsOf(card)) this.drop(store.lines.data[row]);
    };
    const generated = store === this.contents.store ? this.contents.generated : undefined;
    const firstMade = generated?.firstCard ?? Infinity;
    for (let card = 0; card < isReplaced.length; card++) {
      const objects = this.editCard(card) ?? (card >= firstMade ? this.objectsOf(card) : undefined);
      if (objects) replace(card, objects);
    }
    this.spellOutGenerated((card) => replace(card, this.objectsOf(card)), isReplaced);
    texts.forEach((text, card) => {
      if (text && card >= firstMade) this.made.push(text);
      else if (text) this.insert(store.lineOfCard(card), [text]);
    });
    for (const line of generated?.spent ?? []) this.drop(line);
  }

  editParts({ parts }: Deck): void {
    const { contents, values, edit, dropped, inserted } = this;
    [...contents.parts.values()].forEach(({ store }, index) => {
      const own = { ...edit.part?.(parts[index]), width: edit.width };
      const patch = new Patch(contents, new Values(store, values.dialect), own, dropped, inserted);
      patch.part = parts[index].name;
      patch.editCards();
    });
  }

  /** A comment on a line that goes keeps its place, on a line of its own. */
  keepComments(): void {
    for (const item of this.contents.items) {
      if (item.type === 'comment' && this.dropped[item.line]) {
        this.insert(item.line, [
          this.isJson(item.line) ? this.json(objectOf(item), item.line) : item.text.trimStart(),
        ]);
      }
    }
  }

  private *addedCards(): Generator<string> {
    yield* this.made;
    for (const card of this.edit.add ?? []) yield this.cardLines(card).join(this.newline);
  }

  private *addedLines(): Generator<string> {
    let needsHeading = !this.isJson() && !this.contents.reachesBulk;
    for (const text of this.addedCards()) {
      if (needsHeading) yield `BEGIN BULK${this.newline}`;
      needsHeading = false;
      yield text + this.newline;
    }
  }

  /** An INCLUDE becomes a comment over its file. */
  *chunks(): Generator<Uint8Array | string> {
    const { source, includeLines, endLine = source.length } = this.contents;
    const includes = new Set(includeLines);
    let next = 0;
    for (let line = 0; line <= source.length; line++) {
      const text = this.inserted.get(line);
      const isInclude = includes.has(line);
      if (!text && !isInclude && !this.dropped[line] && line !== endLine) continue;
      if (next < line) yield* source.copy(next, line);
      next = this.dropped[line] && !isInclude ? line + 1 : line;
      if (text) yield text;
      if (line === endLine) yield* this.addedLines();
      if (isInclude) yield '$ ';
    }
    yield* source.copy(next, source.length);
  }
}

/** The lines as they came, but for the edit. Its functions are all called before this returns. */
export function rewrite(
  deck: Deck,
  contents: Contents,
  values: Values,
  edit: Edit,
): Generator<Uint8Array | string> {
  const patch = new Patch(contents, values, edit);
  patch.editDialect();
  patch.addStatements();
  patch.editItems(deck);
  patch.editCards();
  patch.editParts(deck);
  patch.keepComments();
  return patch.chunks();
}
