import { likelyTurnsLeft } from '@/game/unseen';
import type { RatedMove, Suggestion } from '@/protocol/advice';
import { range } from '@/utils/statistics';
import { doubtfulWordsOfLine } from '../advice/doubtful-words';
import type { SearchedPosition } from '../advice/searched-position';
import { MOST_RATED_MOVES } from '../endgame/root-turns';
import type { LastReply } from './last-reply';

/** A turn, whose equity is its proved gain, and the reply to it. */
export type SolvedTurn = Suggestion & Pick<RatedMove, 'line' | 'doubtfulInLine'>;

/** A worker's side of the search: the best last turns, best first. `searched` must have been valued by `reply`. */
export function rankLastTurns(searched: SearchedPosition, reply: LastReply): SolvedTurn[] {
  const { buffers, lexicon, position, values } = searched;
  const withLine = (suggestion: Suggestion, move: number): SolvedTurn => {
    const line = likelyTurnsLeft(position) > 1 ? [reply.replyTo(buffers.moves, move)] : [];
    return {
      ...suggestion,
      line,
      doubtfulInLine: doubtfulWordsOfLine(lexicon, position, [suggestion.action, ...line]),
    };
  };
  const plays = values.best(range(buffers.moves.count), MOST_RATED_MOVES);
  // The sort is stable, so a play comes before an equal pass.
  return [
    ...plays.map(({ move }) => withLine(searched.suggestPlay(move), move)),
    withLine(searched.suggest({ kind: 'pass' }), -1),
  ]
    .sort((a, b) => b.equity - a.equity)
    .slice(0, MOST_RATED_MOVES);
}
