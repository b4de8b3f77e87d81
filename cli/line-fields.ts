/** Reads a line's optional count of the passes and swaps that came just before its position. */
export function scorelessTurnsOf({ scorelessTurns = 0 }: Readonly<Record<string, unknown>>): number {
  if (scorelessTurns === 0 || scorelessTurns === 1 || scorelessTurns === 2) return scorelessTurns;
  throw new Error('scorelessTurns must be 0, 1 or 2.');
}
