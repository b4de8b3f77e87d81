import { hasWord, type WordGraph } from '../../dict/word-graph';
import type { Advice, AdviceQuery, Suggestion } from '../../game/advice';
import { runsOn, spell } from '../../game/board';
import { scoreOf } from '../../game/move';

export interface Ranked {
  readonly suggestion: Suggestion;
  /** Higher is better. */
  readonly rank: number;
}

/** One shard's leading moves. */
export interface ShardAdvice {
  readonly leading: readonly Ranked[];
  readonly topScoring: Suggestion | null;
  /** Of all its suggestions that pass the filter. */
  readonly count: number;
}

export function mergeAdvice(
  parts: readonly ShardAdvice[],
  { position, limit }: AdviceQuery,
  playable: WordGraph,
): Advice {
  const leading = parts.flatMap((part) => part.leading).sort((a, b) => b.rank - a.rank);
  const topScoring = parts
    .flatMap((part) => part.topScoring ?? [])
    .sort((a, b) => scoreOf(b.action) - scoreOf(a.action) || b.equity - a.equity);
  return {
    suggestions: leading.slice(0, limit).map(({ suggestion }) => suggestion),
    topScoring: topScoring[0] ?? null,
    hasMore: parts.reduce((sum, { count }) => sum + count, 0) > limit,
    unknownWords: [...new Set(runsOn(position.board).map(spell))].filter((word) => !hasWord(playable, word)),
  };
}
