import {
  CQDMEM,
  CQDMEM1,
  CQDMEM2,
  CSHEAR,
  CTRMEM,
  PQDMEM,
  PQDMEM1,
  PQDMEM2,
  PSHEAR,
  PTRMEM,
} from '@strake/deck';
import { radians } from '../geometry/frame.ts';
import { inPlaneStress, isotropic } from '../materials/laws.ts';
import { CardError } from '../reading.ts';
import { type ElementContext, propertyOf } from './collector.ts';

const MEMBRANES = [
  [CTRMEM, PTRMEM, 'triangle', 'trmem'],
  [CQDMEM, PQDMEM, 'quadrilateral', 'qdmem'],
  [CQDMEM1, PQDMEM1, 'quadrilateral', 'qdmem1'],
  [CQDMEM2, PQDMEM2, 'quadrilateral', 'qdmem2'],
] as const;

/** The cards by id, once their thickness has been checked. */
export function checkedId({ pid, t }: { pid: number; t: number }): number {
  if (t <= 0) throw new CardError('it must be positive', 't');
  return pid;
}

export function readMembranes({ reading, elements }: ElementContext): void {
  for (const [connection, property, shape, formulation] of MEMBRANES) {
    const properties = reading.byId([property], checkedId);
    reading.each(connection, (card) => {
      const { mid, t, nsm } = propertyOf(properties, card.pid);
      const element = elements.begin(card, 'shell', shape, card.g);
      const material = element.material(mid, inPlaneStress);
      element.is(formulation, { material, angle: radians(card.th), thickness: t, nsm });
    });
  }
}

export function readShearPanels({ reading, elements }: ElementContext): void {
  const properties = reading.byId([PSHEAR], (card) => {
    if (card.f1 < 0 || card.f2 < 0)
      throw new CardError('it may not be negative', card.f1 < 0 ? 'f1' : 'f2');
    return checkedId(card);
  });
  reading.each(CSHEAR, (card) => {
    const { mid, t, nsm, f1, f2 } = propertyOf(properties, card.pid);
    const element = elements.begin(card, 'shear', 'quadrilateral', card.g);
    element.is('shearPanel', {
      material: element.material(mid, isotropic),
      thickness: t,
      nsm,
      f1,
      f2,
    });
  });
}
