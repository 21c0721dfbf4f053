export {
  addColumns,
  addIndexed,
  clear,
  gather,
  multiplySparse,
  numberRows,
  scatter,
} from './indexed';
export { multiply, packingSize, setPackingArea } from './multiply';
export { collect, spread } from './thin';
export { backward, eliminate, forward } from './triangle';
