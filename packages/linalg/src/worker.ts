/** The script of a worker thread. */
import { parentPort, workerData as thread } from 'node:worker_threads';
import { multiplyBasis } from './eigen/basis.ts';
import { factorPanels, factorSubtrees } from './factor/numeric.ts';
import { sweepSubtrees } from './factor/substitution.ts';
import { Arena } from './kernels/arena.ts';
import { dissectParts } from './ordering/dissection.ts';
import { Board } from './threads/board.ts';
import { type Job, type Order, seatAt } from './threads/team.ts';

const JOBS: Job<never>[] = [
  dissectParts,
  factorSubtrees,
  factorPanels,
  sweepSubtrees,
  multiplyBasis,
];

let arena: Arena | undefined;

parentPort?.on('message', (order: Order) => {
  if (order.kind === 'leave') process.exit();
  if (order.kind === 'join') {
    arena = new Arena(order.arena, thread);
    return;
  }
  const job = JOBS.find(({ name }) => name === order.job);
  const seat = seatAt(thread, new Board(order.board), arena);
  arena?.refresh();
  seat.board.work(order.count, (task) => {
    if (!job) throw new Error(`a worker thread was given the unknown job ${order.job}`);
    job.run(order.data as never, task, seat);
  });
});
