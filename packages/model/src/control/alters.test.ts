import { readDeck } from '@strake/deck';
import { memoryInput } from '@strake/filter';
import { expect, test } from 'vitest';
import { printingAlters } from './alters.ts';

const isPassedOver = (lines) => {
  const text = `SOL 1\n${lines.replaceAll('; ', '\n')}\nENDALTER\nCEND\nBEGIN BULK\nGRID,1\n`;
  return printingAlters(readDeck(memoryInput('deck', text)).executive.statements).length > 0;
};

test.each([
  ['ALTER 50; MATPRN KGG,,,,// $', true],
  ['ALTER 50; TABPT GPL,,,,// $; ALTER 90; MATGPR GPL,USET,SIL,KAA//C,N,A $; JUMP FINIS', true],
  ['ALTER 50,52; MATPRN KGG,,,,// $', false],
  ['ALTER 50; MATPRN KGG,,,,// $; ADD KGG,K2/KGX $', false],
  ['ALTER 50; MATPRN KGG,,,,/KGX/ $', false],
  ['ALTER 50; JUMP LBL4 $', false],
])('whether "%s" only prints: %s', (lines, expected) => expect(isPassedOver(lines)).toBe(expected));
