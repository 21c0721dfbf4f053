/** The library's own types are its source, which our compiler options reject; tsconfig.json points here. */
import type Delaunator from 'delaunator';

export default class Constrainautor {
  /** Flips edges, in place, until each pair of points is joined. */
  constructor(triangulation: Delaunator<ArrayLike<number>>, edges: readonly [number, number][]);
  delaunify(deep: boolean): this;
}
