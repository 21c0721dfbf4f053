import { card } from '../language/card.ts';
import { groups, idList } from '../language/lists.ts';
import { component, components, member, ref } from '../language/scalars.ts';
import { MSC, point, zero } from './common.ts';

const c = components.or(0);
const prescribed = groups({ g: point, c, d: zero.is('displacement') }, { most: 2 });
const byPoint = { points: groups({ g: point, c }, { most: 4 }) };
const byComponents = { c, g: idList(point) };

export const SPC = card('SPC', 'Fixed components, with their displacements', {
  sid: member('spc'),
  points: prescribed,
});
export const SPC1 = card('SPC1', 'Components fixed at many points', {
  sid: member('spc'),
  ...byComponents,
});
export const SPCADD = card('SPCADD', 'Union of SPC sets', {
  sid: member('spc'),
  sets: idList(ref('spc')),
});
export const SPCD = card('SPCD', 'Enforced displacements, selected as a load', {
  sid: member('load'),
  points: prescribed,
});

export const MPC = card('MPC', 'Linear constraint: Σ A u = 0', {
  sid: member('mpc'),
  terms: groups({ g: point, c: component.or(0), a: zero }, { inset: true }).is(
    'the first is dependent',
  ),
});
export const MPCADD = card('MPCADD', 'Union of MPC sets', {
  sid: member('mpc'),
  sets: idList(ref('mpc')),
});

export const OMIT = card('OMIT', 'Components to condense out', byPoint);
export const OMIT1 = card('OMIT1', 'Components to condense out at many points', byComponents);
export const ASET = card('ASET', 'Components to keep in a condensation', byPoint);
export const ASET1 = card('ASET1', 'Components to keep at many points', byComponents);

export const SUPORT = card('SUPORT', 'Components that would just support a free body', byPoint);
export const SUPORT1 = card(
  'SUPORT1',
  'A SUPORT that case control selects',
  { sid: member('support'), points: groups({ g: point, c }, { inset: true }) },
  MSC,
);
