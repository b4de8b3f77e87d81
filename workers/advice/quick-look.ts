// With the last few tiles in the bag, the fitted values are at their worst and the game is nearest its end. So the
// instant ranking plays its leading turns out there, in rounds of fixed deals that leave ever fewer of them. The result
// depends on no clock.

import type { Lexicon } from '@/dict/lexicon';
import { formatAction } from '@/game/move';
import type { Position } from '@/game/position';
import { bagSize } from '@/game/unseen';
import { chanceFrom } from '@/game/win-chance';
import type { Suggestion } from '@/protocol/advice';
import { mean, range } from '@/utils/statistics';
import { CandidateRanking } from '../look-ahead/candidate-ranking';
import type { Deal } from '../look-ahead/playouts';
import type { ShardSupervisor } from '../pool/shard-supervisor';

interface Round {
  readonly turns: number;
  readonly deals: number;
}

export const CANDIDATES = 24;
/** The best turn is often far down the list, so many get a first try. */
const IN_A_CLOSE_GAME: readonly Round[] = [
  { turns: CANDIDATES, deals: 2 },
  { turns: 12, deals: 2 },
  { turns: 6, deals: 4 },
  { turns: 3, deals: 8 },
];
/** With more in the bag, these playouts would gain little. */
const MOST_BAG_IN_A_CLOSE_GAME = 5;
const MOST_BAG_IN_ANY_GAME = 3;
const IN_ANY_GAME: readonly Round[] = [
  { turns: 8, deals: 2 },
  { turns: 3, deals: 4 },
];
/** A game is close while each player has at least this chance. */
const LEAST_CLOSE_CHANCE = 0.1;

/** What is added to the equity of each turn that was played out. */
export type Corrections = ReadonlyMap<string, number>;

/** Whether the instant ranking may search to the end of the game, here or in `EndgameValues`. */
export const ranksWithSolver = (position: Position): boolean =>
  bagSize(position) <= (position.scores ? MOST_BAG_IN_A_CLOSE_GAME : MOST_BAG_IN_ANY_GAME);

export const needsQuickLook = (position: Position): boolean => bagSize(position) > 0 && ranksWithSolver(position);

function isClose({ scores }: Position, { prospect }: Suggestion): boolean {
  const chance = scores ? chanceFrom(scores, prospect) : 0;
  return Math.min(chance, 1 - chance) >= LEAST_CLOSE_CHANCE;
}

/** `leading` are the best turns by the fitted values, whatever the filter. The corrections add up to nothing. */
export async function quickLook(
  supervisors: readonly ShardSupervisor[],
  lexicon: Lexicon,
  position: Position,
  leading: readonly Suggestion[],
): Promise<Corrections> {
  if (leading.length < 2) return new Map();
  const isCloseGame = isClose(position, leading[0]);
  if (!isCloseGame && bagSize(position) > MOST_BAG_IN_ANY_GAME) return new Map();
  const rounds = isCloseGame ? IN_A_CLOSE_GAME : IN_ANY_GAME;
  const candidates = leading.slice(0, rounds[0].turns);
  // In a decided game every turn has much the same chance, and only the points tell them apart.
  const ranking = new CandidateRanking(candidates, isCloseGame ? position : { ...position, scores: undefined });
  const workers = [...new Set(supervisors)];
  let dealt = 0;
  for (const { turns, deals } of rounds) {
    const played = ranking.contenders(turns);
    const actions = played.map((index) => candidates[index].action);
    // A worker takes whole deals, since the turns of one deal meet the same rack in much the same lanes.
    const playOut = (seed: number): Promise<Deal[]> =>
      workers[seed % workers.length].ask((shard) => shard.playOut(lexicon, { position, actions, seed, ms: 0 }));
    ranking.add(played, (await Promise.all(range(deals, dealt).map(playOut))).flat());
    dealt += deals;
  }
  const rated = ranking.ratedMoves();
  const errors = rated.map(({ behind, equity }) => -(behind?.points ?? 0) - equity);
  return new Map(rated.map(({ action }, index) => [formatAction(action), errors[index] - mean(errors)]));
}

/** The correction counts as part of the value of the tiles kept. */
export function corrected(corrections: Corrections, suggestion: Suggestion): Suggestion {
  const correction = corrections.get(formatAction(suggestion.action)) ?? 0;
  const { equity, keptValue, prospect } = suggestion;
  return {
    ...suggestion,
    equity: equity + correction,
    keptValue: keptValue + correction,
    prospect: { ...prospect, gain: prospect.gain + correction },
  };
}
