/** The multifrontal factorisation A = L S Lᵀ, where S is the diagonal of the pivots' signs. */
import type { Arena } from '../kernels/arena.ts';
import { STAGE } from '../threads/board.ts';
import type { Job, Seat, Team } from '../threads/team.ts';
import { heightOf, pivotsOf } from './fronts.ts';
import type { PlacedStage } from './layout.ts';
import { diagonalOffset, PANEL, panelCount, panelOffset } from './panels.ts';
import type { ArenaMatrix } from './permute.ts';
import type { Plan } from './plan.ts';
import { frontCost, type Subtree } from './schedule.ts';
import { savePanel } from './store.ts';

/** The matrix to factorise is the sum of weight × matrix over its terms. */
export interface Term {
  matrix: ArenaMatrix;
  weight: number;
}

interface Work {
  plan: Plan;
  terms: Term[];
  privateParts: PlacedStage['privateParts'];
}

/** Columns `column` to `column + width` of a front, from row `column` down, at index `at`. */
interface Panel {
  at: number;
  column: number;
  width: number;
  height: number;
}

/** The widest run of columns that is eliminated without products. */
const STRIP = 16;

function workingIndex({ plan, privateParts }: Work, place: number, thread: number): number {
  if (place >= 0) return plan.working + place;
  return plan.working + privateParts.from + thread * privateParts.size - 1 - place;
}

function panelsIn({ fronts }: Plan, f: number): number {
  const pivots = pivotsOf(fronts, f);
  return panelCount(pivots) + panelCount(heightOf(fronts, f) - pivots);
}

/** Panel q of front f. The pivot panels come first. */
function panelOf(work: Work, f: number, q: number, thread: number): Panel {
  const { fronts, layout } = work.plan;
  const rows = heightOf(fronts, f);
  const pivots = pivotsOf(fronts, f);
  const p = q - panelCount(pivots);
  const column = p < 0 ? q * PANEL : pivots + p * PANEL;
  const width = Math.min(PANEL, (p < 0 ? pivots : rows) - column);
  const start = workingIndex(work, p < 0 ? layout.columnsAt[f] : layout.updateAt[f], thread);
  const at = start + (p < 0 ? panelOffset(rows, q) : panelOffset(rows - pivots, p));
  return { at, column, width, height: rows - column };
}

function addEntries({ plan, terms }: Work, f: number, panel: Panel, { arena, thread }: Seat): void {
  const { kernels } = arena;
  const place = plan.maps + thread * plan.size;
  const first = plan.fronts.firstPivot[f] + panel.column;
  kernels.numberRows(panel.height, plan.rows + plan.fronts.rowStart[f] + panel.column, place);
  for (const { matrix, weight } of terms) {
    const { columnStart, rowIndex, values } = matrix;
    const { width, at, height } = panel;
    kernels.addColumns(width, weight, columnStart + first, rowIndex, values, place, at, height);
  }
}

/** Adds those columns of a child's update that fall in the panel. */
function addUpdate(work: Work, child: number, panel: Panel, { arena, thread }: Seat): void {
  const { plan } = work;
  const { integers, kernels } = arena;
  const pivots = pivotsOf(plan.fronts, child);
  const boundary = heightOf(plan.fronts, child) - pivots;
  const places = plan.places + plan.fronts.rowStart[child] + pivots;
  const update = workingIndex(work, plan.layout.updateAt[child], thread);
  for (let j = 0; j < boundary; j++) {
    const column = integers[places + j] - panel.column;
    if (column < 0) continue;
    if (column >= panel.width) break;
    const to = panel.at + column * panel.height - panel.column;
    kernels.addIndexed(boundary - j, update + diagonalOffset(boundary, j), places + j, to);
  }
}

/** target −= L S Lᵀ for the finished columns `source`, a run of like signs at a time. */
function subtract(
  { doubles, products }: Arena,
  pivots: number,
  source: Panel,
  target: Panel,
  rows: number,
): void {
  const signs = pivots + source.column;
  const l = source.at + target.column - source.column;
  for (let from = 0, to = 0; from < source.width; from = to) {
    const negative = doubles[signs + from] < 0;
    while (to < source.width && doubles[signs + to] < 0 === negative) to++;
    const [m, n, k] = [rows - target.column, target.width, to - from];
    products.update(
      m,
      n,
      k,
      negative ? 1 : -1,
      l + from * source.height,
      source.height,
      target.at,
      target.height,
    );
  }
}

/** Eliminates the left half of a panel, updates the right half with it, and eliminates that. */
function eliminate(plan: Plan, f: number, panel: Panel, arena: Arena): void {
  const { at, column, width, height } = panel;
  const rows = heightOf(plan.fronts, f);
  const first = plan.fronts.firstPivot[f];
  if (width <= STRIP) {
    const unknown = first + column;
    return arena.kernels.eliminate(
      rows - column,
      width,
      at,
      height,
      plan.scales + unknown,
      plan.pivots + unknown,
    );
  }
  const half = 4 * Math.ceil(width / 8);
  const left = { at, column, width: half, height };
  const right = {
    at: at + half * (height + 1),
    column: column + half,
    width: width - half,
    height,
  };
  eliminate(plan, f, left, arena);
  subtract(arena, plan.pivots + first, left, right, rows);
  eliminate(plan, f, right, arena);
}

/**
 * Does all the work on one panel: assembles it, updates it by each pivot panel on its left and, if
 * it is one itself, eliminates it. With `shared`, other threads are making the panels on its left.
 */
function makePanel(work: Work, f: number, q: number, seat: Seat, shared: boolean): void {
  const { plan } = work;
  const { fronts } = plan;
  const { arena, board, thread } = seat;
  const panel = panelOf(work, f, q, thread);
  const pivotPanels = panelCount(pivotsOf(fronts, f));
  const rows = heightOf(fronts, f);
  arena.kernels.clear(panel.at, panel.height * panel.width);
  if (q < pivotPanels) addEntries(work, f, panel, seat);
  for (let c = fronts.firstChild[f]; c >= 0; c = fronts.nextSibling[c])
    addUpdate(work, c, panel, seat);
  for (let p = 0; p < Math.min(q, pivotPanels); p++) {
    if (shared) board.waitFor(STAGE, p + 1);
    subtract(arena, plan.pivots + fronts.firstPivot[f], panelOf(work, f, p, thread), panel, rows);
  }
  if (q >= pivotPanels) return;
  eliminate(plan, f, panel, arena);
  if (shared) board.advance(STAGE);
  const position = plan.layout.factorAt[f] + panelOffset(rows, q);
  savePanel(plan.store, position, panel.height * panel.width, arena, panel.at);
}

export const factorSubtrees: Job<Work & { subtrees: Subtree[] }> = {
  name: 'factor subtrees',
  run(work, task, seat) {
    const { first, last } = work.subtrees[task];
    for (let f = first; f <= last; f++) {
      for (let q = 0; q < panelsIn(work.plan, f); q++) makePanel(work, f, q, seat, false);
      seat.board.pulse();
    }
  },
};

export const factorPanels: Job<Work & { front: number }> = {
  name: 'factor panels',
  run: (work, task, seat) => makePanel(work, work.front, task, seat, true),
};

/** Fills the plan's store and pivots. Its scales must be set. */
export function factorNumerically(
  plan: Plan,
  terms: Term[],
  stages: PlacedStage[],
  team: Team,
  progress: (fraction: number) => void,
): void {
  let cost = 0;
  for (let f = 0; f < plan.fronts.count; f++) cost += frontCost(plan.fronts, f);
  let done = 0;
  for (const { subtrees, top, privateParts } of stages) {
    const work = { plan, terms, privateParts };
    const started = subtrees.map((subtree) => (done += subtree.cost));
    team.run(factorSubtrees, { ...work, subtrees }, subtrees.length, (task) =>
      progress(started[task] / cost),
    );
    for (const front of top) {
      team.run(factorPanels, { ...work, front }, panelsIn(plan, front));
      done += frontCost(plan.fronts, front);
      progress(done / cost);
    }
  }
}
