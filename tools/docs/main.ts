/** Writes the generated pages of docs/. With --check, fails if the card reference is out of date. */
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { cardsPage } from './cards.ts';
import { verificationPage } from './verification.ts';

async function formatted(filepath: string, text: string): Promise<string> {
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}

const [CARDS, VERIFICATION] = ['docs/cards.md', 'docs/verification.md'];
const cards = await formatted(CARDS, cardsPage());
if (!process.argv.includes('--check')) {
  writeFileSync(CARDS, cards);
  writeFileSync(VERIFICATION, await formatted(VERIFICATION, await verificationPage()));
} else if (readFileSync(CARDS, 'utf8') !== cards) {
  console.error(`${CARDS} is out of date: run npm run docs`);
  process.exitCode = 1;
}
