import { boardOf } from '@/game/record';
import { rulesOf } from '@/game/rule-sets';
import type { Rules } from '@/game/rules';
import { isSame } from '@/utils/same';
import { boardAt, type Place } from './positions';
import type { Step } from './timeline';

/**
 * How many passes and swaps in a row led to the player's turn at the last of these steps. Only turns that are known
 * count, and a run that should have ended the game shows that the record is wrong.
 */
export function scorelessTurnsAfter({ scoreless }: Rules, steps: readonly Pick<Step, 'turns' | 'isWhole'>[]): number {
  const turns = steps.slice(steps.findLastIndex(({ isWhole }) => !isWhole) + 1).flatMap((step) => step.turns);
  if (turns.at(-1)?.by !== 'opponent') return 0;
  const count = turns.length - 1 - turns.findLastIndex(({ action }) => action.kind === 'play');
  return count < (scoreless?.turns ?? 0) ? count : 0;
}

/** The same for a position of a game. Until a turn has been seen since a file's last, the file's own turns count. */
export function scorelessTurnsAt({ game, index }: Place, timeline: readonly Step[]): number {
  const { imported } = game;
  const isEndOfFile = imported && timeline[index].turns.length === 0 && isSame(boardAt(game, index), boardOf(imported));
  const steps = isEndOfFile
    ? imported.entries.map((entry) => ({ turns: entry.kind === 'turn' ? [entry] : [], isWhole: entry.kind === 'turn' }))
    : timeline.slice(0, index + 1);
  return scorelessTurnsAfter(rulesOf(game), steps);
}
