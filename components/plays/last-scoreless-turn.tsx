import type { JSX } from 'preact';
import { endingByPass } from '@/game/last-scoreless-turn';
import type { Situation } from '@/session/situation';
import { Callout } from '../common/callout';

const TITLES = {
  win: 'Pass now, and you win.',
  tie: 'A pass or a swap now ties the game.',
  loss: 'A pass or a swap now loses the game.',
  unknown: 'A pass or a swap now ends the game.',
} as const;

/** Few players know that three turns without a word end the game. */
export function LastScorelessTurn({ situation }: { situation: Situation }): JSX.Element | null {
  const { position, scorelessTurns, standing } = situation;
  const ending = position && !standing.isOver && endingByPass(position, scorelessTurns);
  if (!ending) return null;
  return (
    <Callout tone={ending === 'win' ? 'good' : 'warning'} title={TITLES[ending]}>
      Three turns in a row without a word end the game. There have been two.
    </Callout>
  );
}
