/** In a mirror a bar's x and y axes follow their images, and so its z axis is reversed. */
import { SHAPES } from '@strake/elements';
import { length, times, type Vec3 } from '@strake/linalg';
import {
  apply,
  AREA,
  AXES,
  blankIs,
  inTurn,
  LENGTH,
  mass,
  type Meaning,
  odd,
  quantity,
  type Row,
  SAME,
  SECOND_MOMENT,
  triple,
} from './meaning.ts';
import { Refusal, type Site } from './setting.ts';

type Data = readonly (number | string | null)[];

const LINE = 8;
const PER_LENGTH = mass(-1);
const PRODUCT = odd(SECOND_MOMENT);
const POINTS = inTurn(LENGTH, odd(LENGTH));

const systemsOf = ({ owner }: Site): string => (owner.offt ?? 'GGG') as string;

const orientation = triple((x, site) => {
  const { setting, owner } = site;
  return length(x) === 0
    ? x
    : setting.vector(x, systemsOf(site)[0] === 'B' ? 0 : setting.axesOf(owner.ga as number));
});

function offset(end: 'ga' | 'gb'): Meaning {
  return triple((x, site) => {
    const { setting, owner } = site;
    if (length(x) === 0) return x;
    const isOwn = systemsOf(site)[end === 'ga' ? 1 : 2] === 'O';
    const made: Vec3 = isOwn
      ? [x[0], x[1], setting.mirrors ? -x[2] : x[2]]
      : setting.vector(x, setting.axesOf(owner[end] as number));
    return times(setting.scale([1, 0, 0, 0]), made);
  });
}

const springOffset = triple((x, { setting, owner }) =>
  times(setting.scale([1, 0, 0, 0]), setting.vector(x, Math.max(0, (owner.ocid ?? 0) as number))),
);

/** Data whose meanings `plan` lists, slot by slot. */
function laidOut(plan: (data: Data, site: Site) => Meaning[]): Meaning {
  return (data: Data | undefined, site) => {
    const meanings = data ? plan(data, site) : [];
    return data?.map((item, k) => {
      if (typeof item !== 'number') return item;
      if (!meanings[k]) throw new Refusal(`what ${item} stands for is not known`);
      return apply(meanings[k], item, site);
    });
  };
}

const repeated = (count: number, ...meanings: Meaning[]): Meaning[] =>
  Array.from({ length: count }, () => meanings).flat();

const beamData = laidOut((data) => {
  const points = repeated(LINE / 2, LENGTH, odd(LENGTH));
  const plan = typeof data[0] === 'string' ? [] : [...points];
  while (typeof data[plan.length] === 'string') {
    const option = data[plan.length];
    plan.push(SAME, SAME, AREA, SECOND_MOMENT, SECOND_MOMENT, PRODUCT, SECOND_MOMENT, PER_LENGTH);
    if (option === 'YES' && typeof data[plan.length] !== 'string') plan.push(...points);
  }
  return [
    ...plan,
    ...repeated(4, SAME),
    ...repeated(2, mass(1)),
    ...repeated(2, quantity(6)),
    ...points,
  ];
});

/** The shapes that are their own image when z is reversed. */
const SYMMETRIC = /^(ROD|TUBE2?|BAR|BOX|I1?|T2?|H|CROSS|HEXA|HAT1?|CHAN2)$/;

const shapeData = laidOut((data, { card, setting }) => {
  const type = String(card.type);
  if (setting.mirrors && !SYMMETRIC.test(type))
    throw new Refusal(
      `the mirror image of ${type} is another shape; give the section by its properties`,
    );
  const count = setting.scales ? SHAPES[type]?.dimensions : data.length;
  if (!count) throw new Refusal(`the shape ${type} is not implemented`);
  return repeated(data.length, ...repeated(count, LENGTH), PER_LENGTH, SAME, SAME);
});

const BUSH_LINES: Readonly<Partial<Record<string, Meaning[]>>> = {
  K: [...repeated(3, quantity(-1, 1)), ...repeated(3, quantity(1, 1))],
  B: [...repeated(3, quantity(-1, 1, 1)), ...repeated(3, quantity(1, 1, 1))],
  GE: repeated(6, SAME),
  RCV: [quantity(-2), quantity(-3), quantity(-1), SAME],
  M: [mass()],
};

const bushLines = laidOut((data) =>
  data.map((_, k) => BUSH_LINES[String(data[k - (k % LINE)])]?.[(k % LINE) - 1] as Meaning),
);

/** The coefficients of stress and strain are 1 when blank, which is so only in the old units. */
const bushData: Meaning = (data: Data, site) => {
  const at = data.indexOf('RCV');
  if (!site.setting.scales || at < 0) return apply(bushLines, data, site);
  return apply(
    bushLines,
    data.toSpliced(at + 1, 3, ...[1, 2, 3].map((k) => data[at + k] ?? 1)),
    site,
  );
};

/** θ runs from z towards y. */
const elbowPoints: Meaning = (points: readonly number[] | undefined, site) =>
  points &&
  [0, 2, 4, 6]
    .filter((k) => k < points.length)
    .flatMap((k) => [
      apply(LENGTH, points[k], site),
      apply(
        blankIs(0, (theta: number) => (site.setting.mirrors ? 180 - theta : theta)),
        points[k + 1],
        site,
      ),
    ]);

const section = { a: AREA, 'i1 i2 j': SECOND_MOMENT, i12: PRODUCT, nsm: PER_LENGTH };

export const LINES: readonly Row[] = [
  ['CROD CTUBE CVISC', {}],
  ['PROD CONROD', { ...section, c: LENGTH }],
  ['PTUBE', { 'od t od2': LENGTH, nsm: PER_LENGTH }],
  ['PVISC', { ce: quantity(-1, 1, 1), cr: quantity(1, 1, 1) }],
  ['CBAR CBEAM CELBOW', { x: orientation, 'pa pb': SAME, wa: offset('ga'), wb: offset('gb') }],
  ['BAROR BEAMOR', { x: SAME }],
  ['PBAR', { ...section, 'c d e f': POINTS, 'k1 k2': SAME }],
  ['PBEAM', { ...section, data: beamData }],
  ['PBARL PBEAML', { data: shapeData }],
  ['PELBOW', { ...section, points: elbowPoints, r: LENGTH, 'k1 k2 c kx ky kz beta': SAME }],
  ['CBUSH', { x: orientation, cid: AXES, 's ocid': SAME, si: springOffset }],
  ['PBUSH', { data: bushData }],
];
