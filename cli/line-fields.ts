// What a line of input says beyond its position. Lines that `read` printed also say how sure the reading is.

import * as v from 'valibot';
import { type Position, toPosition } from '@/game/position';
import { RACK_SIZE, rackTiles } from '@/game/rules';
import type { AnalysisQuery } from '@/protocol/advice';
import { doubtsOf } from '@/session/doubt';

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

function scorelessTurnsOf({ scorelessTurns = 0 }: LineFields): number {
  if (scorelessTurns === 0 || scorelessTurns === 1 || scorelessTurns === 2) return scorelessTurns;
  throw new Error('scorelessTurns must be 0, 1 or 2.');
}

export function queryOfLine(position: Position, fields: LineFields, ms: number): AnalysisQuery {
  const { doubt } = doubtsOf(v.parse(readingFields, fields), position);
  return { position, ms, scorelessTurns: scorelessTurnsOf(fields), uncertain: doubt !== undefined };
}
