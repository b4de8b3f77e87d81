import { describeSquare, type PlacedTile } from '@/game/board';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { BLANK, tileOf } from '@/game/rules';
import { type BoardWithPremiums, scorePlay } from '@/game/scorer';
import { describePlace } from './rows';

/** "QUIZ", "Swap QUV" or "Pass". */
export function titleOfAction(before: BoardWithPremiums, action: Action): string {
  if (action.kind === 'play') return scorePlay(before, action.tiles).words[0].word;
  return action.kind === 'swap' ? `Swap ${action.tiles}`.trim() : 'Pass';
}

/** "played QUIZ for 64", "swapped QUV" or "passed". */
export function describeMade(before: BoardWithPremiums, action: Action): string {
  if (action.kind === 'play') return `played ${titleOfAction(before, action)} for ${action.score}`;
  return action.kind === 'swap' ? `swapped ${action.tiles || 'tiles'}` : 'passed';
}

/** What tells a play from another of the same word: its place, or else where its blanks stand. */
function describeDifference(position: Position, tiles: readonly PlacedTile[], others: readonly PlacedTile[]): string {
  const [place, otherPlace] = [tiles, others].map((laid) => describePlace(scorePlay(position, laid)));
  if (place !== otherPlace) return `at ${place}`;
  const blanks = tiles.filter(({ letter }) => tileOf(letter) === BLANK);
  const named = blanks.map((tile) => `the ${tile.letter.toUpperCase()} at ${describeSquare(tile)}`);
  return blanks.length === 0 ? 'with no blank' : `with a blank for ${named.join(' and ')}`;
}

/** "QUIZ for 64", with what differs where the move played has the same word, or "to swap QUV". */
export function describeBest(position: Position, best: Action, played: Action): string {
  if (best.kind !== 'play') return best.kind === 'swap' ? `to swap ${best.tiles}` : 'to pass';
  const word = titleOfAction(position, best);
  const isSameWord = played.kind === 'play' && word === titleOfAction(position, played);
  return `${word} for ${best.score}${isSameWord ? `, ${describeDifference(position, best.tiles, played.tiles)}` : ''}`;
}
