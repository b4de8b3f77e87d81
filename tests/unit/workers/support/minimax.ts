import type { Lexicon } from '@/dict/lexicon';
import { withTiles } from '@/game/board';
import { type Action, scoreOf, tilesKept } from '@/game/move';
import type { Position } from '@/game/position';
import { faceValue, SCORELESS_TURNS_TO_END } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import { unpackMove } from '@/workers/search/packing';
import { SearchBuffers } from '@/workers/search/search-buffers';
import { playedPositions } from './positions';

const buffers = new SearchBuffers();

export function playsOf(position: Position, lexicon: Lexicon): Action[] {
  buffers.listMoves(lexicon, position);
  return Array.from({ length: buffers.moves.count }, (_, move) => ({
    kind: 'play',
    ...unpackMove(buffers.grid, buffers.moves, move),
  }));
}

/** Plain minimax, with no pruning, ordering or table. */
export function turnValue(position: Position, other: string, action: Action, lexicon: Lexicon, scoreless = 0): number {
  const kept = tilesKept(position.rack, action);
  const isPass = action.kind === 'pass';
  if (kept === '') return scoreOf(action) + 2 * faceValue(other);
  if (isPass && scoreless + 1 === SCORELESS_TURNS_TO_END) return 0;
  const next = {
    ...position,
    board: withTiles(position.board, action.kind === 'play' ? action.tiles : []),
    rack: other,
  };
  const replies: Action[] = [...playsOf(next, lexicon), { kind: 'pass' }];
  return (
    scoreOf(action) -
    Math.max(...replies.map((reply) => turnValue(next, kept, reply, lexicon, isPass ? scoreless + 1 : 0)))
  );
}

/** The last turn of a seeded game in which the two racks hold five tiles or fewer, and no blank. */
export function smallEndgame(seed: number): Position {
  const [position] = playedPositions(seed, 11).slice(-1);
  const tiles = position.rack + unseenTiles(position);
  return tiles.length >= 3 && tiles.length <= 5 && !tiles.includes('?') ? position : smallEndgame(seed + 100);
}
