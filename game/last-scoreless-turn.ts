import { sum } from '@/utils/statistics';
import { hasTiles } from './board';
import { type Action, tilesKept } from './move';
import type { Position } from './position';
import { rulesOf } from './rule-sets';
import { faceValue, RACK_SIZE } from './rules';
import { bagSize, mostTilesToSwap, tileSetDoubt, unseenTiles } from './unseen';
import { type Outcome, outcomeOfLead } from './win-chance';

/** How a pass or a swap ends the game. */
export interface ScorelessEnding {
  /** It is unknown without the scores, or where it depends on the unseen tiles. */
  readonly outcome: Outcome | 'unknown';
  /** The mean gain in spread from the racks that are left. */
  readonly gain: number;
  /** False where a swap may be among the scoreless turns, and it is unconfirmed that a swap counts. */
  readonly isSure: boolean;
}

interface Gains {
  readonly least: number;
  readonly mean: number;
  readonly most: number;
}

const NO_GAIN: Gains = { least: 0, mean: 0, most: 0 };

/** The opponent's rack less the player's, over every rack that they may hold and every draw. */
function rackGains(position: Position, action: Action): Gains {
  const rules = rulesOf(position);
  const kept = tilesKept(position.rack, action);
  const drawn = position.rack.length - kept.length;
  const rising = [...unseenTiles(position)].map((tile) => faceValue(rules, tile)).sort((a, b) => a - b);
  const held = Math.min(RACK_SIZE, rising.length);
  const own = faceValue(rules, kept);
  const mean = ((held - drawn) * sum(rising)) / Math.max(1, rising.length) - own;
  if (tileSetDoubt(position) !== undefined) {
    const top = Math.max(...Object.values(rules.values));
    return { least: -own - drawn * top, mean, most: RACK_SIZE * top - own };
  }
  const lowest = (count: number): number => sum(rising.slice(0, count));
  const highest = (count: number): number => sum(rising.toReversed().slice(0, count));
  return { least: lowest(held) - highest(drawn) - own, mean, most: highest(held) - lowest(drawn) - own };
}

/**
 * How the game ends for a player who passes now, or makes the swap given, after `scorelessTurns` such turns in a row.
 * It is undefined where the game goes on.
 */
export function endingByPass(
  position: Position,
  scorelessTurns = 0,
  action: Action = { kind: 'pass' },
): ScorelessEnding | undefined {
  const { board, scores } = position;
  const rules = rulesOf(position);
  const { scoreless } = rules;
  if (!scoreless || scorelessTurns + 1 < scoreless.turns || action.kind === 'play') return undefined;
  const isNilNil = scores ? scores.every((score) => score === 0) : !hasTiles(board);
  if (isNilNil && !scoreless.endsAtNilNil) return undefined;
  const { least, mean, most } = scoreless.losesOwnRack ? rackGains(position, action) : NO_GAIN;
  const lead = scores ? scores[0] - scores[1] : 0;
  const isKnown = (scores !== undefined || isNilNil) && outcomeOfLead(lead + least) === outcomeOfLead(lead + most);
  return {
    outcome: isKnown ? outcomeOfLead(lead + least) : 'unknown',
    gain: mean,
    // No scoreless turn changes the size of the bag, so where it allows no swap they were all passes.
    isSure: scoreless.isSwapSureToCount || mostTilesToSwap(rules, bagSize(position)) === 0,
  };
}
