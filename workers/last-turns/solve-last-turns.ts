import { ENDGAME_DEVIATION, outcomeOfLead, winChance } from '@/game/win-chance';
import type { RatedMove } from '@/protocol/advice';
import type { LongSearch } from '../pool/long-search';

/** The search is so small that one worker makes all of it, whatever the time allowed. */
export async function solveLastTurns(search: LongSearch): Promise<RatedMove[]> {
  const { lexicon, position, lead, isCertain } = search;
  const turns = await search.ask(0, (shard) => shard.rankLastTurns(lexicon, position));
  return turns.map((turn, place) => {
    const rated = { ...turn, value: turn.equity, exact: isCertain };
    if (lead === undefined) return rated;
    return {
      ...rated,
      winChance: winChance(lead + turn.equity, isCertain ? 0 : ENDGAME_DEVIATION),
      ...(place === 0 && isCertain && { outcome: outcomeOfLead(lead + turn.equity) }),
    };
  });
}
