import type { Reading } from '@/game/reading';
import { centreOf, gapBetween, type Rect } from '@/utils/rect';
import { agreedValue } from './game-facts';
import { type TextLine, unitOf } from './text-line';

// A phrase must be a whole sentence that starts its line. "Ann's turn" is not used, since Ann may be the player.
const MINE = /^(?:It[’']s |It is )?your (?:turn|move)(?: to play)?(?:[.!…]|$)/i;
const THEIRS =
  /^(?:(?:It[’']s |It is )?(?:their|(?:your |the )?(?:opponent|computer)[’']s) (?:turn|move)|waiting for (?:your |the )?opponent(?: to (?:play|move))?)(?:[.!…]|$)/i;
/** A game's own status stands within this many units of its board. Chat usually lies further below, past the rack. */
const REACH = { above: 5, below: 1.5 };

export function findTurn(lines: readonly TextLine[], board: Rect): Reading['turn'] {
  const turns = lines.flatMap(({ text, rect, isListed }): Reading['turn'][] => {
    const { x, y } = centreOf(rect);
    const reach = (y < board.y ? REACH.above : REACH.below) * unitOf(board);
    if (isListed || x < board.x || x > board.x + board.width || gapBetween(rect, board) > reach) return [];
    return MINE.test(text) ? ['me'] : THEIRS.test(text) ? ['opponent'] : [];
  });
  return agreedValue(turns);
}
