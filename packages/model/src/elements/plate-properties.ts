/** What the property cards of the legacy plates mean. */
import type {
  PQDPLT,
  PQUAD1,
  PQUAD2,
  PTRBSC,
  PTRIA1,
  PTRIA2,
  PTRIM6,
  PTRPLT,
  PTRPLT1,
  PTRSHL,
  ValueOf,
} from '@strake/deck';
import { plainWall, type SectionOf, taperedSection, type Wall } from '@strake/elements';
import { scale } from '@strake/linalg';
import { inPlaneStress, inTransverseShear, type Materials } from '../materials/laws.ts';
import { CardError } from '../reading.ts';

/** A material id, with a thickness or an inertia: one value, or one for each corner. */
interface Layer {
  readonly mid: number;
  readonly sizes: readonly number[];
}

export interface PlateProperty {
  readonly membrane?: Layer;
  readonly bending?: Layer;
  readonly shear?: Layer;
  readonly nsm: number;
  readonly fibres: Wall['fibres'];
}

export type PlatePropertyCard = ValueOf<
  | typeof PTRIA1
  | typeof PQUAD1
  | typeof PTRIA2
  | typeof PQUAD2
  | typeof PTRBSC
  | typeof PTRPLT
  | typeof PQDPLT
  | typeof PTRIM6
  | typeof PTRPLT1
  | typeof PTRSHL
>;

/** Absent where its size is 0. `field` is the size's, for an error. */
function layer(
  mid: number | undefined,
  given: number | readonly number[] | undefined,
  field: string,
): Layer | undefined {
  const sizes = typeof given === 'number' ? [given] : [0, 1, 2].map((k) => given?.[k] ?? 0);
  if (sizes.some((size) => size < 0)) throw new CardError('it may not be negative', field);
  if (!sizes.some(Boolean)) return undefined;
  if (sizes[0] === 0) throw new CardError('it needs a value at the first corner', field);
  if (!mid) throw new CardError('it needs a material', field);
  return { mid, sizes: sizes.map((size) => size || sizes[0]) };
}

/** A shear thickness without a material is rigid, as one of 0 is. */
function shearLayer(...[mid, given, field]: Parameters<typeof layer>): Layer | undefined {
  return mid ? layer(mid, given, field) : undefined;
}

function layersOf(card: PlatePropertyCard): Omit<PlateProperty, 'nsm'> {
  switch (card.card) {
    case 'PTRIA2':
    case 'PQUAD2': {
      const { mid, t } = card;
      const whole = layer(mid, t, 't');
      const bending = layer(mid, t ** 3 / 12, 't');
      return { membrane: whole, bending, shear: whole, fibres: [-t / 2, t / 2] };
    }
    case 'PTRIA1':
    case 'PQUAD1':
      return {
        membrane: layer(card.mid1, card.t1, 't1'),
        bending: layer(card.mid2, card.i, 'i'),
        shear: shearLayer(card.mid3, card.t3, 't3'),
        fibres: [card.z1, card.z2],
      };
    case 'PTRIM6':
      return { membrane: layer(card.mid, card.t, 't'), fibres: [] };
    case 'PTRPLT1':
      return {
        bending: layer(card.mid1, card.i, 'i'),
        shear: shearLayer(card.mid2, card.ts, 'ts'),
        fibres: card.z ?? [],
      };
    case 'PTRSHL':
      return {
        membrane: layer(card.mid1, card.t, 't'),
        bending: layer(card.mid2, card.i, 'i'),
        shear: shearLayer(card.mid3, card.ts, 'ts'),
        fibres: card.z ?? [],
      };
    default:
      return {
        bending: layer(card.mid1, card.i, 'i'),
        shear: shearLayer(card.mid2, card.t, 't'),
        fibres: [card.z1, card.z2],
      };
  }
}

export function plateProperty(card: PlatePropertyCard): PlateProperty {
  const layers = layersOf(card);
  if (!layers.membrane && !layers.bending)
    throw new CardError('it has neither a thickness nor an inertia');
  return { ...layers, shear: layers.bending && layers.shear, nsm: card.nsm };
}

/** The thickness of the solid plate that has this inertia. */
const depthOf = (inertia: number): number => Math.cbrt(12 * inertia);

/** Only the membrane has structural mass. */
export function uniformSection(
  { membrane, bending, shear, nsm, fibres }: PlateProperty,
  angle: number,
  material: Materials,
): SectionOf<'trplt'> {
  const [sheet, plate] = [membrane, bending].map((one) => one && material(one.mid, inPlaneStress));
  const moduli = shear && material(shear.mid, inTransverseShear);
  const inertia = bending?.sizes[0] ?? 0;
  const thickness = membrane?.sizes[0] ?? depthOf(inertia);
  const wall = plainWall({
    thickness,
    membrane: sheet,
    bending: plate,
    inertia,
    shear: moduli && scale(shear.sizes[0], moduli),
    density: sheet?.rho ?? 0,
    nsm,
    fibres,
  });
  return {
    wall,
    materialAxis: angle,
    resultAxis: 0,
    offset: 0,
    sheet: sheet && { material: sheet, angle, thickness, nsm },
  };
}

export function sixGridSection(
  { membrane, bending, shear, nsm, fibres }: PlateProperty,
  angle: number,
  material: Materials,
): SectionOf<'trshl'> {
  const [sheet, plate] = [membrane, bending].map((one) => one && material(one.mid, inPlaneStress));
  const moduli = shear && material(shear.mid, inTransverseShear);
  return taperedSection(
    {
      membrane: membrane && sheet && { material: sheet, thicknesses: membrane.sizes },
      bending: bending && plate && { material: plate, thicknesses: bending.sizes.map(depthOf) },
      shear: moduli && { material: moduli, thicknesses: shear.sizes },
      nsm,
      fibres: [0, 2, 4].map((k) => fibres.slice(k, k + 2)),
    },
    angle,
  );
}
