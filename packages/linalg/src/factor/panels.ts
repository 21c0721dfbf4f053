/**
 * A front is stored as two lower trapezoids: its pivot columns, which become part of L, and the
 * square on its boundary, which is its update to the parent. Each is a run of panels. A panel is a
 * plain matrix of up to PANEL columns, from its first diagonal entry down.
 */
export const PANEL = 192;

export function panelCount(columns: number): number {
  return Math.ceil(columns / PANEL);
}

/** Where panel p starts in a trapezoid of `height` rows. */
export function panelOffset(height: number, p: number): number {
  return p * PANEL * (height - ((p - 1) * PANEL) / 2);
}

export function trapezoidSize(height: number, columns: number): number {
  const whole = Math.floor(columns / PANEL);
  return panelOffset(height, whole) + (columns - whole * PANEL) * (height - whole * PANEL);
}

/** Where the diagonal entry of a column lies in a trapezoid. */
export function diagonalOffset(height: number, column: number): number {
  const p = Math.floor(column / PANEL);
  return panelOffset(height, p) + (column - p * PANEL) * (height - p * PANEL + 1);
}
