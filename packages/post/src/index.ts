export { type Summary, summarise } from './info/summary.ts';
