import { BEAMOR, CBEAM, CELBOW, PBEAM, PBEAML, PELBOW, type ValueOf } from '@strake/deck';
import type { SectionOf } from '@strake/elements';
import { isotropic } from '../materials/laws.ts';
import { CardError, unsupported } from '../reading.ts';
import { orientationOf, placementOf } from './bars.ts';
import { beamOfShape, type BeamProperties, beamProperties } from './beam-properties.ts';
import { type ElementContext, propertyOf } from './collector.ts';

type ElbowProperties = Omit<SectionOf<'elbow'>, 'material' | 'orientation'> & { mid: number };

const DEGREE = Math.PI / 180;

export function readBeams({ reading, points, elements }: ElementContext): void {
  const defaults: Partial<ValueOf<typeof BEAMOR>> = reading.sole(BEAMOR) ?? {};
  const properties = new Map<number, BeamProperties>();
  reading.each(PBEAM, (card) => properties.set(card.pid, beamProperties(card)));
  reading.each(PBEAML, (card) => properties.set(card.pid, beamOfShape(card)));
  reading.each(CBEAM, (card) => {
    if (card.sa || card.sb) throw unsupported('a warping freedom', card.sa ? 'sa' : 'sb');
    if (card.bit) throw unsupported('built-in twist', 'bit');
    const pid = card.pid ?? defaults.pid ?? card.eid;
    if (card.pid === undefined && !properties.has(pid))
      throw new CardError(`no PBEAM ${pid}`, 'pid');
    const { mid, ...section } = propertyOf(properties, pid);
    const element = elements.begin({ ...card, pid }, 'bar', 'line', [card.ga, card.gb]);
    element.is('beam', {
      ...section,
      ...placementOf(points, card, defaults),
      material: element.material(mid, isotropic),
    });
  });
}

/** A value above 1 is the reciprocal of the area factor, and a blank is 1. */
const shearFactor = (k: number): number => (k > 1 ? 1 / k : k || 1);

function elbowProperties(card: ValueOf<typeof PELBOW>): ElbowProperties {
  const { mid, a, i1, i2, j, nsm, points, r, beta } = card;
  if (Math.min(a, i1, i2, j, r) <= 0) throw new CardError('A, I1, I2, J and R must be positive');
  if (beta <= 0 || beta >= 180) throw new CardError('it must lie between 0 and 180', 'beta');
  return {
    mid,
    A: a,
    I1: i1,
    I2: i2,
    J: j,
    nsm,
    radius: r,
    angle: beta * DEGREE,
    shearFactors: [shearFactor(card.k1), shearFactor(card.k2)],
    flexibilities: [card.kx || 1, card.ky || 1, card.kz || 1],
    intensification: card.c || 1,
    stressPoints: [0, 2, 4, 6].map((k) => {
      const [arm = 0, degrees = 0] = points.slice(k);
      return [arm * Math.sin(degrees * DEGREE), arm * Math.cos(degrees * DEGREE)];
    }),
  };
}

export function readElbows({ reading, points, elements }: ElementContext): void {
  const properties = new Map<number, ElbowProperties>();
  reading.each(PELBOW, (card) => properties.set(card.pid, elbowProperties(card)));
  reading.each(CELBOW, (card) => {
    const { mid, ...section } = propertyOf(properties, card.pid);
    const element = elements.begin(card, 'bar', 'line', [card.ga, card.gb]);
    element.is('elbow', {
      ...section,
      orientation: orientationOf(points, card, {}, 'G'),
      material: element.material(mid, isotropic),
    });
  });
}
