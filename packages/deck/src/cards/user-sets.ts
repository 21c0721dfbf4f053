import { card } from '../language/card.ts';
import { groups } from '../language/lists.ts';
import { components, keyword, ref } from '../language/scalars.ts';
import { MSC } from './common.ts';

/** Only sets that no analysis reads. U6 asks for residual vectors, and the others move freedoms. */
export const USET = card(
  'USET',
  'Freedoms in a set for DMAP, which changes no answer',
  {
    sname: keyword('U1', 'U2', 'U3', 'U4', 'U5'),
    freedoms: groups({ g: ref('point'), c: components.or(0) }, { most: 3 }),
  },
  MSC,
);
