import { dot, type Matrix, scale } from '@strake/linalg';
import type { Elastic } from '../materials.ts';
import { plainWall, type Wall } from '../shells/section.ts';
import type { LegacySection } from './plate.ts';

/** A material, and a thickness at each corner that varies linearly between them. */
interface Layer<Material> {
  readonly material: Material;
  readonly thicknesses: readonly number[];
}

/** The wall of a triangle on six grids. Its mass is the membrane's, or failing that the plate's. */
export interface Taper {
  readonly membrane?: Layer<Elastic>;
  /** Of the solid plate that has the given inertia. */
  readonly bending?: Layer<Elastic>;
  readonly shear?: Layer<Matrix>;
  readonly nsm: number;
  /** The heights at which each corner reports; the faces where there are none. */
  readonly fibres?: readonly Wall['fibres'][];
}

/** Its `wall` is that at the centroid. */
export interface TaperedSection extends LegacySection {
  readonly layers: Taper;
}

export const CENTROID = [1 / 3, 1 / 3, 1 / 3];

/** The wall at a place with these area coordinates. */
export function wallAt(
  { membrane, bending, shear, nsm }: Taper,
  at: readonly number[],
  fibres?: Wall['fibres'],
): Wall {
  const [t, depth, ts] = [membrane, bending, shear].map((layer) =>
    layer ? dot(layer.thicknesses, at) : 0,
  );
  return plainWall({
    thickness: membrane ? t : depth,
    membrane: membrane?.material,
    bending: bending?.material,
    inertia: depth ** 3 / 12,
    shear: shear && scale(ts, shear.material),
    density: (membrane ?? bending)?.material.rho ?? 0,
    nsm,
    fibres: bending ? [fibres?.[0] ?? -depth / 2, fibres?.[1] ?? depth / 2] : [0],
  });
}

export function taperedSection(layers: Taper, materialAxis: number): TaperedSection {
  return { wall: wallAt(layers, CENTROID), materialAxis, resultAxis: 0, offset: 0, layers };
}
