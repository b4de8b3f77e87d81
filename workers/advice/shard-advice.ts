import { childOf, ENDS_WORD, NO_NODE, rootOf, type WordGraph } from '@/dict/word-graph';
import type { AdviceQuery, MoveFilter, Ranking } from '@/protocol/advice';
import { acrossCell, crossCellOf, FIRST_DOWN_CELL } from '../search/cells';
import type { MoveList } from '../search/move-list';
import { BLANK_TILE, type Rack, toTiles } from '../search/rack';
import { MOST_PLAYS_WEIGHED } from './fitted-values';
import type { Ranked, ShardAdvice } from './merge-advice';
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

type Test = (move: number) => boolean;

function isInGraph(graph: WordGraph, moves: MoveList, move: number): boolean {
  let node = rootOf(graph);
  for (let index = 0; index < moves.length(move) && node !== NO_NODE; index++) {
    node = childOf(graph, node, moves.letter(move, index));
  }
  return node !== NO_NODE && (graph[node] & ENDS_WORD) !== 0;
}

/** One test for each part of the filter that is set. */
function filterTests(filter: MoveFilter, moves: MoveList, rack: Rack, everyday: WordGraph): Test[] {
  const { square, tile, keepBlanks, length, text, everydayOnly } = filter;
  const tests: Test[] = [];
  if (square) {
    const cells = [acrossCell(square), crossCellOf(acrossCell(square))];
    tests.push((move) => cells.some((cell) => moves.start(move) <= cell && cell < moves.end(move)));
  }
  if (tile) {
    const slots = rack.slotsOf[toTiles(tile)[0]];
    tests.push((move) => (slots & ~moves.kept(move)) !== 0);
  }
  if (keepBlanks) tests.push((move) => (rack.slotsOf[BLANK_TILE] & ~moves.kept(move)) === 0);
  if (length) tests.push((move) => moves.length(move) === length);
  if (everydayOnly) tests.push((move) => isInGraph(everyday, moves, move));
  if (text) tests.push((move) => moves.word(move).includes(text));
  return tests;
}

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
