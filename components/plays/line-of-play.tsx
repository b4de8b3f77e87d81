import type { JSX } from 'preact';
import { withTiles } from '@/game/board';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import type { Player } from '@/game/record';
import { scorePlay } from '@/game/scorer';
import { describePlace } from '@/session/rows';

interface Props {
  readonly position: Position;
  readonly actions: readonly Action[];
  /** Who makes the first of them. */
  readonly by?: Player;
}

/** The turns of an endgame. */
export function LineOfPlay({ position, actions, by = 'me' }: Props): JSX.Element {
  let { board } = position;
  const turns = actions.map((action, turn) => {
    const player = (turn % 2 === 0) === (by === 'me') ? 'You' : 'They';
    if (action.kind !== 'play') return `${player} ${action.kind}`;
    const play = scorePlay({ ...position, board }, action.tiles);
    board = withTiles(board, action.tiles);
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
