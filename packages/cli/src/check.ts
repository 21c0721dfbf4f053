import { checkCommand } from '@strake/edit/commands/check';
import { SOLUTIONS } from './solve.ts';

export default checkCommand(SOLUTIONS);
