import { CQUAD4, CTRIA3, PSHELL } from '@strake/deck';
import type { ShellSection } from '@strake/elements';
import { radians } from '../geometry/frame.ts';
import { CardError, unsupported } from '../reading.ts';
import { type ElementContext, propertyOf } from './collector.ts';
import { checkPshell, pshellWall } from './walls.ts';

const SHELLS = [
  [CTRIA3, 'triangle', 'tria3'],
  [CQUAD4, 'quadrilateral', 'quad4'],
] as const;

export function readShells({ reading, elements }: ElementContext): void {
  const properties = reading.byId([PSHELL], (card) => {
    checkPshell(card);
    if ((card.mtheta ?? card.mcsid ?? card.stheta ?? card.scsid ?? card.zo) !== undefined)
      throw unsupported('a default angle or offset');
    return card.pid;
  });
  const isVarying = reading.deck.kinds.has('MATT1') || reading.deck.kinds.has('MATT2');
  for (const [declaration, shape, formulation] of SHELLS) {
    const sections = new Map<number, ShellSection>();
    const resultAxis = shape === 'quadrilateral' && reading.deck.dialect === 'msc' ? 'bisector' : 0;
    reading.each(declaration, (card) => {
      const property = propertyOf(properties, card.pid);
      if (card.t || card.zoffs || card.mcid !== undefined) throw unsupported('ZOFFS, MCID or Ti');
      if (property.t === undefined) throw new CardError('it has no thickness');
      const element = elements.begin(card, 'shell', shape, card.g);
      element.material(property.mid1 || property.mid2 || 0, () => undefined);
      const section = (!isVarying && sections.get(card.pid)) || {
        wall: pshellWall(property, property.t, element.material),
        materialAxis: 0,
        resultAxis,
        offset: 0,
      };
      sections.set(card.pid, section);
      element.is(
        formulation,
        card.theta ? { ...section, materialAxis: radians(card.theta) } : section,
      );
    });
  }
}
