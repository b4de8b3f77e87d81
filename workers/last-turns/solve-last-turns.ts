import { ENDGAME_DEVIATION, outcomeOfLead, winChance } from '@/game/win-chance';
import type { RatedMove, Suggestion } from '@/protocol/advice';
import type { LongSearch } from '../pool/long-search';

/** A last turn's equity is its gain to the end of the game. */
export function rateLastTurn({ lead, isCertain }: LongSearch, turn: Suggestion): RatedMove {
  const rated = { ...turn, value: turn.equity, exact: isCertain };
  if (lead === undefined) return rated;
  return { ...rated, winChance: winChance(lead + turn.equity, isCertain ? 0 : ENDGAME_DEVIATION) };
}

/** The search is so small that one worker makes all of it, whatever the time allowed. */
export async function solveLastTurns(search: LongSearch): Promise<RatedMove[]> {
  const { lexicon, position, lead, isCertain } = search;
  const turns = await search.ask(0, (shard) => shard.rankLastTurns(lexicon, position));
  return turns.map((turn, place) => ({
    ...rateLastTurn(search, turn),
    ...(place === 0 && isCertain && lead !== undefined && { outcome: outcomeOfLead(lead + turn.equity) }),
  }));
}
