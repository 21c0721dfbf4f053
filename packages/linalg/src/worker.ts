/** The script of a worker thread. */
import { parentPort, workerData as thread } from 'node:worker_threads';
import { multiplyBasis } from './eigen/basis.ts';
import { factorPanels, factorSubtrees } from './factor/numeric.ts';
import { sweepParts } from './factor/substitution.ts';
import { Arena } from './kernels/arena.ts';
import { touchPages } from './kernels/touch.ts';
import { dissectParts } from './ordering/dissection.ts';
import { Board } from './threads/board.ts';
import { type Desk, type Job, moveToArena, type Order, seatAt } from './threads/team.ts';

const JOBS: Job<never>[] = [
  dissectParts,
  factorSubtrees,
  factorPanels,
  sweepParts,
  multiplyBasis,
  touchPages,
];

const desk: Desk = {};

parentPort?.on('message', (order: Order) => {
  if (order.kind === 'leave') process.exit();
  if (order.kind === 'join') return moveToArena(desk, new Arena(order.arena, thread));
  const job = JOBS.find(({ name }) => name === order.job);
  const seat = seatAt(thread, new Board(order.board), desk);
  desk.arena?.refresh();
  seat.board.work(order.count, (task) => {
    if (!job) throw new Error(`a worker thread was given the unknown job ${order.job}`);
    job.run(order.data as never, task, seat);
  });
});
