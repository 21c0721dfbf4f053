import {
  type Card,
  type Deck,
  DECLARATIONS,
  eachId,
  GRID,
  listSize,
  MPC,
  problemAt,
  SPOINT,
} from '@strake/deck';
import { Fault, type Log } from '@strake/filter';
import { Cliques, type Graph, graphOf, neighboursOf } from './graph.ts';
import { CONNECTION_LIKE, OTHER_POINTS, POSITIONS, type Positions } from './positions.ts';

export const CONSTRAINTS = ['none', 'rigid', 'all'] as const;
/** Which constraints count as connections: none, rigid elements, or MPCs too. */
export type Constraints = (typeof CONSTRAINTS)[number];

/** Each scalar point gets its own place on a SEQGP card. */
const MOST_SCALAR_POINTS = 10_000_000;

export interface Connections {
  /** The id of each node of the graph: the points that something connects. */
  readonly ids: readonly number[];
  readonly graph: Graph;
  /** The other points of the deck. */
  readonly loose: readonly number[];
}

/** Dependent points, and the independent ones that they follow. */
interface Tie {
  readonly independent: number[];
  readonly dependent: number[];
}

function definedPoints(deck: Deck): Set<number> {
  const points = new Set<number>();
  deck.each(GRID, ({ id }) => points.add(id));
  deck.each(SPOINT, (card) => {
    if (points.size + listSize(card.ids) > MOST_SCALAR_POINTS) {
      throw new Fault(
        deck.problem(card, `at most ${MOST_SCALAR_POINTS} points can be resequenced`),
      );
    }
    for (const id of eachId(card.ids)) points.add(id);
  });
  for (const name of OTHER_POINTS) {
    for (const { fields } of deck.rawCards(name))
      if (typeof fields[0] === 'number') points.add(fields[0]);
  }
  return points;
}

function couples(layout: Card['layout']): boolean {
  return Object.values(layout).some(
    ({ codec }) => codec.link?.couples ?? couples(codec.parts ?? {}),
  );
}

/** Gathers the cliques of the elements, and the ties of the constraints. */
class Gatherer {
  readonly nodes = new Map<number, number>();
  readonly cliques = new Cliques();
  readonly ties: Tie[] = [];

  constructor(
    private readonly deck: Deck,
    readonly defined: ReadonlySet<number>,
  ) {}

  nodeOf(id: number): number {
    let node = this.nodes.get(id);
    if (node === undefined) this.nodes.set(id, (node = this.nodes.size));
    return node;
  }

  declared(declaration: Card): void {
    let tie: Tie | undefined;
    this.deck.links(
      declaration,
      ({ couples }, from, thru) => {
        if (couples === 'elastic') this.cliques.nodes.push(this.nodeOf(from));
        else if (couples) {
          const ids = thru === undefined ? [from] : eachId([{ from, thru }], this.defined);
          for (const id of ids) (tie ??= { independent: [], dependent: [] })[couples].push(id);
        }
      },
      () => {
        if (tie) this.ties.push(tie);
        else this.cliques.close();
        tie = undefined;
      },
    );
  }

  undeclared(name: string, [firstField, count]: Positions): void {
    for (const { fields } of this.deck.rawCards(name)) {
      const ids = fields.slice(firstField - 2, firstField - 2 + count);
      this.cliques.add(
        ids.flatMap((id) => (typeof id === 'number' && id > 0 ? this.nodeOf(id) : [])),
      );
    }
  }

  /** Eliminating a dependent point joins its independent ones to all that it was joined to. */
  joinTies(ties: readonly Tie[]): void {
    for (const { independent, dependent } of ties)
      [...independent, ...dependent].forEach((id) => this.nodeOf(id));
    const elastic = graphOf(this.nodes.size, this.cliques);
    for (const { independent, dependent } of ties) {
      const followers = dependent.map((id) => this.nodeOf(id));
      const reached = new Set(followers.flatMap((node) => [node, ...neighboursOf(elastic, node)]));
      for (const id of independent)
        for (const node of reached) this.cliques.add([this.nodeOf(id), node]);
    }
  }
}

export function connectionsOf(
  deck: Deck,
  constraints: Constraints,
  appended: Readonly<Record<string, Positions>>,
  log: Log,
): Connections {
  const gatherer = new Gatherer(deck, definedPoints(deck));
  for (const kind of deck.kinds.values()) {
    const { name } = kind;
    const [declaration, positions] = [DECLARATIONS.get(name), appended[name] ?? POSITIONS[name]];
    if (declaration && couples(declaration.layout)) gatherer.declared(declaration);
    else if (positions) gatherer.undeclared(name, positions);
    else if (!declaration && CONNECTION_LIKE.test(name)) {
      log.warn(
        problemAt(kind, `${name} may connect points, but which is not known; $APPEND can say`),
      );
    }
  }
  const equations = deck.cards(MPC).map(({ terms }) => {
    const [first, ...independent] = terms.map(({ g }) => g);
    return { dependent: [first], independent };
  });
  const all = [...gatherer.ties, ...equations];
  const ties = { none: [], rigid: gatherer.ties, all }[constraints];
  if (ties.length > 0) gatherer.joinTies(ties);
  if (ties.length < all.length) {
    log.note(
      `${all.length - ties.length} MPCs or rigid elements are not counted; --constraints all counts them`,
    );
  }
  const { nodes, cliques, defined } = gatherer;
  return {
    ids: [...nodes.keys()],
    graph: graphOf(nodes.size, cliques),
    loose: [...defined].filter((id) => !nodes.has(id)),
  };
}
