/** The simple shapes, from flags that have the names of their keys. */
import { flag, numberOption, type Option, UsageError, valued } from '@strake/filter';
import { checked } from './description/check.ts';
import { type Source, withPath } from './description/source.ts';
import { DescriptionError, type Flaw } from './faults.ts';

export const SIMPLE_SHAPES = ['plate', 'box', 'disc', 'cylinder', 'cone', 'sphere', 'torus'];

function numbers(placeholder: string, help: string): Option<number[] | undefined> {
  return valued(placeholder, help, (text) => {
    const values = text.split(',').map((word) => (word.trim() === '' ? NaN : Number(word)));
    if (!values.every(Number.isFinite))
      throw new UsageError(`'${text}' is not numbers parted by commas`);
    return values;
  });
}

export const SHAPE_OPTIONS = {
  size: numbers('X,Y[,Z]', 'of a plate or a box'),
  radius: numberOption('R', 'of a disc, a cylinder, a sphere or a torus'),
  radii: numbers('R0,R1', 'of a cone, at its bottom and its top'),
  length: numberOption('L', 'of a cylinder or a cone'),
  hole: numberOption('R', "the radius of a disc's hole"),
  tube: numberOption('R', "the radius of a torus's tube"),
  latitudes: numbers('FROM,TO', 'of a sphere (default: -90,90)'),
  angle: numberOption('DEGREES', 'how far a round shape goes about z (default: 360)'),
  divisions: numbers('N[,N[,N]]', 'elements each way; of a round shape, along it and then round z'),
  triangles: flag('cut each quadrilateral in two'),
  thickness: numberOption('T', 'of the shell; with --material, writes its property'),
  material: numbers('E,NU[,RHO]', 'writes the material and the property'),
};

export type ShapeFlags = {
  [Name in keyof typeof SHAPE_OPTIONS]: ReturnType<(typeof SHAPE_OPTIONS)[Name]['value']>;
};

function sectionOf(shape: string, thickness?: number, material?: number[]): object {
  if (!material && thickness === undefined) return {};
  if (!material || material.length > 3) throw new UsageError('--material takes E,NU or E,NU,RHO');
  const [e, nu, rho] = material;
  const type = shape === 'box' ? 'solid' : 'shell';
  return {
    materials: { material: { e, nu, rho } },
    properties: { [type]: { type, material: 'material', thickness } },
  };
}

function inFlags(shape: string, { path: [section, , key, ...rest], message }: Flaw): string {
  if (key === undefined) return withPath({ path: section === 'parts' ? [] : [section], message });
  if (section === 'materials') return `--material: ${withPath({ path: [key], message })}`;
  if (message === 'is missing') return `a ${shape} needs --${String(key)}`;
  if (message === 'unknown key') return `a ${shape} takes no --${String(key)}`;
  return withPath({ path: [`--${String(key)}`, ...rest], message });
}

export function sourceFromFlags(shape: string, flags: ShapeFlags): Source {
  const { thickness, material, divisions, triangles, ...sizes } = flags;
  const part = {
    shape,
    ...sizes,
    divisions: divisions?.length === 1 ? divisions[0] : divisions,
    triangles: triangles || undefined,
  };
  // JSON drops the flags that were not given.
  const value: unknown = JSON.parse(
    JSON.stringify({ ...sectionOf(shape, thickness, material), parts: { [shape]: part } }),
  );
  try {
    checked(value);
  } catch (error) {
    if (!(error instanceof DescriptionError)) throw error;
    throw new UsageError(error.flaws.map((flaw) => inFlags(shape, flaw)).join('; '));
  }
  return { value, folder: '.', locate: (flaw) => ({ message: inFlags(shape, flaw) }) };
}
