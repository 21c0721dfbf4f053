export { exportVtk, type VtkSettings } from './export.ts';
