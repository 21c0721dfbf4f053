import { DECLARATIONS } from '../declarations.ts';
import type { Problems } from '../problems.ts';
import type { Item } from './items.ts';
import { EXECUTIVE_KEYWORDS, SUBCASE_KINDS, TITLES } from './keywords.ts';
import { executiveWords, leadingKeyword, parseCase, parseExecutive } from './statements.ts';
import type { Section } from './types.ts';

/** A name that fills field 1 of a card, or the mark of a continuation or a generator. */
const CARD_START =
  /^(?: {0,7}([A-Z][A-Z0-9]{0,7}|\/) *\*?(?:[\t,]| *$)|(?=([A-Z][A-Z0-9]{0,7})).{8}(?<=^\2 *\*? *)|[+*=])/i;
const PACKET = /^(OUTPUT\s*\(\s*(PLOT|XY|POST|CARDS)|SETS\s+DEF)/i;
const ALSO_IN_PACKETS = [...TITLES, 'SET', 'PLOTID', 'LINE', 'MAXLINES'];
const BEGINS_DMAP = /^(M?ALTER|COMPILE|SUBDMAP|BEGIN|XDMAP|INSERT|DELETE)$/;
const OUTSIDE_DMAP = /^(M?ALTER|ENDALTER|COMPILE|INSERT|DELETE|CEND|SOL|APP|TIME|DIAG)$/;
const CONTINUES_LIST = /^([-+.\d]|(THRU|EXCEPT|BY)\b)/i;

/** The line without a sequence number in columns 73 to 80. */
export function withoutSequenceNumber(line: string): string {
  const text = line.trimEnd();
  const isNumbered =
    text.length === 80 && /^( [A-Z ]*\d+|.(?=[A-Z0])[A-Z]*\d{3,})$/i.test(text.slice(71));
  return isNumbered ? text.slice(0, 72).trimEnd() : text;
}

function sectionBegunBy(text: string): Section {
  const { keyword } = parseExecutive(text.trim());
  if (EXECUTIVE_KEYWORDS.includes(keyword)) return 'executive';
  const known = leadingKeyword(text);
  const isCard = CARD_START.test(text);
  if (known && (!isCard || text.includes('=') || SUBCASE_KINDS.includes(known))) return 'case';
  return isCard || DECLARATIONS.has(/\w*/.exec(text)?.[0].toUpperCase() ?? '')
    ? 'bulk'
    : 'executive';
}

/** Whether a line can only be a card, so that the bulk data has begun without saying so. */
function isPlainlyCard(text: string): boolean {
  const [, name = '', rest] = /^([A-Z][A-Z0-9]*)(.*)$/is.exec(text) ?? [];
  const isDeclared = DECLARATIONS.has(name.toUpperCase()) && name.toUpperCase() !== 'PARAM';
  return isDeclared && !rest.includes('=') && /\d[\s,]+[-+.\d]/.test(rest);
}

/** What would change the analysis or its results is never lost in a plot packet. */
function endsPacket(keyword: string, text: string): boolean {
  if (keyword === 'PARAM' || SUBCASE_KINDS.includes(keyword)) return true;
  return keyword !== '' && !ALSO_IN_PACKETS.includes(keyword) && /^\w+\s*(\(.*\))?\s*=/.test(text);
}

/** Reads the lines before the bulk data, and knows which section it is in. */
export class ControlLines {
  /** Absent until the first line that is not a comment. */
  section: Section | undefined;
  /** A statement that the next line may continue. */
  private open: { line: number; text: string; type: 'executive' | 'case' } | undefined;
  /** What the executive lines are, within a DMAP program or a restart dictionary. */
  private block: 'DMAP' | 'DICTIONARY' | undefined;
  private executiveLine = 0;
  cendLine: number | undefined;

  constructor(
    private readonly items: Item[],
    private readonly problems: Problems,
    private readonly spans: Map<number, number>,
  ) {}

  /** Ends the open statement. */
  flush(): void {
    if (!this.open) return;
    const { line, text, type } = this.open;
    const words = type === 'case' ? parseCase(text.replace(/,$/, '')) : parseExecutive(text);
    if (words?.keyword) this.items.push({ line, type, words });
    else
      this.problems.add(
        line,
        `this is not ${type === 'case' ? 'a case control' : 'an executive'} statement`,
      );
    this.open = undefined;
  }

  /** Leaves the sections before the bulk data. */
  leave(next: 'bulk' | 'trailer'): void {
    this.flush();
    if (this.section === 'executive') {
      const message =
        'this is not a card, nor does a CEND follow to make it an executive statement';
      const isKnown = this.items.some(
        (item) => item.type === 'executive' && EXECUTIVE_KEYWORDS.includes(item.words.keyword),
      );
      this.problems.add(
        this.executiveLine,
        isKnown ? 'the executive section has no CEND' : message,
      );
    }
    this.section = next;
  }

  /** Returns false when the line is the first card of the bulk data, and still to be read. */
  read(written: string, line: number): boolean {
    const text = withoutSequenceNumber(written);
    if (text.trim() === '') return true;
    if (!this.section) [this.section, this.executiveLine] = [sectionBegunBy(text), line];
    if (this.section === 'case' && isPlainlyCard(text)) this.leave('bulk');
    if (this.section === 'bulk') return false;
    if (this.section === 'executive') this.executive(text.trim(), line);
    else this.caseControl(text.trim(), line);
    return true;
  }

  private withoutComment(text: string, line: number): string {
    const dollar = text.indexOf('$');
    if (dollar < 0) return text;
    this.items.push({
      line,
      type: 'comment',
      text: ` ${text.slice(dollar)}`,
      section: this.section ?? 'executive',
    });
    return text.slice(0, dollar).trimEnd();
  }

  private executive(text: string, line: number): void {
    const { keyword } = parseExecutive(text);
    if (this.block === 'DMAP' ? OUTSIDE_DMAP.test(keyword) : !/^\d/.test(text))
      this.block = undefined;
    if (this.open?.text.endsWith(',') && !this.block && !OUTSIDE_DMAP.test(keyword)) {
      this.open.text += this.withoutComment(text, line);
      this.spans.set(this.open.line, line);
      return;
    }
    this.flush();
    if (this.block) {
      this.items.push({ line, type: 'executive', words: executiveWords(this.block, text) });
      if (keyword === 'END') this.block = undefined;
    } else if (keyword === 'CEND') [this.section, this.cendLine] = ['case', line];
    else {
      this.open = { line, text: this.withoutComment(text, line), type: 'executive' };
      if (BEGINS_DMAP.test(keyword)) this.block = 'DMAP';
      if (keyword === 'RESTART') this.block = 'DICTIONARY';
    }
  }

  private caseControl(text: string, line: number): void {
    const keyword = leadingKeyword(text) ?? '';
    if (/^SUBSTRUCTURE\b/i.test(text)) this.section = 'substructure';
    else if (PACKET.test(text)) this.section = 'plot';
    else if (this.section === 'plot' && endsPacket(keyword, text)) this.section = 'case';
    if (this.section === 'plot' || this.section === 'substructure') {
      this.flush();
      this.items.push({ line, type: this.section, text });
      if (/^ENDSUBS/i.test(text)) this.section = 'case';
    } else if (TITLES.includes(keyword)) {
      this.flush();
      this.items.push({
        line,
        type: 'case',
        words: parseCase(text) ?? executiveWords(keyword, ''),
      });
    } else if (this.open && this.continues(this.open.text, text)) {
      this.open.text += ` ${this.withoutComment(text, line)}`;
      this.spans.set(this.open.line, line);
    } else {
      this.flush();
      this.open = { line, text: this.withoutComment(text, line), type: 'case' };
    }
  }

  /** A final comma continues a statement, unless it is a stray one before the next. */
  private continues(open: string, text: string): boolean {
    if (/^(SET|SUBSEQ|SYMSEQ)/i.test(open) && CONTINUES_LIST.test(text)) return true;
    const isInBrackets = open.lastIndexOf('(') > open.lastIndexOf(')');
    return open.endsWith(',') && (isInBrackets || !leadingKeyword(text));
  }
}
