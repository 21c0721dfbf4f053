import { filter } from '@strake/filter';
import { wholeDeckReader } from '../read.ts';

export default filter({
  name: 'parse',
  summary: 'Turn a deck into JSON Lines: one object for each statement, comment and card',
  description: [
    'Every tool that reads a deck reads these lines too, so jq can edit a model on its way.',
    'Only syntax is checked: a fragment whose references dangle is a deck too. A card that',
    'Strake does not know is given as {"card": NAME, "fields": [...]}. See docs/decks.md.',
  ].join('\n'),
  examples: [
    'strake parse fixtures/wing.bdf',
    `strake parse fixtures/wing.bdf | grep '"card":"GRID"'`,
    'strake parse fixtures/wing.bdf | strake reseq --report json',
  ],
  reads: wholeDeckReader,
  options: {},
  run: (deck) => ({ chunks: deck.jsonLines() }),
});
