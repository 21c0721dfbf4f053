export { readSource } from './description/source.ts';
export { generate } from './generate.ts';
