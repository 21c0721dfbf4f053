import { type Deck, problemAt } from '@strake/deck';
import type { Log } from '@strake/filter';
import type { Settings } from './resequence.ts';

/** The settings for a keyword's operands, or nothing when the line is only a comment. */
type Reading = (operands: readonly string[], earlier: Settings) => Settings | undefined;

function spelled<T>(word: string, meanings: Readonly<Record<string, T>>): T | undefined {
  return Object.entries(meanings).find(([full]) => word.length >= 2 && full.startsWith(word))?.[1];
}

function oneOf(meanings: Readonly<Record<string, Settings>>): Reading {
  return (operands) => (operands.length === 1 ? spelled(operands[0], meanings) : undefined);
}

function numbers(most: number, read: (values: number[], earlier: Settings) => Settings): Reading {
  return (operands, earlier) =>
    operands.length <= most && operands.every((text) => /^\d{1,9}$/.test(text))
      ? read(operands.map(Number), earlier)
      : undefined;
}

/** What ruled BANDIT's memory, printer and punch. */
const NO_EFFECT: Settings = {};

const KEYWORDS: Readonly<Record<string, Reading>> = {
  SEQUENCE: oneOf({ NO: { sequence: false }, YES: { sequence: true } }),
  CRITERION: oneOf({
    BANDWIDTH: { criterion: 'bandwidth' },
    PROFILE: { criterion: 'profile' },
    WAVEFRONT: { criterion: 'wavefront' },
    RMS: { criterion: 'rms' },
  }),
  METHOD: oneOf({
    CM: { methods: ['cm'] },
    GPS: { methods: ['gps'] },
    BOTH: { methods: ['cm', 'gps'] },
    SLOAN: { methods: ['sloan'] },
  }),
  MPC: oneOf({ NO: { constraints: undefined }, YES: { constraints: 'all' } }),
  IGNORE: numbers(Infinity, (ids, { ignore = [] }) => ({ ignore: [...ignore, ...ids] })),
  START: numbers(Infinity, (ids, { start = [] }) => ({ start: [...start, ...ids] })),
  DEGREE: numbers(1, ([degree]) => ({ degree })),
  ADD: numbers(1, ([add]) => ({ add })),
  APPEND: ([name, ...rest], earlier) => {
    const read = numbers(2, ([count, field]) => ({
      append: { ...earlier.append, [name]: [field, count] },
    }));
    return rest.length === 2 && Number(rest[1]) >= 2 ? read(rest, earlier) : undefined;
  },
  PUNCH: oneOf({ NONE: NO_EFFECT, SEQGP: NO_EFFECT, ALL: NO_EFFECT }),
  PRINT: oneOf({ MIN: NO_EFFECT, MAX: NO_EFFECT }),
  TABLE: oneOf({ NO: NO_EFFECT, YES: NO_EFFECT }),
  SPRING: oneOf({ NO: NO_EFFECT, YES: NO_EFFECT }),
  GRID: numbers(1, () => NO_EFFECT),
};

/**
 * BANDIT's `$KEYWORD VALUE` lines before the bulk data. The keyword starts in column 2, and may be
 * cut to two letters. The whole line must fit, so that `$METHOD OF SOLUTION` stays a comment.
 */
export function commentSettings(deck: Deck, log: Log): Settings {
  let settings: Settings = {};
  for (const comment of deck.comments()) {
    if (comment.section === 'bulk' || !/^\$\w/.test(comment.text)) continue;
    const text = comment.text.slice(1, 72).trim().toUpperCase();
    const [keyword, ...operands] = text.split(/[\s,]+/).filter(Boolean);
    const found =
      operands.length > 0 ? spelled(keyword, KEYWORDS)?.(operands, settings) : undefined;
    if (!found) continue;
    log.note(
      problemAt(
        { ...comment, line: '' },
        `$${text} ${found === NO_EFFECT ? 'has no effect here' : 'is taken as an option'}`,
      ),
    );
    settings = { ...settings, ...found };
  }
  return settings;
}
