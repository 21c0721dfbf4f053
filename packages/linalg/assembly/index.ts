export { addIndexed, clear, gather, multiplySparse, scatter } from './indexed';
export { multiply, packingSize, setPackingArea } from './multiply';
export { collect, spread } from './thin';
export { backward, eliminate, forward } from './triangle';
