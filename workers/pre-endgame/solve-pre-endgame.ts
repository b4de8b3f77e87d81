import { sortTiles } from '@/game/rules';
import type { DrawResult, RatedMove } from '@/protocol/advice';
import type { LongSearch } from '../pool/long-search';
import type { Candidate } from './candidate';
import { DrawSearch } from './draw-search';

const MOST_SHOWN = 12;

/** The player cannot act on the order of the tiles in the bag, so the draws that differ only in that are merged. */
function resultsOf({ cases }: Candidate): DrawResult[] {
  const orders = cases[0].bag.length === 2 ? 2 : 1;
  const merged = new Map<string, { ways: number; total: number }>();
  for (const { bag, ways, value } of cases) {
    const sums = merged.get(sortTiles(bag)) ?? { ways: 0, total: 0 };
    merged.set(sortTiles(bag), { ways: sums.ways + ways, total: sums.total + ways * value });
  }
  return [...merged].map(([bag, { ways, total }]) => ({ bag, ways: ways / orders, value: total / ways }));
}

export async function ratedMovesOf(search: LongSearch, shown: readonly Candidate[]): Promise<RatedMove[]> {
  const { lexicon, position, lead, isCertain } = search;
  const actions = shown.map(({ action }) => action);
  const suggestions = await search.ask(0, (shard) => shard.describe(lexicon, position, actions));
  return shown.map((candidate, index) => ({
    ...suggestions[index],
    value: candidate.value,
    exact: candidate.isProved && isCertain,
    ...(candidate.hasEveryDraw && { draws: resultsOf(candidate) }),
    doubtfulInLine: suggestions[index].doubtfulWords,
    ...(lead !== undefined && { winChance: candidate.chance(lead, isCertain) }),
  }));
}

/** Ranks the player's turns by every draw that the bag allows. */
export async function solvePreEndgame(search: LongSearch): Promise<RatedMove[]> {
  const { clock } = search;
  const draws = new DrawSearch(search);
  const soFar = (): Promise<RatedMove[]> => ratedMovesOf(search, draws.ranked().slice(0, MOST_SHOWN));
  await draws.narrow(async () => {
    if (clock.takeReport()) clock.sendReport({ method: 'pre-endgame', ratedMoves: await soFar() });
  });
  return soFar();
}
