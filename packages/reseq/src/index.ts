export type { Criterion, Measures } from './measures.ts';
export { resequence, type Sequence, sequenceCards, type Settings } from './resequence.ts';
