import type { Lexicon } from '@/dict/lexicon';
import { withTiles } from '@/game/board';
import { type Action, scoreOf, tilesKept } from '@/game/move';
import type { Position } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { faceValue, hasLastTurns, type Rules } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import { unpackMove } from '@/workers/search/packing';
import { SearchBuffers } from '@/workers/search/search-buffers';
import { quickGame } from './positions';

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
  const key = [position.rules, position.turnsLeft, position.board, position.rack, other, scoreless].join(' ');
  if (!known.has(key)) {
    const turns: Action[] = [...playsOf(position, lexicon), { kind: 'pass' }];
    known.set(key, Math.max(...turns.map((turn) => turnValue(position, other, turn, lexicon, scoreless))));
  }
  return known.get(key) as number;
}

/** Where each player has one last turn, a position with no `turnsLeft` has both still to come. */
export function turnValue(position: Position, other: string, action: Action, lexicon: Lexicon, scoreless = 0): number {
  const rules = rulesOf(position);
  const kept = tilesKept(position.rack, action);
  const passes = action.kind === 'pass' ? scoreless + 1 : 0;
  const board = withTiles(position.board, action.kind === 'play' ? action.tiles : []);
  const next = { ...position, board, rack: other };
  if (hasLastTurns(rules))
    return scoreOf(action) - (position.turnsLeft === 1 ? 0 : positionValue({ ...next, turnsLeft: 1 }, kept, lexicon));
  if (kept === '') return scoreOf(action) + 2 * faceValue(rules, other);
  if (passes === rules.scoreless?.turns)
    return rules.scoreless.losesOwnRack ? faceValue(rules, other) - faceValue(rules, kept) : 0;
  return scoreOf(action) - positionValue(next, kept, lexicon, passes);
}

/** The last turn of a seeded game in which the two racks hold five tiles or fewer, and no blank. */
export function smallEndgame(seed: number, rules: Rules = rulesOf({})): Position {
  const [position] = quickGame(rules, seed).slice(-1);
  const tiles = position.rack + unseenTiles(position);
  return tiles.length >= 3 && tiles.length <= 5 && !tiles.includes('?') ? position : smallEndgame(seed + 100, rules);
}
