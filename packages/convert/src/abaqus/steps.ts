/** Supports, loads and steps. A step keeps what the one before had, unless it says OP=NEW. */
import type { CardObject } from '@strake/deck';
import { faceGrids } from '../meshes/cells.ts';
import type { Line } from '../meshes/mesh.ts';
import { Refusal, refuseIf } from '../remarks.ts';
import { type Block, idIn, type Keywords, numberIn } from './blocks.ts';
import { faceCorners } from './faces.ts';
import type { Geometry } from './geometry.ts';

const NAMED_SUPPORTS: Readonly<Record<string, number[] | undefined>> = {
  ENCASTRE: [1, 2, 3, 4, 5, 6],
  PINNED: [1, 2, 3],
  XSYMM: [1, 5, 6],
  YSYMM: [2, 4, 6],
  ZSYMM: [3, 4, 5],
  XASYMM: [2, 3, 4],
  YASYMM: [1, 3, 5],
  ZASYMM: [1, 2, 6],
};

const [EQUATIONS, INITIAL_TEMPERATURES] = [1, 9999];
const OUTPUT = ['DISPLACEMENT', 'SPCFORCES', 'STRESS'].map((request) => `${request} = ALL`);

function componentIn(cell: string | undefined): number {
  const component = idIn(cell);
  refuseIf(component > 6, `degree of freedom ${component} has no equivalent`);
  return component;
}

/** The cards in force on each node, freedom or face. A step replaces earlier ones and adds its own. */
class InForce {
  private readonly cards = new Map<string, { step: number; cards: CardObject[] }>();
  private renewed = -1;

  /** Only the first keyword of its kind in a step may clear the others. */
  begin({ parameters }: Block, step: number): this {
    if (parameters.OP === 'NEW' && this.renewed !== step) this.cards.clear();
    this.renewed = step;
    return this;
  }

  add(key: string, step: number, card: CardObject): void {
    const known = this.cards.get(key);
    this.cards.set(key, { step, cards: known?.step === step ? [...known.cards, card] : [card] });
  }

  set(key: string, card: CardObject): void {
    this.cards.set(key, { step: -1, cards: [card] });
  }

  inSet(sid: number): CardObject[] {
    return [...this.cards.values()].flatMap(({ cards }) => cards.map((card) => ({ ...card, sid })));
  }
}

export class Steps {
  readonly bulk: Line[] = [];
  private readonly subcases: string[] = [];
  private readonly common: string[] = [];
  private readonly supports = new InForce();
  private readonly forces = new InForce();
  private readonly spread = new InForce();
  private readonly temperatures = new InForce();
  private readonly initial = new InForce();
  private step = 0;
  private isOpen = false;
  private sol: number | undefined;
  private method: CardObject | undefined;

  constructor(private readonly geometry: Geometry) {}

  private readBoundary(block: Block): void {
    const supports = this.supports.begin(block, this.step);
    for (const [where, first, last, value] of block.rows) {
      const named = NAMED_SUPPORTS[first];
      const between = (c: number): boolean =>
        c >= componentIn(first) && c <= componentIn(last || first);
      const d = named ? 0 : numberIn(value, 0);
      for (const c of named ?? [1, 2, 3, 4, 5, 6].filter(between))
        for (const g of this.geometry.named('node', where))
          supports.set(`${g} ${c}`, { card: 'SPC', points: [{ g, c, d }] });
    }
  }

  private readEquations({ rows }: Block): void {
    const cells = rows.flat();
    for (let k = 0; k < cells.length;) {
      const terms = [];
      for (let left = idIn(cells[k++]); left > 0; left--) {
        const [g, other] = this.geometry.named('node', cells[k++]);
        refuseIf(other, 'an equation on a set of several nodes is not read');
        terms.push({ g, c: componentIn(cells[k++]), a: numberIn(cells[k++]) });
      }
      this.bulk.push({ card: 'MPC', sid: EQUATIONS, terms });
    }
    this.common.push(`MPC = ${EQUATIONS}`);
  }

  private readForces(block: Block): void {
    const forces = this.forces.begin(block, this.step);
    for (const [where, freedom, value] of block.rows) {
      const c = componentIn(freedom);
      const n = [0, 1, 2].map((i) => Number(i === (c - 1) % 3));
      const load =
        c > 3 ? { card: 'MOMENT', m: numberIn(value) } : { card: 'FORCE', f: numberIn(value) };
      for (const g of this.geometry.named('node', where))
        forces.add(`${g} ${c}`, this.step, { ...load, g, n });
    }
  }

  /** `face` is a number on a solid. On a shell, a positive pressure acts along the normal. */
  private press(eid: number, face: string, p1: number): void {
    const { shape, nodes, type } = this.geometry.element(eid);
    const corners = faceCorners(shape, Number(face));
    const isShell = face === '' && /^(S|M3D)/.test(type);
    refuseIf(!corners && !isShell, `a pressure on this face of a ${type} is not read`);
    const g = corners && faceGrids(shape, nodes, corners);
    this.spread.add(`${eid} ${face}`, this.step, { card: 'PLOAD4', eid, p1, g });
  }

  private readSpreadLoads(block: Block): void {
    const { geometry, step } = this;
    this.spread.begin(block, step);
    for (const [where, label = '', ...values] of block.rows) {
      const [size, ...n] = values.map((cell) => numberIn(cell, 0));
      const elements = where ? geometry.named('element', where) : [...geometry.elements.keys()];
      if (/^P\d?$/.test(label)) for (const eid of elements) this.press(eid, label.slice(1), size);
      else if (label !== 'GRAV')
        throw new Refusal(`the load ${label} is not read, only P and GRAV`);
      else {
        refuseIf(
          elements.length < geometry.elements.size,
          'GRAV on part of a model has no equivalent',
        );
        this.spread.add(label, step, { card: 'GRAV', a: size / Math.hypot(...n), n });
      }
    }
  }

  /** A pressure on a shell's upper side, SPOS, acts against its normal. */
  private readSurfaceLoads(block: Block): void {
    this.spread.begin(block, this.step);
    for (const [name, label, value] of block.rows) {
      const faces = this.geometry.surfaces.get(name);
      refuseIf(!faces, `no surface of elements '${name}'`);
      refuseIf(label !== 'P', `the load ${label} is not read, only P`);
      for (const [eid, face] of faces ?? [])
        this.press(
          eid,
          face.replace(/^S(POS|NEG)?/, ''),
          (face === 'SPOS' ? -1 : 1) * numberIn(value),
        );
    }
  }

  private readTemperatures(field: InForce, { rows }: Block): void {
    for (const [where, value, ...more] of rows) {
      refuseIf(more.some(Number), 'a gradient of temperature is not read');
      for (const g of this.geometry.named('node', where))
        field.set(String(g), { card: 'TEMP', points: [{ g, t: numberIn(value) }] });
    }
  }

  private begin({ parameters }: Block): void {
    this.step++;
    this.isOpen = true;
    refuseIf((parameters.NLGEOM ?? 'NO') !== 'NO', 'NLGEOM has no equivalent in a linear analysis');
    refuseIf(
      'PERTURBATION' in parameters && this.step > 1,
      'a perturbation of an earlier step is not read',
    );
    this.subcases.push(
      `SUBCASE ${this.step}`,
      ...(parameters.NAME ? [`  LABEL = ${parameters.NAME}`] : []),
    );
  }

  private procedure(sol: number, method?: CardObject): void {
    refuseIf(
      (this.sol ?? sol) !== sol,
      'a deck has one analysis: put static and frequency steps in separate files',
    );
    [this.sol, this.method] = [sol, method];
  }

  private readFrequency({ rows }: Block): void {
    const [count, low, high] = rows[0] ?? [];
    const [v1, v2] = [low, high].map((cell) => numberIn(cell, 0) || undefined);
    this.procedure(103, { card: 'EIGRL', v1, v2, nd: count ? idIn(count) : undefined });
  }

  private end(): void {
    const { step: sid, method } = this;
    refuseIf(!this.isOpen, 'no *STEP comes before it');
    this.isOpen = false;
    const select = (keyword: string, cards: readonly CardObject[]): void => {
      if (cards.length > 0) this.subcases.push(`  ${keyword} = ${sid}`);
      for (const card of cards) this.bulk.push(card);
    };
    select('SPC', this.supports.inSet(sid));
    if (method) return select('METHOD', [{ ...method, sid }]);
    select('LOAD', [...this.forces.inSet(sid), ...this.spread.inSet(sid)]);
    const heated = this.temperatures.inSet(sid);
    if (heated.length === 0) return;
    // A node that the step does not name stays at its initial temperature.
    const byNode = [...this.initial.inSet(sid), ...heated].map(
      (card) => [(card.points as { g: number }[])[0].g, card] as const,
    );
    select('TEMPERATURE(LOAD)', [{ card: 'TEMPD', sid, t: 0 }, ...new Map(byNode).values()]);
  }

  keywords(): Keywords {
    return {
      BOUNDARY: ['OP', (block) => this.readBoundary(block)],
      EQUATION: ['', (block) => this.readEquations(block)],
      CLOAD: ['OP', (block) => this.readForces(block)],
      DLOAD: ['OP', (block) => this.readSpreadLoads(block)],
      DSLOAD: ['OP', (block) => this.readSurfaceLoads(block)],
      TEMPERATURE: [
        'OP',
        (block) => this.readTemperatures(this.temperatures.begin(block, this.step), block),
      ],
      INITIALCONDITIONS: [
        'TYPE',
        (block) => {
          refuseIf(block.parameters.TYPE !== 'TEMPERATURE', 'only TYPE=TEMPERATURE is read');
          this.readTemperatures(this.initial, block);
        },
      ],
      STEP: ['NAME NLGEOM INC PERTURBATION', (block) => this.begin(block)],
      STATIC: ['SOLVER', () => this.procedure(101)],
      FREQUENCY: [
        'SOLVER EIGENSOLVER NORMALIZATION STORAGE SIM ACOUSTICCOUPLING',
        (block) => this.readFrequency(block),
      ],
      ENDSTEP: ['', () => this.end()],
    };
  }

  get isEmpty(): boolean {
    return this.step === 0 && this.bulk.length === 0 && this.supports.inSet(1).length === 0;
  }

  /** The executive section and case control. A file without steps has none, and its supports are set 1. */
  finish(title: string): string[] {
    refuseIf(this.isOpen, 'the last step has no *END STEP');
    if (this.step === 0) for (const card of this.supports.inSet(1)) this.bulk.push(card);
    if (this.step === 0) return [];
    refuseIf(!this.sol, 'no step is *STATIC or *FREQUENCY');
    const initial = this.initial.inSet(INITIAL_TEMPERATURES);
    if (initial.length > 0 && this.sol === 101) {
      for (const card of [{ card: 'TEMPD', sid: INITIAL_TEMPERATURES, t: 0 }, ...initial])
        this.bulk.push(card);
      this.common.push(`TEMPERATURE(INITIAL) = ${INITIAL_TEMPERATURES}`);
    }
    const heading = title ? [`TITLE = ${title}`] : [];
    return [
      `SOL ${this.sol}`,
      'CEND',
      ...heading,
      ...new Set(this.common),
      ...OUTPUT,
      ...this.subcases,
    ];
  }
}
