import { CARD_NAME } from '../bulk/store.ts';
import type { Item } from '../control/items.ts';
import { caseWords, executiveWords } from '../control/statements.ts';
import type { Section } from '../control/types.ts';
import type { Contents } from '../contents.ts';
import type { CardObject } from '../language/card.ts';
import { type Dialect, isObject } from '../language/datum.ts';
import { PART_NAME, partName } from '../parts.ts';
import { fieldsOf } from './cards.ts';

type Json = Readonly<Record<string, unknown>>;
type Test = readonly [wanted: string, passes: (value: unknown) => boolean];

const isLine = (value: unknown): boolean => typeof value === 'string' && !/[\r\n]/.test(value);
const oneOf = (...values: unknown[]): Test => [
  values.map((value) => JSON.stringify(value)).join(' or '),
  (value) => values.includes(value),
];
const TEXT: Test = ['one line of text', isLine];
const VALUE: Test = ['text or a number', (value) => isLine(value) || Number.isFinite(value)];
const KEYWORD: Test = ['a keyword', (value) => typeof value === 'string' && /^\S+$/.test(value)];
const PART: Test = [
  'the name of a part, such as "SUPER=2"',
  (value) => isLine(value) && PART_NAME.test(partName(value as string)),
];

/** The keys of each kind of line but a card. The first names the kind; all may have `at`. */
const SHAPES: Readonly<Record<string, Readonly<Record<string, Test>>>> = {
  dialect: { dialect: oneOf('cosmic', 'msc'), decisive: oneOf(true, false) },
  executive: { executive: KEYWORD, value: VALUE },
  case: {
    case: KEYWORD,
    id: ['a whole number', (value) => Number.isSafeInteger(value)],
    options: ['an array of words', (value) => Array.isArray(value) && value.every(isLine)],
    value: VALUE,
  },
  comment: {
    comment: [
      'a line that begins with $',
      (value) => isLine(value) && /^\s*\$/.test(value as string),
    ],
    section: oneOf('executive', 'substructure', 'case', 'plot', 'bulk', 'trailer'),
  },
  substructure: { substructure: TEXT },
  plot: { plot: TEXT },
  trailer: { trailer: TEXT },
  part: { part: PART },
};

function shapeFaults(object: Json, shape: Readonly<Record<string, Test>>): string[] {
  return Object.entries(object).flatMap(([key, value]) => {
    if (key === 'at') return [];
    if (!Object.hasOwn(shape, key))
      return `key "${key}": no such key; the keys are ${Object.keys(shape).join(', ')}`;
    const [wanted, passes] = shape[key];
    return passes(value) ? [] : `key "${key}": ${JSON.stringify(value)} is not ${wanted}`;
  });
}

function itemOf(type: string, object: Json, line: number): Item {
  const [text, value] = [object[type] as string, String(object.value ?? '')];
  if (type === 'executive') return { line, type, words: executiveWords(text, value) };
  if (type === 'comment')
    return { line, type, text, section: (object.section ?? 'executive') as Section };
  if (type !== 'case') return { line, type: type as 'plot', text };
  return {
    line,
    type,
    words: caseWords(text, (object.options ?? []) as string[], value, object.id as number),
  };
}

/** Reads JSON objects into a deck's contents. An object may run over lines, as jq prints it. */
export class JsonLines {
  private open: { line: number; texts: string[]; depth: number } | undefined;

  constructor(private readonly contents: Contents) {}

  get isOpen(): boolean {
    return this.open !== undefined;
  }

  read(text: string, line: number): void {
    if (text[0] === '{') this.finish(); // jq indents all that is inside an object
    if (!this.open && text.endsWith('}')) return this.parse(text, line);
    const open = (this.open ??= { line, texts: [], depth: 0 });
    open.texts.push(text);
    for (const mark of text.replace(/"(?:[^"\\]|\\.)*"/g, '')) {
      open.depth += mark === '{' ? 1 : mark === '}' ? -1 : 0;
    }
    this.contents.spans.set(open.line, line);
    if (open.depth <= 0) this.finish();
  }

  finish(): void {
    if (this.open) this.parse(this.open.texts.join('\n'), this.open.line);
    this.open = undefined;
  }

  private parse(text: string, line: number): void {
    const { source, problems } = this.contents;
    let object: unknown;
    try {
      object = JSON.parse(text);
    } catch (error) {
      return problems.add(line, `this is not JSON: ${(error as Error).message}`);
    }
    if (!isObject(object)) return problems.add(line, 'a JSON object is needed');
    if (typeof object.at === 'string') source.setOrigin(line, object.at);
    else if (object.at !== undefined) problems.add(line, 'key "at": text is needed');
    for (const fault of 'card' in object ? this.card(object, line) : this.other(object, line)) {
      problems.add(line, fault);
    }
  }

  private card(object: Json, line: number): string[] {
    const { dialectSigns } = this.contents;
    let { store } = this.contents;
    if (object.part !== undefined) {
      const { part, ...card } = object;
      const faults = shapeFaults({ part }, SHAPES.part);
      if (faults.length > 0) return faults;
      [object, store] = [card, this.contents.storeOf(partName(part as string), line)];
    }
    if (typeof object.card !== 'string' || !CARD_NAME.test(object.card.toUpperCase())) {
      return [`${JSON.stringify(object.card)} is not the name of a card`];
    }
    const { name, data, faults } = fieldsOf(object as CardObject);
    if (faults.length > 0) {
      const subject = typeof data[0] === 'number' ? `${name} ${data[0]}` : name;
      return faults.map((fault) => `${subject}${fault.startsWith('key') ? ',' : ':'} ${fault}`);
    }
    const kind = store.addCard(name, data, line);
    for (const [key, dialect] of kind.declaration?.record.dialectKeys ?? []) {
      if ((object[key] ?? null) !== null && !dialectSigns.has(dialect)) {
        dialectSigns.set(dialect, { line, reason: `key "${key}" of a ${name}` });
      }
    }
    return [];
  }

  private other(object: Json, line: number): string[] {
    const type = Object.keys(SHAPES).find((key) => key in object);
    if (!type) return [`the object needs one of the keys card, ${Object.keys(SHAPES).join(', ')}`];
    const faults = shapeFaults(object, SHAPES[type]);
    if (faults.length > 0) return faults;
    if (type === 'part') {
      this.contents.storeOf(partName(object.part as string), line);
      return [];
    }
    if (type === 'dialect') {
      this.contents.dialectLines.push(line);
      if (object.decisive === false) this.contents.guessedDialect = object.dialect as Dialect;
      else
        this.contents.dialectSigns.set(object.dialect as Dialect, {
          line,
          reason: 'the "dialect" line',
        });
      return [];
    }
    const item = itemOf(type, object, line);
    if (item.type === 'case' && (item.words.keyword === 'SET') !== 'id' in object) {
      return ['key "id": a SET has one, and no other statement does'];
    }
    this.contents.items.push(item);
    return [];
  }
}
