/** How tools put results into words for people. */

const LONGEST_LIST = 12;

/** To so many significant digits, with an exponent only where that is easier to read. */
export function rounded(value: number, digits = 6): string {
  const short = Number(value.toPrecision(digits));
  const size = Math.abs(short);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e6);
  return isPlain ? String(short) : short.toExponential().replace('e+', 'e');
}

/** `1, 2, 3`; a long list shows its two ends. */
export function listed(items: readonly (string | number)[]): string {
  if (items.length <= LONGEST_LIST) return items.join(', ');
  return `${items.slice(0, LONGEST_LIST - 2).join(', ')}, ..., ${items.at(-1)}`;
}

/** A deck's text on one line, without the characters that drive a terminal or that XML forbids. */
export function plainText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .trim();
}
