import { card } from '../language/card.ts';
import { BLANK, WORD } from '../language/datum.ts';
import { Field, unused } from '../language/field.ts';
import { writingItems, zeros } from '../language/lists.ts';
import { id, name, real } from '../language/scalars.ts';
import { COSMIC, material, maybe, MSC, nsm, zero } from './common.ts';

/** The rest of a card whose layout depends on its own words. A blank is null. */
const mixed = new Field<readonly (number | string | null)[]>({
  kind: 'reals and words, in the order of the card',
  read(cursor) {
    const list: (number | string | null)[] = [];
    while (cursor.kind(cursor.nextFilled()) !== BLANK) {
      list.push((cursor.kind(cursor.at) === WORD ? name : maybe).read(cursor) ?? null);
    }
    return list.length > 0 ? list : undefined;
  },
  write: writingItems(Infinity, (list, draft) => {
    for (const item of list) (typeof item === 'string' ? name : maybe).write(item, draft);
  }),
});

const pid = id('property');
const shape = {
  pid,
  mid: material,
  group: name.or('MSCBML0').is('library of shapes'),
  type: name.is('shape'),
  ...unused(4),
};

export const PBARL = card(
  'PBARL',
  'Section of a bar, by its shape',
  { ...shape, data: mixed.is('dimensions, then NSM') },
  MSC,
);

export const PBEAML = card(
  'PBEAML',
  'Sections of a beam, by their shape',
  {
    ...shape,
    data: mixed.is('dimensions and NSM at end A; then SO, X/XB and the same by station'),
  },
  MSC,
);

export const PBEAM = card(
  'PBEAM',
  'Sections of a beam',
  {
    pid,
    mid: material,
    a: real.is('area at end A'),
    i1: real.is('second moment for bending in plane 1'),
    i2: real.is('second moment for bending in plane 2'),
    i12: zero.is('product of inertia'),
    j: zero.is('torsion constant'),
    nsm,
    data: mixed.optional().is('stress points, stations, shear factors and offsets'),
  },
  MSC,
);

export const PBUSH = card(
  'PBUSH',
  'Coefficients of a bush',
  { pid, data: mixed.is('a line each for K, B, GE, RCV, M and T') },
  MSC,
);

export const PELBOW = card(
  'PELBOW',
  'Section and curve of an elbow',
  {
    pid,
    mid: material,
    a: real.is('area'),
    i1: real.is('second moment for bending in the plane of the curve'),
    i2: real.is('second moment for bending out of it'),
    j: real.is('torsion constant'),
    nsm,
    ...unused(1),
    points: zeros(8).is('four stress points (r, θ)'),
    k1: zero.is('shear area factor in plane 1, or above 1 its reciprocal; blank for 1'),
    k2: zero.is('the same in plane 2'),
    c: maybe.is('stress intensification in plane 1'),
    kx: maybe.is('flexibility factor in torsion'),
    ky: maybe.is('flexibility factor in plane 2'),
    kz: maybe.is('flexibility factor in plane 1'),
    r: real.is('radius of the curve'),
    beta: real.is('angle from GA to GB, in degrees'),
  },
  COSMIC,
);
