import type { Lexicon } from '@/dict/lexicon';
import { withTiles } from '@/game/board';
import { endingByPass } from '@/game/last-scoreless-turn';
import { type Action, scoreOf, tilesOf } from '@/game/move';
import { checkPosition } from '@/game/position';
import { hasEnded, isInLastTurns, likelyTurnsLeft, unseenTiles } from '@/game/unseen';
import type { AnalysisQuery } from '@/protocol/advice';
import { EndgameSolver } from '../endgame/solve-endgame';
import { solveLastTurns } from '../last-turns/solve-last-turns';
import { AnalysisClock } from '../look-ahead/analysis-clock';
import { LongSearch } from '../pool/long-search';
import type { ShardSupervisor } from '../pool/shard-supervisor';

/**
 * With an empty bag: the turns that follow an action, as the solver finds them from the opponent's side. There are none
 * where the action ends the game, and the last are missing where the time did not do to find them.
 */
export async function lineAfter(
  supervisors: readonly ShardSupervisor[],
  lexicon: Lexicon,
  { position, ms, scorelessTurns = 0 }: AnalysisQuery,
  action: Action,
): Promise<readonly Action[]> {
  const hasLastTurns = isInLastTurns(position);
  if ((hasLastTurns && likelyTurnsLeft(position) === 1) || endingByPass(position, scorelessTurns, action)) return [];
  const { board, scores } = position;
  const theirs = checkPosition({
    ...position,
    board: withTiles(board, tilesOf(action)),
    rack: unseenTiles(position),
    scores: scores && [scores[1], scores[0] + scoreOf(action)],
    turnsLeft: hasLastTurns ? 1 : undefined,
  });
  if (!theirs.ok || hasEnded(theirs.position)) return [];
  const query = { position: theirs.position, ms, scorelessTurns: action.kind === 'play' ? 0 : scorelessTurns + 1 };
  const search = new LongSearch(supervisors, lexicon, query, new AnalysisClock(ms, {}));
  const [reply] = await (hasLastTurns
    ? solveLastTurns(search)
    : (await EndgameSolver.begin(search)).solve(1, () => search.clock.isOver));
  return [reply.action, ...(reply.line ?? [])];
}
