import {
  type CardObject,
  DECLARATIONS,
  type Deck,
  type Dialect,
  type FieldWidth,
  type NewStatement,
  problemAt,
  type Statement,
} from '@strake/deck';
import type { Chunks, Log, Problem } from '@strake/filter';
import { CardError } from '@strake/model';
import { Refusal, refuseIf, Remarks } from '../remarks.ts';
import { Rounding } from '../rounding.ts';
import { Catalogue } from './catalogue.ts';
import { convertParameter, impliedParameters, parameterValues } from './parameters.ts';
import type { Conversion, Rule } from './rule.ts';
import { SHARED } from './shared.ts';
import { convertCase, convertExecutive } from './statements.ts';
import { TO_COSMIC } from './to-cosmic.ts';
import { TO_MSC } from './to-msc.ts';

const RULES: Readonly<Record<Dialect, ReadonlyMap<string, Rule>>> = {
  msc: new Map([...SHARED, ...TO_MSC]),
  cosmic: new Map([...SHARED, ...TO_COSMIC]),
};

/** Runs the rules over a deck, and knows where each remark belongs. */
class Converter implements Conversion {
  readonly crosses: boolean;
  readonly catalogue: Catalogue;
  readonly remarks = new Remarks();
  private subject = '';
  private locate: (cause: string) => Problem = (message) => ({ message });
  private readonly elementNames = new Map<unknown, string[]>();

  constructor(
    readonly deck: Deck,
    readonly to: Dialect,
  ) {
    this.crosses = deck.dialect !== to;
    this.catalogue = new Catalogue(deck);
  }

  private say(severity: 'error' | 'warn' | 'note', cause: string): void {
    this.remarks.add(severity, `${this.subject} ${cause}`, () => this.locate(cause));
  }

  readonly warn = (cause: string): void => this.say('warn', cause);
  readonly note = (cause: string): void => this.say('note', cause);

  /** Does some work on one card or statement, which a refusal leaves out. */
  on<T>(subject: string, locate: Converter['locate'], work: () => readonly T[]): readonly T[] {
    [this.subject, this.locate] = [subject, locate];
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof CardError)) throw error;
      this.say('error', error.message);
      return [];
    }
  }

  /** COSMIC's element ids need be unique only among cards of one name, and names may merge. */
  private claimElementId({ card, eid }: CardObject): void {
    if (DECLARATIONS.get(card)?.layout.eid?.codec.link?.role !== 'defines') return;
    const names = this.elementNames.get(eid) ?? [];
    const isShared = new Set(this.catalogue.all('element', eid).map((one) => one.card)).size > 1;
    if (!isShared) return;
    refuseIf(names.includes(card), `another ${card} would have its id: renumber the elements`);
    if (names.length > 0 && this.to === 'msc')
      this.warn('another element has its id, which Strake allows and MSC NASTRAN does not');
    this.elementNames.set(eid, [...names, card]);
  }

  card(old: CardObject): CardObject[] {
    const { to, crosses, catalogue } = this;
    if (old.card === 'PARAM') return this.isOverridden(old) ? [] : convertParameter(old, this);
    const card = to === 'msc' ? catalogue.withUniqueProperty(old) : old;
    if (card !== old && card.eid === undefined)
      this.note(`another property has its id, so it is now ${card.pid}`);
    const rule = RULES[to].get(card.card);
    const declaration = DECLARATIONS.get(card.card);
    const isAtHome = declaration?.dialect ? declaration.dialect === to : !crosses;
    const cause = declaration ? 'it has no equivalent' : 'Strake knows no equivalent';
    refuseIf(!rule && !isAtHome, `${cause} in ${to.toUpperCase()}`);
    const cards = [rule ? rule(card, this) : card].flat();
    for (const one of cards) this.claimElementId(one);
    return cards;
  }

  /** COSMIC has parameters only in the bulk data, so those of case control move there. */
  private get movesParameters(): boolean {
    return this.to === 'cosmic';
  }

  private isOverridden({ n }: CardObject): boolean {
    const { subcases } = this.deck.caseControl;
    return this.movesParameters && subcases.some(({ parameters }) => parameters.has(String(n)));
  }

  movedParameters(): CardObject[] {
    const all = this.deck.caseControl.subcases.flatMap(({ parameters }) => [...parameters]);
    return [...new Map(this.movesParameters ? all : []).values()].flatMap(
      ({ statement, ...fields }) =>
        this.on(
          'PARAM',
          (cause) => problemAt(statement, `PARAM: ${cause}`),
          () => {
            const cards = convertParameter({ card: 'PARAM', ...fields }, this);
            const varies = this.catalogue.once(parameterValues).get(fields.n)?.length !== 1;
            refuseIf(
              cards.length > 0 && varies,
              `in COSMIC, ${fields.n} has one value for all subcases`,
            );
            return cards;
          },
        ),
    );
  }

  statement(statement: Statement, section: 'executive' | 'case'): readonly NewStatement[] {
    if (section === 'executive') return convertExecutive(statement, this);
    if (!['PARAM', 'AUTOSPC'].includes(statement.keyword)) return convertCase(statement, this);
    return this.movesParameters ? [] : [statement];
  }

  text(section: 'substructure' | 'plot' | 'trailer'): void {
    refuseIf(
      section === 'substructure',
      `substructuring has no equivalent in ${this.to.toUpperCase()}`,
    );
    if (section === 'plot') this.note('plot requests are kept as they are');
  }
}

/** The deck in a dialect, with every card written anew. Throws all that has no equivalent. */
export function convertDialect(
  deck: Deck,
  to: Dialect,
  width: FieldWidth | undefined,
  log: Log,
): Chunks {
  const converter = new Converter(deck, to);
  const rounding = new Rounding(width);
  const written = (cards: readonly CardObject[]): CardObject[] =>
    cards.map((card) => {
      rounding.see(card);
      return { ...card };
    });
  const inDeck = (message: string): Problem => ({ at: deck.name, message });
  const add = [
    ...converter.movedParameters(),
    ...converter.on('', inDeck, () => impliedParameters(converter)),
  ];
  const chunks = deck.rewrite({
    width,
    dialect: to,
    card: (card, entry) =>
      written(
        converter.on(
          card.card,
          (cause) => deck.problem(entry, cause),
          () => converter.card(card),
        ),
      ),
    statement: (statement, section) =>
      converter.on(
        '',
        (cause) => problemAt(statement, cause),
        () => converter.statement(statement, section),
      ),
    text(line, section) {
      if (converter.crosses)
        converter.on(
          '',
          (cause) => problemAt(line, cause),
          () => (converter.text(section), []),
        );
      return undefined;
    },
    add,
  });
  // A material's copy is made from the card as it came, so it needs converting too.
  const made = converter.catalogue.added.flatMap((card) =>
    converter.on('', inDeck, () => converter.card(card)),
  );
  add.push(...made);
  written(add);
  converter.remarks.settle(log);
  rounding.report(log);
  return chunks;
}
