import type { Position } from '@/game/position';
import type { Player } from '@/game/record';
import { bagSize, unseenTiles } from '@/game/unseen';
import { spreadDeviation, TURN_POINTS, winChance } from '@/game/win-chance';

/** The chance of winning by the lead and the tiles left alone. An endgame turns on the very tiles, so it gets none. */
export function chanceByLead(position: Position, turn: Player | null): number | undefined {
  const { scores, rack } = position;
  if (!scores || bagSize(position) === 0) return undefined;
  const lead = scores[0] - scores[1] + (turn === null ? 0 : turn === 'me' ? TURN_POINTS : -TURN_POINTS);
  return winChance(lead, spreadDeviation(unseenTiles(position).length + rack.length));
}
