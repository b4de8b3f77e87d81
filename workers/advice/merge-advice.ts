import type { Lexicon } from '@/dict/lexicon';
import { isSlur } from '@/dict/slurs';
import { hasWord } from '@/dict/word-graph';
import { runsOn, spell } from '@/game/board';
import type { Prospect } from '@/game/win-chance';
import type { Advice, AdviceQuery, StuckTiles, Suggestion } from '@/protocol/advice';

export interface Ranked {
  readonly suggestion: Suggestion;
  /** Higher is better. */
  readonly rank: number;
}

/** One shard's best moves. */
export interface ShardAdvice {
  readonly top: readonly Ranked[];
  /** The shard's top-scoring play. The list is empty where it has no play. */
  readonly topScoring: readonly Ranked[];
  /** Likewise, its best play with only sure words. */
  readonly bestSure: readonly Ranked[];
  /** How many of the shard's suggestions pass the filter, including those that were not sent. */
  readonly count: number;
  /** Just one shard looks for these. */
  readonly stuckTiles?: StuckTiles;
  readonly waitingProspect?: Prospect;
}

const bestFirst = (ranked: Ranked[]): Suggestion[] =>
  ranked.sort((a, b) => b.rank - a.rank).map(({ suggestion }) => suggestion);

export function mergeAdvice(
  parts: readonly ShardAdvice[],
  { position, limit }: AdviceQuery,
  { playable, sure }: Lexicon,
): Advice {
  // A slur on the board is neither learned nor offered for learning.
  const onBoard = [...new Set(runsOn(position.board).map(spell))].filter((word) => !isSlur(word));
  return {
    suggestions: bestFirst(parts.flatMap((part) => part.top)).slice(0, limit),
    topScoring: bestFirst(parts.flatMap((part) => part.topScoring))[0] ?? null,
    bestSure: bestFirst(parts.flatMap((part) => part.bestSure))[0] ?? null,
    hasMore: parts.reduce((sum, { count }) => sum + count, 0) > limit,
    unknownWords: onBoard.filter((word) => !hasWord(playable, word)),
    wordsToLearn: onBoard.filter((word) => !hasWord(sure, word)),
    stuckTiles: parts.find((part) => part.stuckTiles)?.stuckTiles ?? { mine: '', unseen: '' },
    waitingProspect: parts.find((part) => part.waitingProspect)?.waitingProspect,
  };
}
