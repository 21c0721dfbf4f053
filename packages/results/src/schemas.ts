import type { Schema } from './table.ts';

function reals<const Name extends string>(...names: Name[]): Record<Name, 'real'> {
  return Object.fromEntries(names.map((name) => [name, 'real'])) as Record<Name, 'real'>;
}

const COMPONENTS = reals('t1', 't2', 't3', 'r1', 'r2', 'r3');
const GRID_VECTOR = { grid: 'integer', ...COMPONENTS } as const;
const PLY = { element: 'integer', ply: 'integer', global_ply: 'integer' } as const;

/**
 * The columns of the standard tables, after the `subcase` and `step` that a writer puts in front.
 * docs/formats.md gives the meaning of each. Columns are added at the end, and never removed.
 */
export const SCHEMAS = {
  displacements: GRID_VECTOR,
  'spc-forces': GRID_VECTOR,
  'applied-loads': GRID_VECTOR,
  'mpc-forces': GRID_VECTOR,
  eigenvalues: {
    mode: 'integer',
    ...reals('eigenvalue', 'frequency', 'generalized_mass', 'generalized_stiffness', 'residual'),
  },
  residuals: reals('epsilon', 'relative_residual', 'external_work'),
  'rod-stresses': { element: 'integer', ...reals('axial', 'torsional') },
  'rod-forces': { element: 'integer', ...reals('axial', 'torque') },
  'rod-strains': { element: 'integer', ...reals('axial', 'torsional') },
  'bar-stresses': {
    element: 'integer',
    end: 'text',
    ...reals('axial', 'max', 'min', 'c', 'd', 'e', 'f'),
  },
  'bar-forces': {
    element: 'integer',
    end: 'text',
    ...reals('moment_1', 'moment_2', 'shear_1', 'shear_2', 'axial', 'torque'),
  },
  'shear-stresses': { element: 'integer', ...reals('max', 'average', 'peak') },
  'shear-forces': { element: 'integer', edge: 'integer', shear_flow: 'real' },
  'shell-stresses': {
    element: 'integer',
    grid: 'integer',
    fibre: 'integer',
    ...reals('z', 'sx', 'sy', 'sxy', 'major', 'minor', 'von_mises', 'angle', 'max_shear'),
  },
  'shell-strains': {
    element: 'integer',
    grid: 'integer',
    fibre: 'integer',
    ...reals('z', 'ex', 'ey', 'exy', 'major', 'minor', 'angle', 'max_shear'),
  },
  'shell-forces': {
    element: 'integer',
    grid: 'integer',
    ...reals('nx', 'ny', 'nxy', 'mx', 'my', 'mxy', 'qx', 'qy'),
  },
  'ply-stresses': {
    ...PLY,
    ...reals(
      'z',
      's1',
      's2',
      's12',
      'sxz',
      'syz',
      'major',
      'minor',
      'von_mises',
      'angle',
      'max_shear',
    ),
  },
  'ply-strains': {
    ...PLY,
    ...reals('z', 'e1', 'e2', 'e12', 'major', 'minor', 'angle', 'max_shear'),
  },
  'ply-failures': { ...PLY, z: 'real', theory: 'text', ...reals('ply_index', 'bond_index') },
  'solid-stresses': {
    element: 'integer',
    grid: 'integer',
    ...reals('sx', 'sy', 'sz', 'sxy', 'syz', 'szx', 'von_mises', 'major', 'intermediate', 'minor'),
  },
  'solid-strains': {
    element: 'integer',
    grid: 'integer',
    ...reals('ex', 'ey', 'ez', 'exy', 'eyz', 'ezx', 'major', 'intermediate', 'minor'),
  },
  'spring-stresses': { element: 'integer', stress: 'real' },
  'spring-forces': { element: 'integer', force: 'real' },
  'strain-energies': { element: 'integer', family: 'text', energy: 'real' },
  weight: {
    reference_grid: 'integer',
    ...reals('mass', 'mass_x', 'mass_y', 'mass_z', 'cg_x', 'cg_y', 'cg_z'),
    ...reals('ixx', 'iyy', 'izz', 'ixy', 'iyz', 'izx', 'i1', 'i2', 'i3'),
  },
  'rigid-body-mass': { component: 'integer', ...COMPONENTS },
} as const satisfies Record<string, Schema>;

export type TableName = keyof typeof SCHEMAS;
