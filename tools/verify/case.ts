/** A problem with an answer from outside: theory, or a published table. */
export interface Case {
  readonly name: string;
  /** The model, and where the reference values come from. */
  readonly source: string;
  run(): Promise<Check[]>;
}

export interface Check {
  readonly quantity: string;
  readonly reference: number;
  readonly computed: number;
  /** On the relative error; where the reference is zero, on the value itself. */
  readonly limit: number;
}

export function check(quantity: string, reference: number, computed: number, limit: number): Check {
  return { quantity, reference, computed, limit };
}

export function errorOf({ reference, computed }: Check): number {
  return Math.abs(reference === 0 ? computed : computed / reference - 1);
}

/** The limit for an answer that the element should give exactly. */
export const EXACT = 1e-9;
