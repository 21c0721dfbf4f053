import { availableParallelism } from 'node:os';
import { describeBytes } from '../errors.ts';
import { Arena } from '../kernels/arena.ts';
import { chooseBlas } from '../kernels/blas.ts';
import { touchAhead } from '../kernels/touch.ts';
import { NO_LOG, type SolverLog, type SolverOptions } from '../options.ts';
import { discardPages } from '../pages.ts';
import { groupGraph, groupStarts, inverse } from '../ordering/graph.ts';
import { fillReducingOrder } from '../ordering/order.ts';
import type { SymmetricMatrix } from '../sparse/symmetric.ts';
import { Team } from '../threads/team.ts';
import { compiled, fusedKernels } from '../wasm.ts';
import { findFronts } from './fronts.ts';
import { factorNumerically } from './numeric.ts';
import { type ArenaMatrix, permute, permutedSize } from './permute.ts';
import { makePlan, memoryBound, type Plan } from './plan.ts';
import { closeStore } from './store.ts';
import { sweepBackward, sweepForward } from './substitution.ts';

/** A thread repays its start with this many vertices to order, or this many operations. */
const VERTICES_PER_THREAD = 4000;
const OPERATIONS_PER_THREAD = 5e8;

/** Fewer unknowns do not repay the asking for fused multiply-add. */
const FUSED_ABOVE = 3000;

const STORE_NAMES = { arena: 'in memory', memory: 'in memory', file: 'in a scratch file' };

/**
 * Matrices on the same unknowns, ordered together, with the threads and storage to factorise any
 * combination of them. Everything here is numbered in order of elimination.
 */
export class System {
  readonly log: SolverLog;
  readonly team = new Team();
  readonly arena: Arena;
  readonly plan: Plan;
  readonly matrices: ArenaMatrix[];
  /** The caller's number for each unknown. */
  readonly original: Int32Array;

  /** `reserve` is how many doubles the caller means to take from the arena. */
  constructor(matrices: SymmetricMatrix[], options: SolverOptions, reserve = 0) {
    const { size } = matrices[0];
    if ([options.groups?.length ?? size, ...matrices.map((A) => A.size)].some((n) => n !== size)) {
      throw new RangeError('the matrices and their groups differ in size');
    }
    const { team } = this;
    const enlist = (useful: number): void =>
      team.enlarge(Math.min(options.threads ?? availableParallelism(), Math.floor(useful)));
    this.log = options.log ?? NO_LOG;
    try {
      const kernels = size < FUSED_ABOVE ? compiled('kernels') : fusedKernels();
      const groupStart = groupStarts(size, options.groups);
      enlist(groupStart.length / VERTICES_PER_THREAD);
      const graph = groupGraph(matrices, groupStart);
      const tree = fillReducingOrder(graph, team);
      enlist(tree.operations / OPERATIONS_PER_THREAD);
      const blas = chooseBlas(tree.operations);
      this.arena = Arena.create(kernels, blas, team.size, 8 * (tree.entries + reserve));
      team.join(this.arena);

      const copies = matrices.reduce((sum, A) => sum + permutedSize(A), 0);
      const held = process.memoryUsage.rss();
      touchAhead(this.arena, team, copies + tree.entries, memoryBound(options).bytes - held);

      const structure = findFronts(graph, tree, groupStart);
      const budget = { held, reserve: reserve + copies };
      this.plan = makePlan(structure, this.arena, team.size, budget, options);
      this.original = structure.original;
      const place = inverse(this.original);
      this.matrices = matrices.map((A) => permute(A, place, this.arena));

      const { layout, store } = this.plan;
      const bytes = describeBytes(8 * layout.factorSize);
      this.log.detail(
        `${size} unknowns, ${tree.entries} factor entries (${bytes} ${STORE_NAMES[store.kind]}), ` +
          `${tree.operations.toExponential(2)} operations`,
      );
      this.log.detail(`kernels: ${blas ? `blas (${blas})` : 'wasm'}, threads: ${team.size}`);
    } catch (error) {
      this.release();
      throw error;
    }
  }

  get pivots(): Float64Array {
    return this.arena.view(this.plan.pivots, this.plan.size);
  }

  /** The sum of the magnitudes of the terms on each diagonal entry; negated where it is held. */
  get scales(): Float64Array {
    return this.arena.view(this.plan.scales, this.plan.size);
  }

  diagonal(matrix: number): Float64Array {
    return this.arena.view(this.matrices[matrix].diagonal, this.plan.size);
  }

  /** Factorises Σ weights[i] matrices[i], with the unknowns `held` tied to the ground. */
  factor(weights: number[], held: readonly number[] = [], progress = NO_LOG.progress): void {
    const scales = this.scales.fill(0);
    weights.forEach((weight, m) => {
      const diagonal = this.diagonal(m);
      for (let i = 0; i < scales.length; i++) scales[i] += Math.abs(weight * diagonal[i]);
    });
    for (const i of held) scales[i] = -scales[i];
    const terms = this.matrices.map((matrix, m) => ({ matrix, weight: weights[m] }));
    factorNumerically({ plan: this.plan, terms }, this.team, progress);
  }

  /** Solves in place for a block of interleaved vectors. */
  solve(block: number, lanes: number): void {
    const sweep = { plan: this.plan, block, lanes };
    sweepForward(sweep, this.arena, this.team);
    sweepBackward(sweep, this.arena, this.team);
  }

  /** The caller's numbers for some unknowns, ascending. */
  callersNumbers(unknowns: readonly number[]): number[] {
    return unknowns.map((i) => this.original[i]).sort((a, b) => a - b);
  }

  release(): void {
    this.team.disband();
    if (this.plan) closeStore(this.plan.store);
    if (this.arena) discardPages(this.arena.handle.memory.buffer);
  }
}
