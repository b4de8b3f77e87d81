// What a line of input says beyond its position. Lines that `read` printed also say how sure the reading is.

import * as v from 'valibot';
import { parseSeenTurn } from '@/game/move';
import { type Position, toPosition } from '@/game/position';
import { MOST_SCORELESS_TURNS, rulesOf } from '@/game/rule-sets';
import { RACK_SIZE, rackTiles } from '@/game/rules';
import type { AnalysisQuery } from '@/protocol/advice';
import { doubtsOf } from '@/session/doubt';
import { range } from '@/utils/statistics';
import { listOf } from '@/utils/wording';

export type LineFields = Readonly<Record<string, unknown>>;

const square = { row: v.number(), col: v.number() };
/** A program may use these names for something of its own, so a field of another shape is passed over. */
const readingFields = v.object({
  pending: v.fallback(v.array(v.object({ ...square, letter: v.pipe(v.string(), v.regex(/^[a-z]$/i)) })), []),
  unsure: v.fallback(v.array(v.object(square)), []),
  unsureRack: v.fallback(v.array(v.number()), []),
  tilesLeft: v.fallback(v.optional(v.number()), undefined),
  blanksUnknown: v.fallback(v.boolean(), false),
});

/** Tiles that are laid and not submitted go back in the rack, unless it has no room since the caller put them there. */
export function positionOfLine(line: unknown): Position {
  const position = toPosition(line);
  const rack = position.rack + rackTiles(v.parse(readingFields, line).pending);
  return rack === position.rack || rack.length > RACK_SIZE ? position : toPosition({ ...position, rack });
}

/** A game that sets no limit takes the counts that any other does, and ignores them. */
function scorelessTurnsOf(position: Position, { scorelessTurns = 0 }: LineFields): number {
  const { name, scoreless } = rulesOf(position);
  const counts = range(scoreless?.turns ?? MOST_SCORELESS_TURNS + 1);
  const count = counts.find((one) => one === scorelessTurns);
  if (count !== undefined) return count;
  throw new Error(`scorelessTurns must be ${listOf(counts.map(String), 'or')} in ${name}.`);
}

export function queryOfLine(position: Position, fields: LineFields, ms: number): AnalysisQuery {
  const { doubt } = doubtsOf(v.parse(readingFields, fields), position);
  const theirTurn = typeof fields.lastMove === 'string' ? parseSeenTurn(fields.lastMove) : undefined;
  return {
    position,
    ms,
    scorelessTurns: scorelessTurnsOf(position, fields),
    uncertain: doubt !== undefined,
    theirTurn,
  };
}
