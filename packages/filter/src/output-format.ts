import { extname } from 'node:path';
import { UsageError } from './fault.ts';

/** The format that `--format` names, or else the ending of `-o FILE`, or else the first. */
export function outputFormat<Format extends string>(
  formats: readonly Format[],
  named: Format | undefined,
  path = '',
): Format {
  const ending = extname(path).slice(1).toLowerCase();
  const format = named ?? (ending ? formats.find((known) => known === ending) : formats[0]);
  if (format) return format;
  const endings = formats.map((known) => `.${known}`).join(', ');
  throw new UsageError(
    `cannot write .${ending}: end the name in one of ${endings}, or give --format`,
  );
}
