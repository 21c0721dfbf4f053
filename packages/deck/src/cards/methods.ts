import { card } from '../language/card.ts';
import { component, id, integer, keyword, name, refOrZero } from '../language/scalars.ts';
import { anyData } from '../language/loose.ts';
import { maybe, MSC } from './common.ts';

const sid = id('method');
const count = integer.optional();

export const EIGR = card('EIGR', 'Real eigenvalues', {
  sid,
  method: name.is('INV, DET, GIV, FEER, LAN and so on'),
  f1: maybe.is('lowest frequency in Hz; for FEER, the centre'),
  f2: maybe.is('highest frequency in Hz; for FEER, a tolerance'),
  ne: count.is('estimated number of roots'),
  nd: count.is('number of roots wanted'),
  nz: count.is('COSMIC: number of free-body modes'),
  e: maybe.is('COSMIC: tolerance on orthogonality'),
  norm: keyword('MASS', 'MAX', 'POINT').or('MASS'),
  g: refOrZero('point').optional().is('the point, for POINT'),
  c: component.optional().is('its component'),
});

export const EIGRL = card(
  'EIGRL',
  'Real eigenvalues by the Lanczos method',
  {
    sid,
    v1: maybe.is('lowest frequency in Hz, or load factor'),
    v2: maybe.is('highest frequency in Hz, or load factor'),
    nd: count.is('number of roots wanted'),
    msglvl: count.is('level of diagnostics'),
    maxset: count.is('block size'),
    shfscl: maybe.is('estimate of the first flexible frequency'),
    norm: keyword('MASS', 'MAX', 'AF').optional(),
    options: anyData
      .optional()
      .is('the continuation: ALPH, NUMS and Fi, or words such as NORM=MAX'),
  },
  MSC,
);
