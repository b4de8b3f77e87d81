// What is advised at the last two scoreless turns. Equity values a swap or a pass by the turns that follow it, and here
// there may be none.

import { endingByPass, type ScorelessEnding } from '@/game/last-scoreless-turn';
import type { Action } from '@/game/move';
import type { Prospect } from '@/game/win-chance';
import type { AdviceQuery, Suggestion } from '@/protocol/advice';

type Turn = Pick<AdviceQuery, 'position' | 'scorelessTurns'>;

const PASS: Action = { kind: 'pass' };

const isSureWin = (ending: ScorelessEnding | undefined): ending is ScorelessEnding =>
  ending?.outcome === 'win' && ending.isSure;

/** Where the racks count and may turn the result, their value is only known to about this many points. */
const RACKS_DEVIATION = 5;

const prospectOf = ({ gain, outcome }: ScorelessEnding): Prospect => ({
  gain,
  deviation: outcome === 'unknown' ? RACKS_DEVIATION : 0,
});

/** Whether a swap or a pass would end the game, or let the opponent end it. */
export const isScorelessEndNear = ({ position, scorelessTurns = 0 }: Turn): boolean =>
  endingByPass(position, scorelessTurns + 1) !== undefined;

/** The opponent's pass changes neither rack, so the game ends as it would if this turn were the last. */
const letsOpponentWin = ({ position, scorelessTurns = 0 }: Turn, action: Action): boolean =>
  endingByPass(position, scorelessTurns + 1, action)?.outcome === 'loss';

/** The pass, where it is sure to win the game. Its equity is what the ending gains, which may be less than a play's. */
export function winningPass({ position, scorelessTurns }: Turn): Suggestion | undefined {
  const ending = endingByPass(position, scorelessTurns);
  if (!isSureWin(ending)) return undefined;
  const parts = { equity: ending.gain, keptValue: ending.gain, boardValue: 0, prospect: prospectOf(ending) };
  return { action: PASS, ...parts, doubtfulWords: [], rareWords: [] };
}

/**
 * Leaves out each turn that would end the game and is not sure to win it, and each that lets the opponent win by passing,
 * unless nothing else is left.
 */
export function withoutUnwonEndings(asked: Turn, turns: readonly Suggestion[]): readonly Suggestion[] {
  const { position, scorelessTurns } = asked;
  const endings = turns.map(({ action }) => endingByPass(position, scorelessTurns, action));
  const valued = turns.map((turn, index) =>
    endings[index]?.isSure ? { ...turn, prospect: prospectOf(endings[index]) } : turn,
  );
  const safe = valued.filter(({ action }, index) =>
    endings[index] ? isSureWin(endings[index]) : !letsOpponentWin(asked, action),
  );
  return safe.length > 0 ? safe : valued;
}
