/** Surfaces of revolution about z. Each is a profile in (r, z). */
import { flipped, type Piece, reach } from '../cells/piece.ts';
import { ROUND_OFF } from '../cells/tidy.ts';
import type { Shape } from '../description/parts.ts';
import { flaw, within } from '../faults.ts';
import { joinedCurves, type Span, spansOf, straight, traced } from '../geometry/curves.ts';
import { cosSin } from '../geometry/turns.ts';
import { type Context, stationsEachWay } from './context.ts';
import { mappedLattice, remembered } from './surface.ts';

type Round = Shape<'disc' | 'cylinder' | 'cone' | 'sphere' | 'torus' | 'revolution'>;

function profileOf(shape: Round, folder: string): Span[] {
  switch (shape.shape) {
    case 'disc':
      if (shape.hole >= shape.radius) throw flaw('must be less than the radius', 'hole');
      return [straight([shape.hole, 0, 0], [shape.radius, 0, 0])];
    case 'cylinder':
      return [straight([shape.radius, 0, 0], [shape.radius, shape.length, 0])];
    case 'cone':
      return [straight([shape.radii[0], 0, 0], [shape.radii[1], shape.length, 0])];
    case 'sphere':
      return spansOf({ circle: shape.radius, angles: shape.latitudes }, folder);
    case 'torus':
      if (shape.tube >= shape.radius) throw flaw('must be less than the radius', 'tube');
      return spansOf({ circle: shape.tube, at: [shape.radius, 0] }, folder);
    case 'revolution':
      return within(['profile'], () => joinedCurves(shape.profile, folder).flat());
  }
}

/** An element that spans more would meet itself across the axis. */
const WIDEST_DEGREES = 120;

export function checkTurn(stations: readonly number[], angle: number): void {
  if (stations.some((t, k) => angle * (stations[k + 1] - t) > WIDEST_DEGREES + 1e-9)) {
    throw flaw(`too few: an element may span ${WIDEST_DEGREES}° at most`, 'divisions');
  }
}

/** The normal is on the right of the profile, so outward where that rises; but a disc's is +z. */
export function round(shape: Round, context: Context): Piece {
  const stations = stationsEachWay(shape.divisions, 2, context);
  checkTurn(stations[1], shape.angle);
  const spans = profileOf(shape, context.folder);
  const trace = remembered(within(['divisions'], () => traced(spans, stations[0])));
  const slack = ROUND_OFF * reach(Float64Array.from(stations[0].flatMap(trace)));
  if (stations[0].map(trace).some(([r, , third]) => r < -slack || Math.abs(third) > slack)) {
    throw flaw('its points are (r, z), with no r below 0', 'profile');
  }
  const isDisc = shape.shape === 'disc';
  const piece = mappedLattice({
    ...shape,
    ...context,
    stations,
    ends: [isDisc ? ['inner', 'outer'] : ['bottom', 'top'], ['theta0', 'theta1']],
    at([u, v]) {
      const [[r, z], [c, s]] = [trace(u), cosSin(v * shape.angle)];
      return [r * c, r * s, z];
    },
  });
  return isDisc
    ? piece
    : { ...piece, blocks: piece.blocks.map((block) => (block.isBody ? flipped(block) : block)) };
}
