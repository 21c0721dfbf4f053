import type { Input } from './input.ts';
import type { Log } from './log.ts';
import type { Options, ValuesOf } from './options.ts';
import type { Output } from './output.ts';

/** How tools read one format, with the options that go with reading it. */
export interface Reader<Data, O extends Options = Options> {
  /** For the help: `a deck, as NASTRAN text or JSON Lines`. */
  readonly what: string;
  readonly options: O;
  read(input: Input, options: ValuesOf<O>, log: Log): Data | Promise<Data>;
}

export interface Call<O extends Options> {
  readonly options: ValuesOf<O>;
  /** The operand before FILE, for a tool that declares one. */
  readonly subject: string | undefined;
  /** The path after `-o`, from whose ending a tool may take its format. */
  readonly outputPath: string | undefined;
  readonly log: Log;
}

/** A tool: one input in, one output out. `runFilter` supplies every convention around it. */
export interface Filter<Data = unknown, O extends Options = Options> {
  readonly name: string;
  readonly summary: string;
  /** More for the help, after the options. */
  readonly description?: string;
  /** Shell lines that run as they stand in a checkout. */
  readonly examples: readonly string[];
  /** An optional operand before FILE, as in `csv TABLE FILE`. */
  readonly subject?: {
    readonly name: string;
    readonly help: string;
    /** Tells a lone operand from a file name. */
    matches(operand: string): boolean;
  };
  readonly reads: Reader<Data>;
  /** The data of a call that needs no input, such as a shape from flags. Otherwise nothing. */
  withoutInput?(call: Call<O>): Data | undefined;
  /** Set when the output is always binary, so that a terminal is refused before the work. */
  readonly binary?: boolean;
  readonly options: O;
  run(data: Data, call: Call<O>): Output | Promise<Output>;
}

/** Declares a tool, and infers the types of its data and options. */
export function filter<Data, O extends Options>(tool: Filter<Data, O>): Filter<Data, O> {
  return tool;
}
