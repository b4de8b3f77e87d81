// With the last few tiles in the bag, the fitted values are at their worst and the game is nearest its end. So the
// instant ranking plays its leading turns out there, over a few fixed deals. The result depends on no clock.

import type { Lexicon } from '@/dict/lexicon';
import { formatAction } from '@/game/move';
import type { Position } from '@/game/position';
import { bagSize, unseenTiles } from '@/game/unseen';
import { cautiousChance, chancePerPoint, spreadDeviation } from '@/game/win-chance';
import type { Suggestion } from '@/protocol/advice';
import { mean } from '@/utils/statistics';
import type { Playout } from '../look-ahead/playouts';
import type { ShardSupervisor } from '../pool/shard-supervisor';

const MOST_BAG = 3;
export const CANDIDATES = 8;
const DEALS = 5;
/** How far a value moves towards the playouts' mean. */
const TRUST = 0.6;
/** With the scores known, this share of a playout's worth is its chance of winning, and the rest its spread. */
const SHARE_OF_CHANCE = 0.5;

/** What is added to the equity of each turn that was played out. */
export type Corrections = ReadonlyMap<string, number>;

/** Whether the instant ranking searches to the end of the game, here or in `EndgameValues`. */
export const ranksWithSolver = (position: Position): boolean => bagSize(position) <= MOST_BAG;

export const needsQuickLook = (position: Position): boolean => bagSize(position) > 0 && ranksWithSolver(position);

/** `playouts` holds those of each candidate. */
function worthsOf(position: Position, playouts: readonly Playout[][]): number[] {
  const gains = playouts.map((own) => mean(own.map(({ gain }) => gain)));
  if (!position.scores) return gains;
  const chances = playouts.map((own) => mean(own.map(({ winChance }) => winChance)));
  const chance = cautiousChance(DEALS * mean(chances), DEALS);
  const point = chancePerPoint(chance, spreadDeviation(unseenTiles(position).length + position.rack.length));
  return gains.map((gain, index) => gain + SHARE_OF_CHANCE * (chances[index] / point - gain));
}

/** `leading` are the best turns by the fitted values, whatever the filter. The corrections add up to nothing. */
export async function quickLook(
  supervisors: readonly ShardSupervisor[],
  lexicon: Lexicon,
  position: Position,
  leading: readonly Suggestion[],
): Promise<Corrections> {
  const candidates = leading.slice(0, CANDIDATES);
  const each = Math.ceil(candidates.length / supervisors.length);
  const parts = await Promise.all(
    supervisors.map(async (supervisor, index) => {
      const actions = candidates.slice(index * each, (index + 1) * each).map(({ action }) => action);
      const task = { position, actions, seed: 0, ms: 0, leastDeals: DEALS };
      const deals = await supervisor.ask((shard) => shard.playOut(lexicon, task));
      return actions.map((_, own) => deals.slice(0, DEALS).map((deal) => deal[own]));
    }),
  );
  const errors = worthsOf(position, parts.flat()).map((worth, index) => worth - candidates[index].equity);
  return new Map(candidates.map(({ action }, index) => [formatAction(action), TRUST * (errors[index] - mean(errors))]));
}

/** The correction counts as part of the value of the tiles kept. */
export function corrected(corrections: Corrections, suggestion: Suggestion): Suggestion {
  const correction = corrections.get(formatAction(suggestion.action)) ?? 0;
  return { ...suggestion, equity: suggestion.equity + correction, keptValue: suggestion.keptValue + correction };
}
