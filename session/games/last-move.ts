import { withoutTiles, withTiles } from '@/game/board';
import type { Action, SeenTurn } from '@/game/move';
import { checkPosition, type Position, type Setup } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { sortTiles } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import type { RememberedGame, SeenPosition } from '@/protocol/remembered-game';
import { lastTurnsAt } from './last-turns';
import { boardAt, type Place, setupAt } from './positions';
import { scorelessTurnsAfter } from './scoreless-turns';
import type { Step } from './timeline';

export interface MadeMove {
  /** The position that the move was made in. */
  readonly position: Position;
  readonly action: Action;
  /** The passes and swaps in a row just before. */
  readonly scorelessTurns: number;
}

/** The player's latest move up to this position. Null where turns that were not seen have come since. */
export function lastMoveAt({ game, index }: Place, timeline: readonly Step[]): MadeMove | null {
  for (let step = index; step > 0; step--) {
    const { turns, isWhole } = timeline[step];
    const mine = turns.findLastIndex(({ by }) => by === 'me');
    if (mine < 0 && isWhole) continue;
    if (mine < 0) return null;
    const earlier = turns.slice(0, mine);
    const setup = setupAt(game, step - 1);
    // Only a pass can follow the player's own play or swap in one step, and it keeps the rack that was seen next.
    const hasDrawn = earlier.some(({ by, action }) => by === 'me' && action.kind !== 'pass');
    const laid = earlier.flatMap(({ action }) => (action.kind === 'play' ? action.tiles : []));
    const before = timeline.slice(0, step).concat({ ...timeline[step], turns: earlier, isWhole: true });
    const verdict = checkPosition({
      ...setup,
      turnsLeft: lastTurnsAt({ game, index: step }, before).turnsLeft || undefined,
      rack: hasDrawn ? game.positions[step].rack : setup.rack,
      board: withTiles(setup.board, laid),
    });
    const scorelessTurns = scorelessTurnsAfter(rulesOf(game), before);
    return verdict.ok ? { position: verdict.position, action: turns[mine].action, scorelessTurns } : null;
  }
  return null;
}

/** The opponent's word, where the last tiles that came are known to be theirs. */
export function theirWordAt({ game, index }: Place, timeline: readonly Step[]): string | undefined {
  const step = timeline[game.positions.findLastIndex(({ added }, at) => at <= index && added.length > 0)];
  const last = step?.isWhole ? step.turns.findLast(({ action }) => action.kind === 'play') : undefined;
  if (last?.by !== 'opponent' || last.action.kind !== 'play') return undefined;
  const { tiles } = last.action;
  const before = {
    rules: game.rules,
    board: withoutTiles(boardAt(game, index), tiles),
    premiums: game.premiums,
  };
  return scorePlay(before, tiles).words[0].word;
}

/** The opponent's turn that led to this position, where it is known. */
export function theirTurnAt({ index }: Place, timeline: readonly Step[]): SeenTurn | undefined {
  const step = timeline.findLast(({ turns, isWhole }, at) => at <= index && (turns.length > 0 || !isWhole));
  const last = step?.isWhole ? step.turns.at(-1) : undefined;
  if (last?.by !== 'opponent') return undefined;
  // A page does not tell a pass from a swap, and while there are tiles to draw, hardly anyone passes.
  return last.action.kind === 'play' ? { kind: 'play', tiles: last.action.tiles } : { kind: 'swap' };
}

/** How this position was seen, with what the panel advised in it, if it ever was. */
export function seenAs(game: RememberedGame, { board, rack }: Setup): SeenPosition | undefined {
  return game.positions.findLast(
    (position, index) => position.rack === sortTiles(rack) && boardAt(game, index).join() === board.join(),
  );
}
