import type { Contents } from './contents.ts';
import type { Edit } from './deck.ts';
import { writeCard } from './text/write.ts';

function* addedLines({ form, reachesBulk }: Contents, { add = [] }: Edit): Generator<string> {
  let needsHeading = form === 'text' && !reachesBulk;
  for (const object of add) {
    if (needsHeading) yield 'BEGIN BULK';
    needsHeading = false;
    yield* form === 'json' ? [JSON.stringify(object)] : writeCard(object);
  }
}

/** The lines as they came, less the dropped cards. An INCLUDE becomes a comment over its file. */
export function* rewrite(contents: Contents, edit: Edit): Generator<Uint8Array | string> {
  const { source, store, spans, endLine = source.length } = contents;
  const changes = new Map<number, 'drop' | 'comment' | 'add'>([[endLine, 'add']]);
  for (const line of contents.includeLines) changes.set(line, 'comment');
  for (const name of edit.drop ?? []) {
    for (const card of store.kinds.get(name)?.cards.view() ?? []) {
      for (const row of store.rowsOf(card)) changes.set(store.lines.data[row], 'drop');
    }
  }
  const { newline } = source;
  let next = 0;
  for (const [line, change] of [...changes].sort(([a], [b]) => a - b)) {
    yield* source.copy(next, line);
    next = change === 'drop' ? (spans.get(line) ?? line) + 1 : line;
    if (change === 'comment') yield '$ ';
    if (change === 'add') for (const text of addedLines(contents, edit)) yield text + newline;
  }
  yield* source.copy(next, source.length);
}
