import type { Lexicon } from '../../dict/lexicon';
import { hasWord } from '../../dict/word-graph';
import type { AdviceQuery, Suggestion } from '../../game/advice';
import { scorePlay } from '../../game/scorer';
import { unpackMove } from '../search/unpack-move';
import type { Workbench } from '../search/workbench';
import type { ShardAdvice } from './merge-advice';
import { filterTests } from './move-filter';

export function adviseShard(bench: Workbench, lexicon: Lexicon, query: AdviceQuery, firstLetters: number): ShardAdvice {
  const { position, ranking, limit, filter = {} } = query;
  const { grid, rack, moves } = bench;
  bench.listMoves(lexicon, position, firstLetters);
  const tests = filterTests(filter, moves, rack, lexicon.everyday);
  const passing: number[] = [];
  for (let move = 0; move < moves.count; move++) {
    if (!tests.every((test) => test(move))) continue;
    const last = passing.length - 1;
    if (last < 0 || moves.wordId(passing[last]) !== moves.wordId(move)) passing.push(move);
    else if (moves.score(move) > moves.score(passing[last])) passing[last] = move;
  }
  const suggest = (move: number): Suggestion => {
    const play = unpackMove(grid, moves, move);
    const words = scorePlay(position, play.tiles).words.map(({ word }) => word);
    const doubtfulWords = words.filter((word) => !hasWord(lexicon.trusted, word));
    return { action: { kind: 'play', ...play }, equity: play.score, keptValue: 0, boardValue: 0, doubtfulWords };
  };
  const rankOf = (move: number): number => moves.score(move) + (ranking === 'length' ? 1e6 * moves.length(move) : 0);
  passing.sort((a, b) => moves.score(b) - moves.score(a));
  const topScoring = passing.length > 0 ? suggest(passing[0]) : null;
  passing.sort((a, b) => rankOf(b) - rankOf(a));
  const leading = passing.slice(0, limit).map((move) => ({ suggestion: suggest(move), rank: rankOf(move) }));
  return { leading, topScoring, count: passing.length };
}
