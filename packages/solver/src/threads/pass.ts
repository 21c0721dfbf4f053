import { ElementError } from '@strake/elements';
import type { Model } from '@strake/model';
import { Placed } from '../assembly/placed.ts';

/** The part of a model that every thread has. */
export type Structure = Pick<Model, 'points' | 'elements'>;

/** One of `count` parts of a pass. */
export interface Share {
  readonly number: number;
  readonly count: number;
}

/**
 * Work on every element, which threads may divide. The input is posted to them, so what they write
 * into must be shared memory. Taken in order, the outputs must not depend on the number of shares.
 */
export interface Pass<Input, Output> {
  readonly name: string;
  begin(structure: Structure, input: Input, share: Share): Visitor<Output>;
}

export interface Visitor<Output> {
  takes(index: number): boolean;
  visit(placed: Placed): void;
  finish(): Output;
}

export interface Outcome<Output> {
  readonly output: Output;
  /** The elements that have a bad shape or section, and why. */
  readonly faults: readonly (readonly [index: number, cause: string])[];
}

const TICK = 1024;

/** Visits the elements that have a formulation, calling `tick` now and then. */
export function visitAll<Output>(
  structure: Structure,
  visitor: Visitor<Output>,
  tick: (visited: number) => void,
): Outcome<Output> {
  const { kinds } = structure.elements;
  const faults: [number, string][] = [];
  let visited = 0;
  for (let index = 0; index < kinds.length; index++) {
    const { formulation } = kinds[index];
    if (!formulation || !visitor.takes(index)) continue;
    try {
      visitor.visit(new Placed(structure, index, formulation));
    } catch (error) {
      if (!(error instanceof ElementError)) throw error;
      faults.push([index, error.message]);
    }
    if (++visited % TICK === 0) tick(visited);
  }
  return { output: visitor.finish(), faults };
}

/** A copy that threads can read without each getting its own. */
export function shared(values: Float64Array): Float64Array {
  const copy = new Float64Array(new SharedArrayBuffer(values.byteLength));
  copy.set(values);
  return copy;
}
