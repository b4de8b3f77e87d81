import { withTiles } from '@/game/board';
import type { Action } from '@/game/move';
import { checkPosition, type Position, type Setup } from '@/game/position';
import { sortTiles } from '@/game/rules';
import type { RememberedGame, ShownAdvice } from '@/protocol/remembered-game';
import { boardAt, type Place, setupAt } from './positions';
import { withPlainUnknowns } from './premiums';
import type { Step } from './timeline';

export interface MadeMove {
  /** The position that the move was made in. */
  readonly position: Position;
  readonly action: Action;
}

/** The player's latest move up to this position. Null where turns that were not seen have come since. */
export function lastMoveAt({ game, index }: Place, timeline: readonly Step[]): MadeMove | null {
  for (let step = index; step > 0; step--) {
    const { turns, isWhole } = timeline[step];
    const mine = turns.findLastIndex(({ by }) => by === 'me');
    if (mine < 0 && isWhole) continue;
    const earlier = turns.slice(0, mine);
    if (mine < 0 || earlier.some(({ by, action }) => by === 'me' && action.kind !== 'pass')) return null;
    const setup = setupAt(game, step - 1);
    const laid = earlier.flatMap(({ action }) => (action.kind === 'play' ? action.tiles : []));
    const verdict = checkPosition({
      ...setup,
      board: withTiles(setup.board, laid),
      premiums: withPlainUnknowns(game.premiums),
    });
    return verdict.ok ? { position: verdict.position, action: turns[mine].action } : null;
  }
  return null;
}

/** What the panel advised, if it ever showed this position. */
export function adviceFor(game: RememberedGame, { board, rack }: Setup): ShownAdvice | undefined {
  return game.positions.findLast(
    (position, index) => position.rack === sortTiles(rack) && boardAt(game, index).join() === board.join(),
  )?.advice;
}
