import { type PlacedTile, withTiles } from '@/game/board';
import { scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import { scorePlay } from '@/game/scorer';
import type { Ranking } from '@/protocol/advice';
import { bestOf } from '@/utils/statistics';
import type { Row } from './rows';

/** A question is not worth the player's time for fewer points than this. */
const LEAST_GAIN = 5;

/** The suspect that, as a blank, would put the first row furthest behind another. */
export function tellingSuspect(
  position: Position,
  rows: readonly Row[],
  ranking: Ranking,
  suspects: readonly PlacedTile[],
): PlacedTile | undefined {
  const [first, ...others] = rows.map(({ suggestion }) => suggestion);
  if (!first || ranking === 'length' || ranking === 'close') return undefined;
  const worthOf = ({ action, equity }: typeof first): number => (ranking === 'score' ? scoreOf(action) : equity);
  const gainBy = (tile: PlacedTile): number => {
    const board = withTiles(position.board, [{ ...tile, letter: tile.letter.toLowerCase() }]);
    const lossOf = ({ action }: typeof first): number =>
      action.kind === 'play' ? action.score - scorePlay({ ...position, board }, action.tiles).score : 0;
    const loss = lossOf(first);
    if (loss < LEAST_GAIN) return 0;
    return Math.max(0, ...others.map((other) => loss - lossOf(other) - Math.max(0, worthOf(first) - worthOf(other))));
  };
  const telling = bestOf(suspects, gainBy);
  return telling && gainBy(telling) >= LEAST_GAIN ? telling : undefined;
}
