import type { Lexicon } from '@/dict/lexicon';
import { withTiles } from '@/game/board';
import { type Action, scoreOf, tilesKept } from '@/game/move';
import type { Position } from '@/game/position';
import { WWF } from '@/game/rule-sets/wwf';
import { faceValue } from '@/game/rules';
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

const knownValues = new WeakMap<Lexicon, Map<string, number>>();

/** Plain minimax, with no pruning or ordering. It only remembers the positions that it has valued. */
export function positionValue(position: Position, other: string, lexicon: Lexicon, scoreless = 0): number {
  const known = knownValues.get(lexicon) ?? new Map<string, number>();
  knownValues.set(lexicon, known);
  const key = [position.board, position.rack, other, scoreless].join(' ');
  if (!known.has(key)) {
    const turns: Action[] = [...playsOf(position, lexicon), { kind: 'pass' }];
    known.set(key, Math.max(...turns.map((turn) => turnValue(position, other, turn, lexicon, scoreless))));
  }
  return known.get(key) as number;
}

export function turnValue(position: Position, other: string, action: Action, lexicon: Lexicon, scoreless = 0): number {
  const kept = tilesKept(position.rack, action);
  const isPass = action.kind === 'pass';
  if (kept === '') return scoreOf(action) + 2 * faceValue(WWF, other);
  if (isPass && scoreless + 1 === WWF.scoreless!.turns) return 0;
  const board = withTiles(position.board, action.kind === 'play' ? action.tiles : []);
  return (
    scoreOf(action) - positionValue({ ...position, board, rack: other }, kept, lexicon, isPass ? scoreless + 1 : 0)
  );
}

/** The last turn of a seeded game in which the two racks hold five tiles or fewer, and no blank. */
export function smallEndgame(seed: number): Position {
  const [position] = playedPositions(seed, 11).slice(-1);
  const tiles = position.rack + unseenTiles(position);
  return tiles.length >= 3 && tiles.length <= 5 && !tiles.includes('?') ? position : smallEndgame(seed + 100);
}
