/** Numbers as spreadsheets write them, in a file whose decimal mark is still to be found. */

export type Mark = '.' | ',';

const NAMES = { '.': 'point', ',': 'comma' };
const EXPONENT = '(?:[ed][+-]?\\d+)?';

function pattern(mark: Mark): RegExp {
  const groups = `[1-9]\\d{0,2}(?:[${other(mark)} '’]\\d{3})+`;
  return new RegExp(
    `^[+-]?(?:(?:\\d+|${groups})(?:[${mark}]\\d*)?|[${mark}]\\d+)${EXPONENT}$`,
    'i',
  );
}

function other(mark: Mark): Mark {
  return mark === '.' ? ',' : '.';
}

const PATTERNS = { '.': pattern('.'), ',': pattern(',') };

function tidy(cell: string): string {
  return cell.replace(/\s/g, ' ').replaceAll('\u2212', '-');
}

/** The marks with which the text is a number: both for `12` and for `1,234`. */
function marksOf(text: string): Mark[] {
  return (['.', ','] as const).filter((mark) => PATTERNS[mark].test(text));
}

function valueWith(mark: Mark, text: string): number {
  const digits = text.replaceAll(other(mark), '').replace(/[ '’]/g, '');
  return Number(digits.replace(',', '.').replace(/d/i, 'e'));
}

export function isNumber(cell: string): boolean {
  return marksOf(tidy(cell)).length > 0;
}

/** What the numbers of one file show about how they are written. */
export class Notation {
  /** The first cell that can have only one decimal mark. */
  private sign: { mark: Mark; cell: string } | undefined;
  /** Whether some cell can only be read with its thousands set apart. */
  private isGrouped = false;

  /** Where commas part the cells, or nothing does, a point is a decimal point unless shown not. */
  constructor(
    cells: Iterable<string>,
    private readonly presumesPoint: boolean,
  ) {
    for (const cell of cells) {
      if (this.sign && !cell.includes(other(this.sign.mark))) continue;
      const marks = marksOf(tidy(cell));
      if (marks.length !== 1) continue;
      this.sign ??= { mark: marks[0], cell };
      this.isGrouped ||= marks[0] === this.sign.mark && cell.includes(other(marks[0]));
    }
  }

  /** The value of a cell, or the reason that it has none. */
  read(cell: string): number | string {
    const text = tidy(cell);
    const marks = marksOf(text);
    if (marks.length === 0) return `'${cell}' is not a number`;
    const mark = this.sign?.mark ?? '.';
    if (this.sign && !marks.includes(mark)) {
      return `'${cell}' has a decimal ${NAMES[other(mark)]}, but '${this.sign.cell}' has a decimal ${NAMES[mark]}: use one of them throughout`;
    }
    const [value, rival] = [valueWith(mark, text), valueWith(other(mark), text)];
    if (marks.length === 2 && /[.,]/.test(text) && !this.settles(text)) {
      const [small, large] = Math.abs(value) < Math.abs(rival) ? [value, rival] : [rival, value];
      return `'${cell}' is ambiguous: its ${NAMES[text.includes(',') ? ',' : '.']} may mark decimals (${small}) or thousands (${large}); write ${cell}0 or ${large}`;
    }
    return Number.isFinite(value) ? value : `'${cell}' is too large`;
  }

  /** Whether the rest of the file tells what the one mark of `1,234` or `1.234` is. */
  private settles(text: string): boolean {
    if (!this.sign) return this.presumesPoint && text.includes('.');
    return text.includes(this.sign.mark) || this.isGrouped;
  }
}
