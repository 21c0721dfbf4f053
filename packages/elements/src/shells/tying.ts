/**
 * Assumed strains for the quadratic shells. A covariant strain is replaced by the member of a
 * smaller polynomial space that has the same tangential part at two Gauss points of each side, and
 * the same moments inside. The terms left out are those that lock a thin or curved shell. The spaces
 * for shear are those of Bathe and Brezzi's MITC7 and MITC9 plates; those for the membrane are
 * Regge's.
 */
import { inverse, type Matrix, matrixOf, product, range, rowOf, zeros } from '@strake/linalg';
import { faceOf } from '../interpolation/faces.ts';
import type { Natural } from '../interpolation/quadrature.ts';
import { once } from '../interpolation/shapes.ts';

/** Covariant components as functions of place: γξ, γη, or εξξ, εηη, 2εξη. */
type Field = (xi: number, eta: number) => number[];

interface Space {
  readonly basis: readonly Field[];
  /** The weights of the moments inside. */
  readonly moments: readonly Field[];
  /** The weights that give the part along a natural direction. */
  tangential(direction: Natural): number[];
}

/** In one component of several, the monomials whose exponents are listed: `'21'` is ξ²η. */
function monomials(components: number, which: number, exponents: string): Field[] {
  return exponents.split(' ').map(
    ([i, j]) =>
      (xi, eta) =>
        range(components).map((k) => (k === which ? xi ** Number(i) * eta ** Number(j) : 0)),
  );
}

const inEach = (exponents: readonly string[]): Field[] =>
  exponents.flatMap((own, which) => monomials(exponents.length, which, own));

const LINEAR = '00 10 01';
const BILINEAR = '00 10 01 11';
const ALONG_SIDES = [`${BILINEAR} 02`, `${BILINEAR} 20`];

function shearSpace(corners: number): Space {
  const turning: Field[] = [(xi, eta) => [xi * eta, -xi * xi], (xi, eta) => [eta * eta, -xi * eta]];
  return {
    basis: corners === 3 ? [...inEach([LINEAR, LINEAR]), ...turning] : inEach(ALONG_SIDES),
    moments: inEach(['00', '00']),
    tangential: ([r, s]) => [r, s],
  };
}

function membraneSpace(corners: number): Space {
  return {
    basis: inEach(corners === 3 ? [LINEAR, LINEAR, LINEAR] : [...ALONG_SIDES, BILINEAR]),
    moments: inEach(['00', '00', corners === 3 ? '00' : BILINEAR]),
    tangential: ([r, s]) => [r * r, s * s, r * s],
  };
}

/** An assumed strain, as matrices that act one after the other. */
export interface Tying {
  /** From the components at every probe, probe after probe, to the tied values. */
  readonly tie: Matrix;
  /** From the tied values to the components at each station. */
  readonly spread: readonly Matrix[];
}

export interface TiedCell {
  /** Where strains are tied: the points of the face's rule, then two on each side. */
  readonly probes: readonly Natural[];
  /** Where they are wanted: the points of the face's rule, the centre, then the corners. */
  readonly stations: readonly Natural[];
  readonly shear: Tying;
  readonly membrane: Tying;
}

function tiedCell(corners: number): TiedCell {
  const { rule, nodes, centre } = faceOf(corners, range(corners));
  const onSides = range(corners).flatMap((k) => {
    const direction = nodes[(k + 1) % corners].map((x, i) => x - nodes[k][i]);
    return [-1, 1].map((sign) => ({
      direction,
      at: nodes[corners + k].map((x, i) => x + (sign * direction[i]) / Math.sqrt(12)),
    }));
  });
  const probes = [...rule, ...onSides].map(({ at }) => at);
  const stations = [...rule.map(({ at }) => at), centre, ...nodes.slice(0, corners)];

  const tying = ({ basis, moments, tangential }: Space): Tying => {
    const count = tangential(centre).length;
    const valuesAt = (places: readonly Natural[]): Matrix =>
      matrixOf(count * places.length, basis.length, (i, j) => {
        const [xi, eta] = places[Math.floor(i / count)];
        return basis[j](xi, eta)[i % count];
      });
    const tie = zeros(basis.length, count * probes.length);
    onSides.forEach(({ direction }, k) =>
      rowOf(tie, k).set(tangential(direction), count * (rule.length + k)),
    );
    moments.forEach((moment, k) =>
      rowOf(tie, onSides.length + k).set(
        rule.flatMap(({ at: [xi, eta], weight }) => moment(xi, eta).map((w) => weight * w)),
      ),
    );
    const coefficients = inverse(product(tie, valuesAt(probes)));
    if (!coefficients) throw new Error('the ties do not determine the strain');
    return { tie, spread: stations.map((at) => product(valuesAt([at]), coefficients)) };
  };
  return {
    probes,
    stations,
    shear: tying(shearSpace(corners)),
    membrane: tying(membraneSpace(corners)),
  };
}

export const tiedTriangle = once(() => tiedCell(3));
export const tiedQuadrilateral = once(() => tiedCell(4));
