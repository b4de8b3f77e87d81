import { hasWord, type WordGraph } from '@/dict/word-graph';
import { runsOn, spell } from '@/game/board';
import type { Advice, AdviceQuery, Suggestion } from '@/protocol/advice';

export interface Ranked {
  readonly suggestion: Suggestion;
  /** Higher is better. */
  readonly rank: number;
}

/** One shard's leading moves. */
export interface ShardAdvice {
  readonly top: readonly Ranked[];
  /** One, or none. */
  readonly topScoring: readonly Ranked[];
  /** Of all its suggestions that pass the filter. */
  readonly count: number;
}

const bestFirst = (ranked: Ranked[]): Suggestion[] =>
  ranked.sort((a, b) => b.rank - a.rank).map(({ suggestion }) => suggestion);

export function mergeAdvice(
  parts: readonly ShardAdvice[],
  { position, limit }: AdviceQuery,
  playable: WordGraph,
): Advice {
  return {
    suggestions: bestFirst(parts.flatMap((part) => part.top)).slice(0, limit),
    topScoring: bestFirst(parts.flatMap((part) => part.topScoring))[0] ?? null,
    hasMore: parts.reduce((sum, { count }) => sum + count, 0) > limit,
    unknownWords: [...new Set(runsOn(position.board).map(spell))].filter((word) => !hasWord(playable, word)),
  };
}
