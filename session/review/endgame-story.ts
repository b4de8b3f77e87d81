import { tilesKept, tilesOf } from '@/game/move';
import type { Position } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { hasLastTurns, sortTiles } from '@/game/rules';
import { scoreLine } from '@/game/scorer';
import { bagSize, unseenTiles } from '@/game/unseen';
import type { ReviewedAction, TurnReview } from '@/protocol/turn-review';

/** Which of a turn, its reply and the next turn goes out, counted from 0. It is -1 where none does. */
function turnThatGoesOut(position: Position, { action, line = [] }: ReviewedAction): number {
  if (hasLastTurns(rulesOf(position))) return -1;
  const racks = [position.rack, unseenTiles(position), tilesKept(position.rack, action)];
  return [action, ...line.slice(0, 2)].findIndex((turn, index) => tilesOf(turn).length === racks[index].length);
}

export function endgameHeadline(position: Position, { played, best }: TurnReview): string {
  const [out, otherOut] = [best, played].map((turn) => turnThatGoesOut(position, turn));
  if (out === 0 && otherOut !== 0) return 'every tile could have been played';
  if (otherOut === 0 && out !== 0) return 'going out could have waited';
  if (otherOut === 1 && out !== 1) return 'the opponent was allowed to go out';
  return out === 2 && otherOut !== 2 ? 'a way to go out in two turns was missed' : 'the endgame had a better order';
}

/** How the turns after the best one compare with those after the turn made. */
export function describeEnding(position: Position, { best }: TurnReview, points: number): string {
  if (bagSize(position) === 0 && points > 0 && turnThatGoesOut(position, best) === 0) return 'goes out at once';
  return `does ${points > 0 ? 'better' : 'worse'} in the last turns`;
}

/** With a few tiles in the bag: what the best turn leaves for the end that the turn made does not. */
function tellWhatIsLeft(position: Position, { played, best }: TurnReview): string[] {
  const [kept, other] = [best, played].map(({ action }) => sortTiles(tilesKept(position.rack, action)) || 'nothing');
  const [left, otherLeft] = [best, played].map(({ action }) => Math.max(0, bagSize(position) - tilesOf(action).length));
  const facts = [
    kept !== other && `keeps ${kept} instead of ${other}`,
    left !== otherLeft && `leaves ${left || 'none'} in the bag instead of ${otherLeft || 'none'}`,
  ].filter(Boolean);
  return facts.length > 0 ? [`It ${facts.join(', and ')}.`] : [];
}

/** The reply and the turn after it, and who goes out with one of them. */
function describeLine(position: Position, first: ReviewedAction): string | undefined {
  const { action, line = [] } = first;
  const goesOut = turnThatGoesOut(position, first);
  const [, reply, next] = scoreLine(position, [action, ...line.slice(0, 2)]).map((play, index) =>
    play ? `${play.words[0].word} for ${play.score}${index === goesOut ? ', going out' : ''}` : 'a pass',
  );
  return reply && `is answered by ${reply}${next ? `, and then comes ${next}` : ''}`;
}

/** Near the end: what each of the two turns leaves, or with an empty bag, how the game goes on after it. */
export function tellEndgame(position: Position, review: TurnReview): string[] {
  if (bagSize(position) > 0) return tellWhatIsLeft(position, review);
  const { played, best } = review;
  const [afterBest, afterPlayed] = [best, played].map((turn) => describeLine(position, turn));
  return [afterBest && `It ${afterBest}.`, afterPlayed && `The turn made ${afterPlayed}.`].flatMap(
    (sentence) => sentence ?? [],
  );
}
