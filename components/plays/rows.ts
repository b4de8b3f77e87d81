import { describeSquare } from '@/game/board';
import { scoreOf, tilesKept } from '@/game/move';
import type { Position } from '@/game/position';
import { type ScoredPlay, scorePlay } from '@/game/scorer';
import type { RankedList, RankedMove } from '@/session/ranking';

/** One line of the list. */
export interface Row extends RankedMove {
  /** Null for a swap or a pass. */
  readonly play: ScoredPlay | null;
  readonly kept: string;
  readonly isTopScoring: boolean;
}

/** The first `limit` moves. The top-scoring play is always among them, in the last place if need be. */
export function rowsOf(position: Position, { moves }: RankedList, limit: number): Row[] {
  const plays = moves.filter(({ suggestion }) => suggestion.action.kind === 'play');
  const topScore = Math.max(...plays.map(({ suggestion }) => scoreOf(suggestion.action)));
  const top = plays.find(({ suggestion }) => scoreOf(suggestion.action) === topScore);
  const listed = moves.slice(0, limit);
  if (top && !listed.includes(top)) listed.splice(Math.max(1, limit - 1), 1, top);
  return listed.map((move) => {
    const { action } = move.suggestion;
    const play = action.kind === 'play' ? scorePlay(position, action.tiles) : null;
    return { ...move, play, kept: tilesKept(position.rack, action), isTopScoring: move === top };
  });
}

export function describePlace({ words: [main] }: ScoredPlay): string {
  return `${describeSquare(main.tiles[0])}, ${main.direction}`;
}
