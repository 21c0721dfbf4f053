import {
  crackFace,
  type CrackSection,
  type Face,
  faceOf,
  type ShellSection,
} from '@strake/elements';
import type { Elements } from './elements.ts';

/** Of a plate that has a wall; a legacy membrane has none. */
export function shellSectionOf({ sections }: Elements, element: number): ShellSection | undefined {
  const section = sections[element] as Partial<ShellSection> | undefined;
  return section?.wall && (section as ShellSection);
}

/** The surface of a plate, a membrane or a shear panel. Its grids are the corners, then the mid-sides. */
export function faceOfElement(elements: Elements, element: number): Face {
  if (elements.kinds[element].formulation === 'crack')
    return crackFace(elements.sections[element] as CrackSection);
  const corners = elements.kinds[element].shape === 'triangle' ? 3 : 4;
  const count = elements.starts[element + 1] - elements.starts[element];
  const everySide = count > corners ? [0, 1, 2, 3].slice(0, corners) : undefined;
  return faceOf(corners, shellSectionOf(elements, element)?.midsides ?? everySide);
}
