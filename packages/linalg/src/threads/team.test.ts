import { expect, it, vi } from 'vitest';
import { ResourceError } from '../errors.ts';
import { Board, FINISHED, STAGE } from './board.ts';
import { Team } from './team.ts';

it("a worker's failure is an error for the caller, who is waiting on it", () => {
  const team = new Team();
  team.enlarge(2);
  const unknownToWorkers = { name: 'nothing', run: (_, __, { board }) => board.waitFor(STAGE, 1) };
  expect(() => team.run(unknownToWorkers, undefined, 2)).toThrow('unknown job nothing');
  team.disband();
});

it('a thread that dies without a word is given up for lost', () => {
  const nap = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  expect(() => new Board().waitFor(FINISHED, 1)).toThrow(ResourceError);
  nap.mockRestore();
});

it('no task starts after one has failed', () => {
  const [board, started] = [new Board(), []];
  const run = (task) => {
    started.push(task);
    if (task === 1) throw new Error('the disk is full');
  };
  expect(() => board.work(5, run)).toThrow('the disk is full');
  board.work(5, run);
  expect(started).toEqual([0, 1]);
  expect(() => board.waitFor(FINISHED, 5)).toThrow('the disk is full');
});
