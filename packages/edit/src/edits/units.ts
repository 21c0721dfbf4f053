import { UsageError } from '@strake/filter';
import { type Change, NO_CHANGE } from '../meanings/setting.ts';

const [INCH, POUND, GRAVITY] = [0.0254, 0.45359237, 9.80665];
const POUND_FORCE = POUND * GRAVITY;

/** Each unit in SI, exactly. */
export const UNITS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  length: { m: 1, cm: 0.01, mm: 0.001, um: 1e-6, in: INCH, ft: 12 * INCH },
  mass: {
    kg: 1,
    g: 0.001,
    t: 1000,
    lb: POUND,
    slug: POUND_FORCE / (12 * INCH),
    slinch: POUND_FORCE / INCH,
  },
  force: {
    N: 1,
    daN: 10,
    kN: 1e3,
    MN: 1e6,
    kgf: GRAVITY,
    lbf: POUND_FORCE,
    kip: 1000 * POUND_FORCE,
  },
  time: { s: 1, ms: 0.001, us: 1e-6 },
  temperature: { K: 1, C: 1, R: 5 / 9, F: 5 / 9 },
};

/** The zero of each scale, in kelvins. */
const ZEROS: Readonly<Partial<Record<string, number>>> = { C: 273.15, F: (459.67 * 5) / 9 };

/** `in:mm`, or the number of new units in an old one. */
function factorOf(quantity: string, text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  const units = UNITS[quantity];
  const names = text.split(':');
  if (names.length !== 2 || !names.every((name) => Object.hasOwn(units, name)))
    throw new UsageError(
      `${quantity} takes a positive factor, or FROM:TO among ${Object.keys(units).join(', ')}`,
    );
  return units[names[0]] / units[names[1]];
}

/** Force = mass × length / time², so one of force and mass follows from the other. */
export function changeOfUnits(terms: ReadonlyMap<string, string>): Change {
  const factors = new Map(
    [...terms].map(([quantity, text]) => [quantity, factorOf(quantity, text)]),
  );
  const [L, T, degree] = ['length', 'time', 'temperature'].map(
    (quantity) => factors.get(quantity) ?? 1,
  );
  const [mass, force] = [factors.get('mass'), factors.get('force')];
  if (mass && force) throw new UsageError('give force or mass, not both: the other follows');
  if (!mass && !force && (L !== 1 || T !== 1))
    throw new UsageError(
      'say what becomes of force or of mass too; force=1 keeps the unit of force',
    );
  const [from, to] = terms.get('temperature')?.split(':') ?? [];
  const zero = to ? ((ZEROS[from] ?? 0) - (ZEROS[to] ?? 0)) / UNITS.temperature[to] : 0;
  return { ...NO_CHANGE, units: [L, force ?? ((mass ?? 1) * L) / T ** 2, T, degree], zero };
}
