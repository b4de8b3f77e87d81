// What is advised at the last scoreless turn. Equity values a swap or a pass by the turns that follow it, and here there
// would be none.

import { endingByPass, type ScorelessEnding } from '@/game/last-scoreless-turn';
import type { Action } from '@/game/move';
import type { AdviceQuery, Suggestion } from '@/protocol/advice';

type Turn = Pick<AdviceQuery, 'position' | 'scorelessTurns'>;

const PASS: Action = { kind: 'pass' };

const isSureWin = (ending: ScorelessEnding | undefined): ending is ScorelessEnding =>
  ending?.outcome === 'win' && ending.isSure;

/** The pass, where it is sure to win the game. Its equity is what the ending gains, which may be less than a play's. */
export function winningPass({ position, scorelessTurns }: Turn): Suggestion | undefined {
  const ending = endingByPass(position, scorelessTurns);
  if (!isSureWin(ending)) return undefined;
  return { action: PASS, equity: ending.gain, keptValue: ending.gain, boardValue: 0, doubtfulWords: [], rareWords: [] };
}

/** Leaves out each turn that would end the game and is not sure to win it, unless nothing else is left. */
export function withoutUnwonEndings(
  { position, scorelessTurns }: Turn,
  turns: readonly Suggestion[],
): readonly Suggestion[] {
  const safe = turns.filter(({ action }) => {
    const ending = endingByPass(position, scorelessTurns, action);
    return !ending || isSureWin(ending);
  });
  return safe.length > 0 ? safe : turns;
}
