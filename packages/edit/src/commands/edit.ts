import { deckReader } from '@strake/deck';
import { choice, fileInput, filter, flag, numberOption, UsageError, valued } from '@strake/filter';
import { editDeck } from '../edit.ts';
import {
  numberingFlag,
  planeFlag,
  selectionFlag,
  turnsFlag,
  unitsFlag,
  vectorFlag,
} from '../flags.ts';

export default filter({
  name: 'edit',
  summary: 'Renumber, move, mirror, rescale, merge or cut down a deck; every reference follows',
  description: [
    'The edits apply in the order above, however the flags are ordered; pipe for any other.',
    'A card whose meaning is not known is refused by name. See docs/edit.md.',
  ].join('\n'),
  examples: [
    'strake edit --renumber grid=compact,element=+1000 fixtures/wing.bdf',
    'strake edit --units length=in:mm,force=lbf:N fixtures/wing.bdf | strake solve | strake info',
    'strake edit --mirror-copy y=0 --rotate x=5 fixtures/wing.bdf | strake check',
    'strake edit --extract card=CSHEAR,box=0,0,-9,99,60,19 fixtures/wing-box.bdf',
  ],
  reads: deckReader,
  options: {
    extract: valued(
      'KEY=LIST,...',
      'keep the elements that meet all of element=1-20,31, property=, grid=, card=CQUAD4 and box=X,Y,Z,X,Y,Z, with what they need',
      selectionFlag,
    ),
    units: valued(
      'QUANTITY=FROM:TO,...',
      'change length, force or mass, time and temperature: length=in:mm,force=lbf:N, or by factors',
      unitsFlag,
    ),
    mirror: valued('AXIS=AT', 'reflect in a plane, such as y=0', planeFlag),
    mirrorCopy: valued('AXIS=AT', 'add the reflection, joined on the plane', planeFlag),
    rotate: valued('AXIS=DEGREES,...', 'turn about the basic axes, one after another', turnsFlag),
    about: valued('X,Y,Z', 'the point to turn about (default: the origin)', vectorFlag),
    translate: valued('X,Y,Z', 'shift', vectorFlag),
    merge: valued('DECK', "add another deck's bulk data", fileInput),
    clash: choice(['refuse', 'offset'], 'what to do with its ids that clash (default: refuse)'),
    equivalence: numberOption('DISTANCE', 'join the grids that are this close', { least: 0 }),
    dropUnused: flag('drop what nothing names or selects'),
    renumberMap: valued('CSV', 'change ids by a table of old, new and perhaps space', fileInput),
    renumber: valued(
      '[SPACE=]HOW,...',
      'add +N or -N, number from N, or compact; a space is grid, element, property, material, system, load and so on',
      numberingFlag,
    ),
  },
  run(deck, { options, log }) {
    if (options.about && !options.rotate) throw new UsageError('--about needs --rotate');
    if (options.clash && !options.merge) throw new UsageError('--clash needs --merge');
    if (Object.values(options).every((value) => value === undefined || value === false))
      throw new UsageError('no edit is asked for');
    return { chunks: [editDeck(deck, options, log)] };
  },
});
