import type { Formulation } from './element.ts';
import { lumpedAt } from './mass.ts';
import type { Response } from './response.ts';

/** Gives a massless connector a mass at each of its grids, without rotary inertia. */
export function carryingMasses<Section, R extends Response>(
  connector: Formulation<Section, R>,
): Formulation<Section & { readonly masses?: readonly number[] }, R> {
  return {
    ...connector,
    element(points, section) {
      const { masses } = section;
      const element = connector.element(points, section);
      return masses ? { ...element, mass: () => lumpedAt(masses, connector.components) } : element;
    },
  };
}
