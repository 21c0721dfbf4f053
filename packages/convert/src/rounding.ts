import { type CardObject, fieldsOf, type FieldWidth, roundedToFit, writeCard } from '@strake/deck';
import type { Log } from '@strake/filter';

/** Watches the cards that are written, to tell how much their fields cost. */
export class Rounding {
  private worst: { error: number; text: string } | undefined;
  private count = 0;

  constructor(private readonly width: FieldWidth | undefined) {}

  see(card: CardObject): void {
    const { width } = this;
    if (!width || width === 'free') return;
    const { name, data } = fieldsOf(card);
    const reals = data.flatMap((datum) => (datum && typeof datum === 'object' ? [datum.real] : []));
    if (reals.every((real) => roundedToFit(real, width === 'small' ? 8 : 16) === real)) return;
    // A card whose ids are too long takes a wider form.
    const [line] = writeCard(card, width);
    if (line.includes(',')) return;
    for (const real of reals) {
      const rounded = roundedToFit(real, line.includes('*') ? 16 : 8);
      if (rounded === real) continue;
      const error = Math.abs(rounded / real - 1);
      this.count++;
      if (error > (this.worst?.error ?? -1))
        this.worst = { error, text: `${real} to ${rounded} on ${name} ${data[0] ?? ''}`.trim() };
    }
  }

  report(log: Log): void {
    if (!this.worst) return;
    const { error, text } = this.worst;
    log.note(
      `reals rounded to fit ${this.width} field: ${this.count}; the worst, by ${error.toExponential(1)} of itself, is ${text}`,
    );
  }
}
