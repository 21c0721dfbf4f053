export { checkDeck, type CheckOptions } from './check/check.ts';
export type { CheckReport, Finding } from './check/report.ts';
export { editDeck, type Edits } from './edit.ts';
