import type { Rules } from '@/game/rules';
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
