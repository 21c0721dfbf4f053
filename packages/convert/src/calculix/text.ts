/** CalculiX reads 20 characters of a number, and 16 numbers of a line. */
const WIDEST = 20;
const MOST_CELLS = 16;

export function real(value: number): string {
  let text = String(value);
  for (let decimals = 14; text.length > WIDEST; decimals--) text = value.toExponential(decimals);
  return /[.e]/.test(text) ? text : `${text}.`;
}

export function reals(...values: readonly number[]): string {
  return values.map(real).join(', ');
}

/** A final comma continues the list. */
export function idLines(ids: readonly number[]): string {
  const lines = [];
  for (let k = 0; k < ids.length; k += MOST_CELLS)
    lines.push(ids.slice(k, k + MOST_CELLS).join(','));
  return lines.join(',\n');
}
