import { expect, test } from 'vitest';
import { read } from '../testing.ts';
import { effectOf, readAlters } from './alters.ts';

const effects = (lines) => {
  const text = `SOL 1\n${lines.replaceAll('; ', '\n')}\nENDALTER\nCEND\nBEGIN BULK\nGRID,1\n`;
  return readAlters(read(text).executive.statements).flatMap((alter) => effectOf(alter) ?? []);
};

test.each([
  'ALTER 50; MATPRN KGG,,,,// $',
  'ALTER 50; TABPT GPL,,,,// $; ALTER 90; MATGPR GPL,USET,SIL,KAA//C,N,A $; JUMP FINIS',
  'ALTER 50; MATGPR GPL,USET,; SIL,KAA/; /C,N,A $ a remark, with a /; EXIT $',
  'ALTER 50; OFP OQG1,,,,, //S,N,CARDNO $; MATPRN, KGG//; CHKPNT KGG',
])('"%s" only prints', (lines) => expect(effects(lines)).toEqual([]));

test.each([
  ['ALTER 50,52; MATPRN KGG,,,,// $', "it replaces steps of NASTRAN's own program"],
  ['ALTER 50; MATPRN KGG,,,,//; ADD KGG,K2/; KGX $; EQUIV KGX,KGG', 'it calls ADD, EQUIV'],
  ['ALTER 50; MATPRN KGG,,,,/KGX/ $', 'it calls MATPRN'],
  ['ALTER 50; JUMP LBL4 $', 'it calls JUMP'],
  ['ALTER 1; INPUT, ,,,,/,G2,,,/C,N,5 $', 'it calls INPUT'],
])('"%s" does more: %s', (lines, effect) => expect(effects(lines)).toEqual([effect]));
