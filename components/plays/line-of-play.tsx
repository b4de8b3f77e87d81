import type { JSX } from 'preact';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import type { Player } from '@/game/record';
import { scoreLine } from '@/game/scorer';
import { describePlace } from '@/session/rows';

interface Props {
  readonly position: Position;
  readonly actions: readonly Action[];
  /** Who makes the first of them. */
  readonly by?: Player;
}

/** The turns of an endgame. */
export function LineOfPlay({ position, actions, by = 'me' }: Props): JSX.Element {
  const turns = scoreLine(position, actions).map((play, turn) => {
    const player = (turn % 2 === 0) === (by === 'me') ? 'You' : 'They';
    if (!play) return `${player} ${actions[turn].kind}`;
    return `${player} play ${play.words[0].word} for ${play.score} at ${describePlace(play)}`;
  });
  return (
    <ol class="line-of-play">
      {turns.map((turn, index) => (
        <li key={index}>{turn}</li>
      ))}
    </ol>
  );
}
