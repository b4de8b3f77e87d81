import type { AdviceQuery, MoveFilter, Ranking } from '@/protocol/advice';
import { T } from '../endgame/tune';
import { FIRST_DOWN_CELL } from '../search/cells';
import type { Ranked, ShardAdvice } from './merge-advice';
import { filterTests } from './move-filter';
import type { SearchedPosition } from './searched-position';

/**
 * The board value is slow to work out, so it is skipped for a play that could rank only by removing more than this
 * share of the board's danger.
 */
const MOST_DANGER_REMOVED = 0.8;
/** Each shard works out the board value of at most this many plays, unless the list asked for is very long. */
const MOST_PLAYS_WEIGHED = 150;
/** One number ranks by length, then score, then the tiles kept, so each weight exceeds all that comes after it. */
const LENGTH_WEIGHT = 2 ** 32;
const SCORE_WEIGHT = 2 ** 10;

/** A pass may end the game sooner than the player expects, so an equal play comes first. */
const TIE_BREAK = 1e-6;

type Rank = (move: number) => number;

/** Returns the `count` moves of highest rank, best first, without sorting all the rest. */
function topRanked(moves: readonly number[], rank: Rank, count: number): number[] {
  const ranks = new Float64Array(moves.length);
  for (let index = 0; index < moves.length; index++) ranks[index] = rank(moves[index]);
  const least = count < moves.length ? ranks.slice().sort()[moves.length - count] : Number.NEGATIVE_INFINITY;
  const top: number[] = [];
  for (let index = 0; index < moves.length; index++) if (ranks[index] >= least) top.push(index);
  return top
    .sort((a, b) => ranks[b] - ranks[a])
    .slice(0, count)
    .map((index) => moves[index]);
}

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
function rankBeforeBoard({ buffers: { moves }, evaluator, endgame }: SearchedPosition, ranking: Ranking): Rank {
  if (ranking === 'equity') return endgame?.guesser() ?? ((move) => evaluator.scoreAndKeptValue(moves, move));
  const lengthWeight = ranking === 'length' ? LENGTH_WEIGHT : 0;
  return (move) =>
    lengthWeight * moves.length(move) + SCORE_WEIGHT * moves.score(move) + evaluator.kept.afterPlay[moves.kept(move)];
}

function topByEquity(searched: SearchedPosition, plays: readonly number[], rank: Rank, limit: number): Ranked[] {
  const mostGain = MOST_DANGER_REMOVED * searched.evaluator.dangerBefore;
  const top: { move: number; equity: number }[] = [];
  for (const move of topRanked(plays, rank, Math.max(MOST_PLAYS_WEIGHED, 2 * limit))) {
    const needed = (top[limit - 1]?.equity ?? Number.NEGATIVE_INFINITY) - rank(move);
    if (limit === 0 || needed > mostGain) break;
    const equity = rank(move) + searched.evaluator.boardValue(searched.buffers.moves, move, needed);
    top.splice(top.findLastIndex((other) => other.equity >= equity) + 1, 0, { move, equity });
    if (top.length > limit) top.pop();
  }
  return top.map(({ move, equity }) => ({ suggestion: searched.suggestPlay(move), rank: equity }));
}

/** With an empty bag, the plays that are guessed to be best get a short search each. */
function topInEndgame(searched: SearchedPosition, plays: readonly number[], guess: Rank, limit: number): Ranked[] {
  const equity: Rank = (move) => searched.buffers.moves.score(move) + searched.keptValue(move);
  const promising = limit === 0 ? [] : topRanked(plays, guess, Math.max(T.qCount, limit));
  return topRanked(promising, equity, limit).map((move) => ({ suggestion: searched.suggestPlay(move), rank: equity(move) }));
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
      ? (searched.endgame ? topInEndgame : topByEquity)(searched, moves, rank, count)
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
