import {
  type Case,
  type Model,
  OUTPUT_REQUESTS,
  type OutputRequest,
  type Wanted,
} from '@strake/model';
import {
  type Cell,
  SCHEMAS,
  type Subcase,
  type Table,
  type TableBuilder,
  tableBuilder,
  type TableName,
} from '@strake/results';
import { recoverElements, type Sink } from './elements.ts';
import { recoverGrids } from './grids.ts';
import type { State } from './state.ts';

export interface Step {
  readonly kind: NonNullable<Subcase['step']>;
  readonly value: number;
}

const EVERYTHING: Wanted = { has: () => true };

/** The result tables of a run, as they grow. */
export class Report {
  readonly keepsAll: boolean;
  private readonly model: Model;
  private readonly builders = new Map<TableName, TableBuilder>();
  private readonly headings = new Map<number, Subcase>();

  /** With `keepsAll`, every result is kept, whatever the deck asks for. */
  constructor(model: Model, keepsAll: boolean) {
    this.model = model;
    this.keepsAll = keepsAll;
  }

  /** Adds a row to a table that has no steps. */
  add(table: TableName, subcase: Case, cells: readonly Cell[]): void {
    this.builder(table).add([subcase.id, ...cells]);
  }

  private wanted(subcase: Case, request: OutputRequest): Wanted | undefined {
    return this.keepsAll ? EVERYTHING : subcase.requested(request);
  }

  /** Adds all that the subcase asks for of one solution. */
  addState(subcase: Case, state: State, step?: Step): void {
    const { id, title, subtitle, label } = subcase;
    this.headings.set(id, { id, title, subtitle, label, step: step?.kind });
    const wanted = new Map(
      OUTPUT_REQUESTS.map((request) => [request, this.wanted(subcase, request)]),
    );
    const sink: Sink = {
      wanted: (request) => wanted.get(request),
      add: (table, key, cells, numbers = []) => {
        const row: Cell[] = step ? [id, step.value, key] : [id, key];
        for (const cell of cells) row.push(cell);
        for (const part of numbers) for (let i = 0; i < part.length; i++) row.push(part[i]);
        this.builder(table, step).add(row);
      },
    };
    recoverGrids(this.model.points, state, sink);
    recoverElements(this.model, state, sink);
  }

  subcases(): Subcase[] {
    return this.model.cases.map(
      ({ id, title, subtitle, label }) => this.headings.get(id) ?? { id, title, subtitle, label },
    );
  }

  /** In the order of the schemas, so that the file does not depend on the order of the work. */
  tables(): Map<string, Table> {
    const order = Object.keys(SCHEMAS);
    const sorted = [...this.builders].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
    return new Map(sorted.map(([name, builder]) => [name, builder.finish()]));
  }

  private builder(table: TableName, step?: Step): TableBuilder {
    let builder = this.builders.get(table);
    if (!builder) {
      const steps =
        step &&
        ({ step: step.kind === 'mode' || step.kind === 'increment' ? 'integer' : 'real' } as const);
      this.builders.set(
        table,
        (builder = tableBuilder({ subcase: 'integer', ...steps, ...SCHEMAS[table] })),
      );
    }
    return builder;
  }
}
