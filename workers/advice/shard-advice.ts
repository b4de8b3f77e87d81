import type { AdviceQuery, MoveFilter, Ranking } from '@/protocol/advice';
import { FIRST_DOWN_CELL } from '../search/cells';
import { MOST_PLAYS_WEIGHED } from './fitted-values';
import type { Ranked, ShardAdvice } from './merge-advice';
import { filterTests } from './move-filter';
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
function distinctPlays({ buffers, lexicon, position }: SearchedPosition, filter: MoveFilter, rank: Rank): number[] {
  const { moves, rack, grid } = buffers;
  const tests = filterTests(filter, moves, rack, lexicon.everyday);
  if (grid.isEmpty && !filter.square && isMirrored(position.premiums))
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

/** Ranks plays without their board value, which only the ranking by equity adds later. */
function rankBeforeBoard({ buffers: { moves }, evaluator, values }: SearchedPosition, ranking: Ranking): Rank {
  if (ranking === 'equity') return (move) => values.guess(move);
  const lengthWeight = ranking === 'length' ? LENGTH_WEIGHT : 0;
  return (move) =>
    lengthWeight * moves.length(move) + SCORE_WEIGHT * moves.score(move) + evaluator.kept.afterPlay[moves.kept(move)];
}

function topByEquity(searched: SearchedPosition, plays: readonly number[], limit: number): Ranked[] {
  const top = limit === 0 ? [] : searched.values.best(plays, limit);
  return top.map(({ move, equity }) => ({ suggestion: searched.suggestPlay(move), rank: equity }));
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
  const topOf = (moves: readonly number[], count: number): Ranked[] =>
    ranking === 'equity'
      ? topByEquity(searched, moves, count)
      : topRanked(moves, rank, count).map((move) => ({ suggestion: searched.suggestPlay(move), rank: rank(move) }));
  const top = topOf(plays, limit);
  const listedSure = top.find(({ suggestion }) => suggestion.doubtfulWords.length === 0);
  const bestSure = listedSure ? [listedSure] : top.length > 0 ? topOf(leadingSurePlays(searched, plays, rank), 1) : [];

  const byScore = rankBeforeBoard(searched, 'score');
  const [topPlay] = topRanked(ranking === 'equity' ? distinctPlays(searched, filter, byScore) : plays, byScore, 1);
  const isFiltered = Object.values(filter).some(Boolean);
  const others = addsNoPlay && ranking === 'equity' && !isFiltered ? searched.suggestNoPlay() : [];
  return {
    top: [...top, ...others.map((suggestion) => ({ suggestion, rank: suggestion.equity - TIE_BREAK }))],
    topScoring: topPlay === undefined ? [] : [{ suggestion: searched.suggestPlay(topPlay), rank: byScore(topPlay) }],
    bestSure,
    count: plays.length + others.length,
  };
}
