import { BASIC_AXES, blend, dot3, times, type Vec3 } from '@strake/linalg';
import type { Fields } from '../cards/links.ts';
import { factorOf } from './geometry.ts';
import {
  apply,
  AXES,
  componentOf,
  mass,
  type Meaning,
  multiplied,
  type Reals,
  type Row,
  type Rule,
  SAME,
  scaledBy,
  triple,
} from './meaning.ts';
import { Refusal, type Site, tidy } from './setting.ts';

/** The factor on u₁ − u₂, which there is only if both terminals have the same. */
function stretchFactor({ card, setting }: Site): number {
  const terminals = [
    [card.g1 ?? card.s1, card.c1],
    [card.g2 ?? card.s2, card.c2],
  ] as [number?, number?][];
  const [first = 1, second = first] = terminals.flatMap(([point, component]) =>
    point ? setting.freedom(point, component) : [],
  );
  if (first !== second) throw new Refusal('its two terminals change unlike each other');
  return Math.abs(first);
}

/** Each coefficient of a scalar element, from the factor u on its stretch: ½ k u² is an energy. */
const COEFFICIENTS: Readonly<Record<string, (u: number, site: Site) => number>> = {
  k: (u, { setting }) => setting.scale([1, 1, 0, 0]) / u ** 2,
  b: (u, { setting }) => setting.scale([1, 1, 1, 0]) / u ** 2,
  m: (u, { setting }) => setting.scale([1, 1, 2, 0]) / u ** 2,
  s: (u, { setting }) => setting.scale([-3, 0, 0, 0]) * u,
};

function coefficients(stretch: (site: Site) => number): Record<string, Meaning> {
  const entries = Object.entries(COEFFICIENTS).map(([key, factor]) => [
    key,
    scaledBy((site) => factor(stretch(site), site)),
  ]);
  return { ...Object.fromEntries(entries), ge: SAME };
}

const propertyKey = ({ card }: Site): string => `${card.card.slice(1, 5)} ${card.pid ?? card.eid}`;
const terminals = { c1: componentOf('g1'), c2: componentOf('g2') };

const tellsProperty: Rule = (card, site) => {
  site.setting.share(propertyKey(site), stretchFactor(site));
  return card;
};

/** The places (i, j) in a lower triangle, row by row. */
const byRows = (n: number): [number, number][] =>
  Array.from({ length: n }, (_, i) =>
    Array.from({ length: i + 1 }, (_, j): [number, number] => [i, j]),
  ).flat();

const massMatrix: Meaning = (terms: Reals | undefined, { owner, setting }) => {
  const factor = (i: number): number =>
    setting.sign((owner.cid ?? 0) as number, i + 1) / (i < 3 ? setting.change.units[0] : 1);
  const places = byRows(6);
  return terms?.map((term, k) =>
    multiplied(term, setting.scale([1, 1, 2, 0]) * factor(places[k][0]) * factor(places[k][1])),
  );
};

const centre = triple((x, { owner: { cid = 0 }, setting }) =>
  cid === -1
    ? setting.position(x, 0)
    : times(setting.change.units[0], setting.vector(x, cid as number)),
);

/** I′ = Q I Qᵀ. The card has products of inertia, which the tensor holds with a minus sign. */
const inertia: Meaning = (terms: Reals | undefined, site) => {
  const system = Math.max(0, (site.owner.cid ?? 0) as number);
  const Q = BASIC_AXES.map((axis) => site.setting.vector(axis, system));
  if (!terms || Q.every((axis, i) => axis[i] === 1)) return apply(mass(2), terms, site);
  const [xx, yx, yy, zx, zy, zz] = [0, 1, 2, 3, 4, 5].map((k) => terms[k] ?? 0);
  const I: Vec3[] = [
    [xx, -yx, -zx],
    [-yx, yy, -zy],
    [-zx, -zy, zz],
  ];
  const row = (i: number): Vec3 => [Q[0][i], Q[1][i], Q[2][i]];
  return byRows(3).map(([i, j]) => tidy((i === j ? 1 : -1) * dot3(row(i), blend(I, row(j)))));
};

/** K is by columns, which is the upper triangle by rows. `power` is −1 for a flexibility. */
function generalMatrix(power: 1 | -1): Meaning {
  return (terms: Reals | undefined, site) => {
    const u = (site.card.ui as Fields[]).map((freedom) => factorOf(site, freedom));
    const factors = u.flatMap((first, i) =>
      u.slice(i).map((second) => site.setting.scale([1, 1, 0, 0]) / (first * second)),
    );
    return terms?.map((term, k) => multiplied(term, factors[k] ** power));
  };
}

const rigidMotion: Meaning = (terms: Reals | undefined, site) => {
  const [ui, ud] = [site.card.ui, site.card.ud ?? []].map((list) =>
    (list as Fields[]).map((freedom) => factorOf(site, freedom)),
  );
  return terms?.map((term, k) =>
    multiplied(term, ui[Math.floor(k / ud.length)] / ud[k % ud.length]),
  );
};

export const LUMPED: readonly Row[] = [
  ['CELAS2 CELAS4 CMASS2 CMASS4 CDAMP2 CDAMP4', { ...terminals, ...coefficients(stretchFactor) }],
  ['CELAS1 CELAS3 CMASS1 CMASS3 CDAMP1 CDAMP3', terminals, tellsProperty],
  ['PELAS PMASS PDAMP', coefficients((site) => site.setting.shared(propertyKey(site)))],
  [
    'CONM1',
    { cid: (cid: number | undefined, site) => apply(AXES, cid ?? 0, site) || cid, m: massMatrix },
  ],
  ['CONM2', { cid: SAME, m: mass(), x: centre, i: inertia }],
  ['GENEL', { c: componentOf('g'), k: generalMatrix(1), z: generalMatrix(-1), s: rigidMotion }],
];
