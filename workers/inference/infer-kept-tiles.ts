import type { Lexicon } from '@/dict/lexicon';
import { letterAt, withoutTiles } from '@/game/board';
import type { SeenTurn } from '@/game/move';
import { turnProblem } from '@/game/placement';
import { checkPosition, type Position } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { RACK_SIZE, rackTiles } from '@/game/rules';
import { areUnseenTilesCertain, bagSize, mostTilesToSwap } from '@/game/unseen';
import type { AnalysisQuery } from '@/protocol/advice';
import type { AnalysisClock } from '../look-ahead/analysis-clock';
import { inSlices } from '../pool/in-slices';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import type { Trial } from './try-racks';
import { type Guess, weighTrials } from './weigh-trials';

/** Of look-ahead's time. */
const SHARE_OF_THE_TIME = 0.18;
/** By the number of tiles kept: more trials than this would hardly change the odds. */
const ENOUGH_TRIALS = [0, 600, 1500, 3000, 5000, 5000, 5000];

/** The most tiles that the opponent kept at a turn, or 0 where it cannot have led to this position. */
function keptCount(position: Position, turn: SeenTurn): number {
  if (turn.kind === 'swap') {
    const most = Math.min(RACK_SIZE, mostTilesToSwap(rulesOf(position), bagSize(position)));
    const { count = 1 } = turn;
    return count >= 1 && count <= most ? RACK_SIZE - count : 0;
  }
  const { tiles } = turn;
  if (tiles.length === 0 || tiles.some((tile) => letterAt(position.board, tile) !== tile.letter)) return 0;
  const before = checkPosition({ ...position, board: withoutTiles(position.board, tiles), rack: rackTiles(tiles) });
  const isPossible = before.ok && !turnProblem(before.position, { kind: 'play', tiles, score: 0 });
  return isPossible ? RACK_SIZE - tiles.length : 0;
}

/** What the opponent may have kept at their last turn. There are no guesses where nothing can be told. */
export async function inferKeptTiles(
  supervisors: readonly ShardSupervisor[],
  lexicon: Lexicon,
  { position, theirTurn, uncertain }: AnalysisQuery,
  clock: AnalysisClock,
): Promise<Guess[]> {
  if (!theirTurn || !areUnseenTilesCertain(position, uncertain)) return [];
  const enough = ENOUGH_TRIALS[keptCount(position, theirTurn)];
  const trials: Trial[] = [];
  const until = clock.shareUsed + SHARE_OF_THE_TIME;
  const isDone = (): boolean => clock.isOver || clock.shareUsed >= until || trials.length >= enough;
  let seed = 0;
  await inSlices(supervisors, isDone, async (supervisor) => {
    const task = { position, theirTurn, seed: seed++, ms: clock.sliceMs, most: enough };
    trials.push(...(await supervisor.ask((shard) => shard.tryRacks(lexicon, task))));
  });
  return weighTrials(position, trials);
}
