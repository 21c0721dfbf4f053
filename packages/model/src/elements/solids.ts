import { CHEXA, PSOLID } from '@strake/deck';
import { inSolid } from '../materials/laws.ts';
import { unsupported } from '../reading.ts';
import { type ElementContext, propertyOf } from './collector.ts';

export function readSolids({ reading, elements }: ElementContext): void {
  const properties = reading.byId([PSOLID], (card) => {
    if (card.fctn !== 'SMECH') throw unsupported(card.fctn, 'fctn');
    const remark = (cause: string, field: string): void =>
      reading.log.note(reading.deck.problem(card, cause, field));
    if (card.cordm !== 0) remark('stresses are given in basic axes', 'cordm');
    if (card.stress === 'GAUSS' || card.stress === 1)
      remark('stresses are given at the centre and the corners', 'stress');
    if (card.in !== undefined && card.in !== 'BUBBLE' && card.in !== 0) {
      remark('the element has its own rule of integration; only ISOP = FULL changes it', 'in');
    }
    return card.pid;
  });
  reading.each(CHEXA, (card) => {
    const { mid, isop } = propertyOf(properties, card.pid);
    const grids = card.g.filter((id) => id > 0);
    if (grids.length !== 8 && grids.length !== 20)
      throw unsupported('a brick with only some mid-side grids');
    const element = elements.begin(card, 'solid', 'hexahedron', grids);
    const linear = isop === 'FULL' || isop === 1 ? 'trilinearBrick' : 'brick8';
    element.is(grids.length === 8 ? linear : 'brick20', element.material(mid, inSolid));
  });
}
