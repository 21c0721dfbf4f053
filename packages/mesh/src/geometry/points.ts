import { isAbsolute, join } from 'node:path';
import { fileInput } from '@strake/filter';
import { readCsv } from '@strake/filter/csv';
import { distance, range, type Vec3 } from '@strake/linalg';
import type { Points } from '../description/values.ts';
import { flaw } from '../faults.ts';

export function asPoint([x, y, z = 0]: readonly number[]): Vec3 {
  return [x, y, z];
}

const POINTS_A_SIDE = 100;

/**
 * A NACA four-digit section of unit chord, from the trailing edge over the top and back. The last
 * term of the thickness is the one that closes the trailing edge.
 */
function naca(camber: number, crest: number, thickness: number): Vec3[] {
  if (thickness === 0 || (camber > 0 && crest === 0)) throw flaw('there is no such NACA section');
  return range(2 * POINTS_A_SIDE + 1).map((k): Vec3 => {
    const x = (1 + Math.cos((Math.PI * k) / POINTS_A_SIDE)) / 2;
    const form = 0.2969 * Math.sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1036 * x)));
    const half = x === 1 ? 0 : 5 * thickness * form * Math.sign(POINTS_A_SIDE - k);
    const bend = camber / (x < crest ? crest : 1 - crest) ** 2;
    const slope = Math.atan(2 * bend * (crest - x));
    return [
      x - half * Math.sin(slope),
      camber - bend * (x - crest) ** 2 + half * Math.cos(slope),
      0,
    ];
  });
}

/** Columns x, y and perhaps z; or, for a profile, r and z. */
function fromCsv(path: string): Vec3[] {
  const input = fileInput(path);
  const table = readCsv(input, { x: 'number?', y: 'number?', z: 'number?', r: 'number?' });
  if (table.has('r') && !table.has('x'))
    return table.read({ r: 'number', z: 'number' }).map(({ r, z }) => [r, z, 0]);
  const flat = { x: 'number', y: 'number' } as const;
  if (!table.has('z')) return table.read(flat).map(({ x, y }) => [x, y, 0]);
  return table.read({ ...flat, z: 'number' }).map(({ x, y, z }) => [x, y, z]);
}

function given(source: Points, folder: string): Vec3[] {
  if (typeof source !== 'string') return source.map(asPoint);
  const digits = /^NACA ?(\d)(\d)(\d\d)$/i.exec(source)?.map(Number);
  if (digits) return naca(digits[1] / 100, digits[2] / 10, digits[3] / 100);
  if (/^NACA[ \d-]*$/i.test(source))
    throw flaw('only four-digit NACA sections are built in: give a CSV file');
  return fromCsv(isAbsolute(source) ? source : join(folder, source));
}

/** A point that repeats the one before, as an aerofoil's nose often does, counts once. */
export function pointsOf(source: Points, folder: string): Vec3[] {
  const points = given(source, folder).filter(
    (point, k, list) => k === 0 || distance(point, list[k - 1]) > 0,
  );
  if (points.length < 2) throw flaw('needs two different points');
  return points;
}
