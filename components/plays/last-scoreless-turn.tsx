import type { JSX } from 'preact';
import { endingByPass, type ScorelessEnding } from '@/game/last-scoreless-turn';
import { rulesOf } from '@/game/rule-sets';
import type { Situation } from '@/session/situation';
import { Callout } from '../common/callout';

/** Where each player loses their own rack, a swap ends the game too, but need not end it as a pass would. */
function titleOf({ outcome, isSure }: ScorelessEnding, losesOwnRack: boolean): string {
  if (!isSure) return `A pass or a swap now may ${outcome === 'loss' ? 'lose' : 'end'} the game.`;
  if (outcome === 'win') return 'Pass now, and you win.';
  if (outcome === 'unknown') return 'A pass or a swap now ends the game.';
  return `${losesOwnRack ? 'A pass' : 'A pass or a swap'} now ${outcome === 'tie' ? 'ties' : 'loses'} the game.`;
}

/** Few players know that some turns in a row without a word end the game. */
export function LastScorelessTurn({ situation }: { situation: Situation }): JSX.Element | null {
  const { position, scorelessTurns, standing } = situation;
  const ending = position && !standing.isOver && endingByPass(position, scorelessTurns);
  const scoreless = position && rulesOf(position).scoreless;
  if (!ending || !scoreless) return null;
  const { turns, losesOwnRack } = scoreless;
  return (
    <Callout
      tone={ending.outcome === 'win' && ending.isSure ? 'good' : 'warning'}
      title={titleOf(ending, losesOwnRack)}
    >
      The game ends after {turns} turns in a row without a word. There have been {turns - 1}.
      {losesOwnRack && ' Each player then loses the points on their own rack.'}
      {!ending.isSure && ' It is not known whether a swap counts as one.'}
    </Callout>
  );
}
