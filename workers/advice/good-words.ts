// The lists of the rankings `everyday` and `close`. The shards rank the everyday plays, one for each main word. Only where
// those are poor are they asked again, about every play.

import { type Action, scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import { scorePlay } from '@/game/scorer';
import type { Advice, AdviceQuery, Ranking, Suggestion } from '@/protocol/advice';
import { isWellBehind, scoresOf } from './closeness';
import { isFiltered } from './move-filter';

export interface Shards {
  byShards(query: AdviceQuery): Promise<Advice>;
  /** The best swap, where the bag allows one, and then the pass. */
  noPlays(position: Position): Promise<Suggestion[]>;
}

/** While an everyday play makes this much, nothing else is offered. */
const FAIR_SCORE = 10;
/** The top score is among this many. */
const FIRST_FEW = 3;
/** A swap must beat every play listed by this much equity. */
const PLAIN_GAIN = 10;

export const listsGoodWords = (ranking: Ranking): boolean => ranking === 'everyday' || ranking === 'close';

const mainWordOf = (position: Position, action: Action): string | undefined =>
  action.kind === 'play' ? scorePlay(position, action.tiles).words[0].word : undefined;

function withoutWordOf(position: Position, list: readonly Suggestion[], { action }: Suggestion): Suggestion[] {
  const word = mainWordOf(position, action);
  return list.filter((other) => mainWordOf(position, other.action) !== word);
}

/** Where the top-scoring play has to be brought in, it takes the place of any other play of its word. */
function withTopScore(position: Position, list: readonly Suggestion[], top: Suggestion): readonly Suggestion[] {
  const isTop = ({ action, rareWords }: Suggestion): boolean =>
    action.kind === 'play' && rareWords.length === 0 && action.score === scoreOf(top.action);
  if (list.slice(0, FIRST_FEW).some(isTop)) return list;
  const others = withoutWordOf(position, list, top);
  const better = others.filter(({ equity }) => equity >= top.equity).length;
  return others.toSpliced(Math.min(better, FIRST_FEW - 1), 0, top);
}

/** The best play with a rare word, if it ranks above every everyday play. `top` keeps its main word to itself. */
async function betterRarePlay(
  shards: Shards,
  query: AdviceQuery,
  top: Suggestion | null,
): Promise<Suggestion | undefined> {
  const { suggestions } = await shards.byShards({ ...query, limit: 2 });
  if (!suggestions[0]?.rareWords.length) return undefined;
  return (top ? withoutWordOf(query.position, suggestions, top) : suggestions).find(
    ({ rareWords }) => rareWords.length > 0,
  );
}

/** Puts a rare word or a swap before the everyday plays, where either is called for. */
async function withLastResorts(shards: Shards, query: AdviceQuery, everyday: Advice): Promise<readonly Suggestion[]> {
  const { position, ranking, filter } = query;
  const { suggestions, topScoring } = everyday;
  if (topScoring && (isFiltered(filter) || scoreOf(topScoring.action) >= FAIR_SCORE)) return suggestions;
  const rare = await betterRarePlay(shards, query, topScoring);
  if (isFiltered(filter)) return rare ? [rare] : [];
  // To keep the game close, only a player who is well behind needs a rare word.
  const needsRare = rare && (ranking === 'everyday' || isWellBehind(position));
  const plays = needsRare ? [rare, ...withoutWordOf(position, suggestions, rare)] : suggestions;
  const [noPlay] = await shards.noPlays(position);
  if (plays.length === 0) return rare ? [noPlay, rare] : [noPlay];
  const isPlainlyRight =
    noPlay.action.kind === 'swap' && plays.every(({ equity }) => noPlay.equity > equity + PLAIN_GAIN);
  return isPlainlyRight ? [noPlay, ...plays] : plays;
}

export async function adviseGoodWords(shards: Shards, query: AdviceQuery): Promise<Advice> {
  const { position, ranking, limit, filter } = query;
  // This is checked before any worker is asked, because a worker that throws is taken to be broken.
  if (ranking === 'close') scoresOf(position);
  // The first word must be the same however few are asked for.
  const everyday = await shards.byShards({
    ...query,
    limit: Math.max(limit, FIRST_FEW),
    filter: { ...filter, everydayOnly: true },
  });
  const { topScoring } = everyday;
  const offered = await withLastResorts(shards, query, everyday);
  const list = ranking === 'everyday' && topScoring ? withTopScore(position, offered, topScoring) : offered;
  const sure = list.find(({ action, doubtfulWords }) => action.kind === 'play' && doubtfulWords.length === 0);
  return {
    ...everyday,
    suggestions: list.slice(0, limit),
    bestSure: sure ?? everyday.bestSure,
    hasMore: everyday.hasMore || list.length > limit,
  };
}
