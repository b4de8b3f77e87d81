import { runsOn, spell } from '@/game/board';
import type { Rating } from '@/game/record';
import { rulesOf } from '@/game/rule-sets';
import { DEFAULT_RULES } from '@/game/rules';
import type { Outcome } from '@/protocol/advice';
import { boardOfSummary, type GameSummary } from '@/protocol/game-summary';
import type { RememberedGame } from '@/protocol/remembered-game';
import { countOf } from '@/utils/wording';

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
