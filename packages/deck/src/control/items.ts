import type { Words } from './statements.ts';
import type { Section } from './types.ts';

/** Anything in a deck that is not a card, with the source line on which it starts. */
export type Item = { readonly line: number } & (
  | { readonly type: 'executive' | 'case'; readonly words: Words }
  | { readonly type: 'substructure' | 'plot' | 'trailer'; readonly text: string }
  | { readonly type: 'comment'; readonly text: string; readonly section: Section }
);
