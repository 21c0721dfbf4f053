import { Fault, memoryInput } from '@strake/filter';
import type { Deck } from './deck.ts';
import { readDeck, type ReadOptions } from './read.ts';

export function read(text: string | Uint8Array, options?: ReadOptions): Deck {
  return readDeck(memoryInput('a.bdf', text), options);
}

export function json(deck: Deck): string {
  return [...deck.jsonLines()].join('');
}

/** The cards in their JSON form, without their places. */
export function cardsOf(text: string | Uint8Array, options?: ReadOptions): object[] {
  const lines = json(read(text, options)).split('\n');
  return lines
    .filter((line) => line.startsWith('{"card"'))
    .map((line) => JSON.parse(line, (key, value) => (key === 'at' ? undefined : value)));
}

/** The messages with which reading fails, one to a line. */
export function faultOf(text: string | Uint8Array): string {
  try {
    read(text);
  } catch (error) {
    if (error instanceof Fault) return error.message;
    throw error;
  }
  return '';
}

/** A small-field line. */
export function columns(...fields: (string | number)[]): string {
  return `${fields.map((field) => String(field).padEnd(8)).join('')}\n`;
}
