import { describeSquare, type PlacedTile, runsOn, spell } from '@/game/board';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import type { Rating } from '@/game/record';
import { rulesOf } from '@/game/rule-sets';
import { BLANK, DEFAULT_RULES, tileOf } from '@/game/rules';
import { type BoardWithPremiums, scorePlay } from '@/game/scorer';
import type { Outcome } from '@/protocol/advice';
import { boardOfSummary, type GameSummary } from '@/protocol/game-summary';
import type { RememberedGame } from '@/protocol/remembered-game';
import { describePlace } from '@/session/rows';
import { countOf } from '@/utils/wording';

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

/** In whole points. Less than half a point is no loss worth naming. */
export const lossOf = ({ loss }: Rating): number => Math.round(loss);

/** "32 points more" by score, and otherwise "worth about 12 points more". */
export function describeLoss(rating: Rating): string {
  const points = `${countOf(lossOf(rating), 'point')} more`;
  return rating.ranking === 'score' ? points : `worth ${rating.exact ? '' : 'about '}${points}`;
}

/** A rating of no loss: the best move itself, or one as good. */
export function describeNoLoss({ ranking }: Rating, tense: 'is' | 'was'): string {
  if (ranking === 'everyday') return `That ${tense} a good choice.`;
  if (ranking === 'score') return tense === 'is' ? 'Nothing scores more.' : 'Nothing scored more.';
  return `That ${tense} the best play.`;
}

export const formatScore = (score: number): string => String(score).replace('-', '−');

const RESULTS: Readonly<Record<Outcome, string>> = { win: 'You won', tie: 'A tie', loss: 'You lost' };

/** Undefined where neither the scores nor the player tell. */
export function describeResult({ scores, result }: RememberedGame['summary']): string | undefined {
  if (!scores) return result && RESULTS[result];
  const [mine, theirs] = scores.map(formatScore);
  const byScores = mine === theirs ? 'tie' : scores[0] > scores[1] ? 'win' : 'loss';
  return `${RESULTS[result ?? byScores]}, ${mine === theirs ? `${mine} all` : `${mine} to ${theirs}`}`;
}

export function describeSummary(summary: RememberedGame['summary']): string {
  const { scores, turn, isOver } = summary;
  if (isOver) return describeResult(summary) ?? 'Finished';
  const lead = scores ? `You ${formatScore(scores[0])}, them ${formatScore(scores[1])}` : 'Scores unknown';
  return turn ? `${lead} · ${turn === 'me' ? 'your' : 'their'} turn` : lead;
}

/** The default game goes without saying. */
export function otherGameNameOf(game: GameSummary): string | undefined {
  const { id, name } = rulesOf(game);
  return id === DEFAULT_RULES ? undefined : name;
}

export const wordsOfGame = (game: GameSummary): string[] => runsOn(boardOfSummary(game)).map(spell);

/** A game that the player has not named is known by its longest words. */
export function titleOfGame(game: GameSummary): string {
  if (game.name) return game.name;
  const words = wordsOfGame(game);
  return (
    words
      .sort((a, b) => b.length - a.length)
      .slice(0, 2)
      .join(', ') || 'A game'
  );
}

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

export function describeAge(time: number, now: number): string {
  const [unit, length] = UNITS.find(([, ms]) => now - time >= ms) ?? [];
  return unit ? `${countOf(Math.floor((now - time) / length), unit)} ago` : 'just now';
}
