export { plot, type PlotSettings } from './picture.ts';
export { toPng } from './png.ts';
