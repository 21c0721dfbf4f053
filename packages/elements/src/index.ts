export { type Element, ElementError, type FreeStrain, type MassKind, mean } from './element.ts';
export { type FormulationName, FORMULATIONS, type SectionOf } from './formulations.ts';
export { rigidBodyMass } from './mass.ts';
export { type Elastic, type Isotropic, planeStress, solidElasticity } from './materials.ts';
export { rigidArm, rotationInto } from './motion.ts';
export type * from './response.ts';
export { areaVector, cornerAreas, cornerTriangles } from './surfaces/plane.ts';
