import { type Deck, deckReader, problemAt, SEQGP, writeCard } from '@strake/deck';
import {
  choice,
  filter,
  flag,
  numberOption,
  type Option,
  UsageError,
  valued,
} from '@strake/filter';
import { commentSettings } from '../comments.ts';
import { CONSTRAINTS } from '../connections.ts';
import { CRITERIA, type Criterion } from '../measures.ts';
import { METHODS } from '../narrowest.ts';
import { resequence, type Sequence, sequenceCards, type Settings } from '../resequence.ts';

const METHOD_CHOICES = {
  cm: ['cm'],
  gps: ['gps'],
  sloan: ['sloan'],
  both: ['cm', 'gps'],
  all: METHODS,
} as const;

function pointList(help: string): Option<number[] | undefined> {
  return valued('ID,...', help, (text) => {
    if (!/^\d+(,\d+)*$/.test(text))
      throw new UsageError(`'${text}' is not a list of ids, such as 7,12`);
    return text.split(',').map(Number);
  });
}

function summary({ points, before, after, winners }: Sequence): string {
  const changes = Object.values(CRITERIA).map((key) => {
    const [from, to] = [before, after].map((measures) => Number(measures[key].toFixed(3)));
    return `${key.replace('_', ' ')} ${from} -> ${to}`;
  });
  return `${points.length} points, by ${winners.join(' and ') || "the deck's own order"}: ${changes.join(', ')}`;
}

function* seqgpLines({ form }: Deck, cards: ReturnType<typeof sequenceCards>): Generator<string> {
  for (const card of cards)
    yield `${form === 'json' ? JSON.stringify(card) : writeCard(card).join('\n')}\n`;
}

export default filter({
  name: 'reseq',
  summary: 'Order grid points to narrow the stiffness matrix, and write the deck with SEQGP cards',
  description: [
    'The deck goes out in the form in which it came, with its old SEQGP cards replaced. The order',
    "is never worse than the deck's own by the criterion. BANDIT's option comments, such as",
    '$CRITERION BAND, are obeyed; flags override them. See docs/reseq.md.',
    '',
    'The methods are Cuthill-McKee, Gibbs-Poole-Stockmeyer and Sloan; both means the first two.',
    'Rigid elements connect points by default, except in a COSMIC deck; all adds the MPCs.',
  ].join('\n'),
  examples: [
    'strake reseq fixtures/wing.bdf',
    'strake parse fixtures/wing.bdf | strake reseq --criterion bandwidth --report json',
    'strake reseq --only-seqgp --method gps fixtures/wing.bdf',
  ],
  reads: deckReader,
  options: {
    criterion: choice(Object.keys(CRITERIA) as Criterion[], 'what to reduce (default: rms)'),
    method: choice(
      Object.keys(METHOD_CHOICES) as (keyof typeof METHOD_CHOICES)[],
      'what to try (default: all)',
    ),
    constraints: choice(CONSTRAINTS, 'which constraints connect points'),
    ignore: pointList('leave these out, and number them last'),
    degree: numberOption('N', 'ignore points of over N neighbours', {
      whole: true,
      least: 0,
    }),
    start: pointList('start Cuthill-McKee from these points'),
    add: numberOption('N', 'add N to each sequence number', { whole: true, least: 0, most: 1e9 }),
    onlySeqgp: flag('write the SEQGP cards without the deck'),
    report: choice(['json'], 'write the measures, not the deck'),
  },
  run(deck, { options, log }) {
    const { criterion, method, constraints, ignore, degree, start, add } = options;
    const flags: Settings = {
      criterion,
      methods: method && METHOD_CHOICES[method],
      constraints,
      ignore,
      degree,
      start,
      add,
    };
    const given = Object.entries(flags).filter(([, value]) => value !== undefined);
    const asked = criterion || method ? { sequence: true } : {};
    const settings: Settings = {
      ...commentSettings(deck, log),
      ...Object.fromEntries(given),
      ...asked,
    };

    const sequence = resequence(deck, settings, log);
    const { before, after, points } = sequence;
    if (options.report) return { chunks: [`${JSON.stringify({ before, after })}\n`] };
    log.note(summary(sequence));
    const rings = deck.kinds.get('AXIC') ?? deck.kinds.get('AXIF');
    if (rings)
      log.warn(problemAt(rings, 'SEQGP numbers each ring, not the points of its harmonics'));
    const keeps = settings.sequence === false;
    const cards = sequenceCards(keeps ? [] : points, settings.add);
    if (options.onlySeqgp) return { chunks: seqgpLines(deck, cards) };
    return { chunks: deck.rewrite(keeps ? {} : { drop: [SEQGP.name], add: cards }) };
  },
});
