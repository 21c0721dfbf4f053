export { convertDialect } from './dialects/convert.ts';
export { convertWidth } from './widths.ts';
