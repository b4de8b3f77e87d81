import type { AdviceQuery, MoveFilter, Ranking } from '@/protocol/advice';
import { FIRST_DOWN_CELL } from '../search/cells';
import type { MoveList } from '../search/move-list';
import { rankByCloseness } from './closeness';
import { MOST_PLAYS_WEIGHED } from './fitted-values';
import { listsGoodWords } from './good-words';
import type { Ranked, ShardAdvice } from './merge-advice';
import { filterTests, isFiltered } from './move-filter';
import { type Rank, topRanked } from './play-values';
import type { SearchedPosition } from './searched-position';

/** One number ranks by length, then score, then the tiles kept, so each weight exceeds all that comes after it. */
const LENGTH_WEIGHT = 2 ** 32;
const SCORE_WEIGHT = 2 ** 10;

/** A pass may end the game sooner than the player expects, so an equal play comes first. */
const TIE_BREAK = 1e-6;

/** Where a layout is symmetric about its diagonal, each first play down is a mirror image of one across. */
const isMirrored = (premiums: readonly string[]): boolean =>
  premiums.every((line, row) => [...line].every((premium, col) => premiums[col][row] === premium));

/** The plays that pass the filter. Of those that differ only in where a blank stands, the best is kept. */
function distinctPlays(searched: SearchedPosition, filter: MoveFilter, rank: Rank): number[] {
  const { moves, grid } = searched.buffers;
  const tests = filterTests(searched, filter);
  if (grid.isEmpty && !filter.square && isMirrored(searched.position.premiums))
    tests.push((move) => moves.start(move) < FIRST_DOWN_CELL);
  const plays: number[] = [];
  for (let move = 0; move < moves.count; move++) {
    if (tests.length > 0 && !tests.every((test) => test(move))) continue;
    const last = plays.length - 1;
    if (last < 0 || moves.wordId(plays[last]) !== moves.wordId(move)) plays.push(move);
    else if (rank(move) > rank(plays[last])) plays[last] = move;
  }
  return plays;
}

const ranksByEquity = (ranking: Ranking): boolean => ranking === 'equity' || ranking === 'everyday';

/** Ranks plays without their board value, which only a ranking by equity adds later. */
function rankBeforeBoard(searched: SearchedPosition, ranking: Ranking): Rank {
  const { buffers, evaluator, values } = searched;
  const { moves } = buffers;
  if (ranksByEquity(ranking)) return (move) => values.guess(move);
  if (ranking === 'close') return rankByCloseness(searched);
  const lengthWeight = ranking === 'length' ? LENGTH_WEIGHT : 0;
  return (move) =>
    lengthWeight * moves.length(move) + SCORE_WEIGHT * moves.score(move) + evaluator.kept.afterPlay[moves.kept(move)];
}

interface RankedMove {
  readonly move: number;
  readonly rank: number;
}

/** Gives the `count` best of some plays, best first. */
type Chooser = (plays: readonly number[], count: number) => RankedMove[];

function chooserFor({ values }: SearchedPosition, ranking: Ranking, rank: Rank): Chooser {
  if (!ranksByEquity(ranking))
    return (plays, count) => topRanked(plays, rank, count).map((move) => ({ move, rank: rank(move) }));
  return (plays, count) =>
    count === 0 ? [] : values.best(plays, count).map(({ move, equity }) => ({ move, rank: equity }));
}

/** The best play of each of the `limit` best main words. No other shard has any of these words. */
function bestOfEachWord(
  moves: MoveList,
  choose: Chooser,
  plays: readonly number[],
  limit: number,
): { chosen: RankedMove[]; count: number } {
  const chosen: RankedMove[] = [];
  const isNew = (move: number): boolean => !chosen.some((other) => moves.hasSameWord(move, other.move));
  let rest = plays;
  while (chosen.length < limit && rest.length > 0) {
    for (const best of choose(rest, limit - chosen.length)) if (isNew(best.move)) chosen.push(best);
    rest = rest.filter(isNew);
  }
  return { chosen, count: chosen.length + rest.length };
}

/** Telling a sure play is slow, so all plays are tried only where none of the leading ones is sure. */
function leadingSurePlays(searched: SearchedPosition, plays: readonly number[], rank: Rank): number[] {
  const isSure = (move: number): boolean => searched.isSure(move);
  const leading = topRanked(plays, rank, MOST_PLAYS_WEIGHED).filter(isSure);
  return leading.length > 0 ? leading : plays.filter(isSure);
}

/** `addsNoPlay` is set for just one shard, which then offers the swap and the pass. */
export function adviseShard(
  searched: SearchedPosition,
  { ranking, limit, filter = {} }: AdviceQuery,
  addsNoPlay: boolean,
): ShardAdvice {
  const rank = rankBeforeBoard(searched, ranking);
  const plays = distinctPlays(searched, filter, rank);
  const choose = chooserFor(searched, ranking, rank);
  const explain = (best: RankedMove): Ranked => ({ suggestion: searched.suggestPlay(best.move), rank: best.rank });
  const { moves } = searched.buffers;
  const { chosen, count } = listsGoodWords(ranking)
    ? bestOfEachWord(moves, choose, plays, limit)
    : { chosen: choose(plays, limit), count: plays.length };
  const top = chosen.map(explain);
  const listedSure = top.find(({ suggestion }) => suggestion.doubtfulWords.length === 0);
  const bestSure = listedSure
    ? [listedSure]
    : top.length > 0
      ? choose(leadingSurePlays(searched, plays, rank), 1).map(explain)
      : [];

  const byScore = rankBeforeBoard(searched, 'score');
  const keptTopScores = ranking === 'score' || ranking === 'length';
  const [topPlay] = topRanked(keptTopScores ? plays : distinctPlays(searched, filter, byScore), byScore, 1);
  const others = addsNoPlay && ranking === 'equity' && !isFiltered(filter) ? searched.suggestNoPlay() : [];
  return {
    top: [...top, ...others.map((suggestion) => ({ suggestion, rank: suggestion.equity - TIE_BREAK }))],
    topScoring: topPlay === undefined ? [] : [{ suggestion: searched.suggestPlay(topPlay), rank: byScore(topPlay) }],
    bestSure,
    count: count + others.length,
  };
}
