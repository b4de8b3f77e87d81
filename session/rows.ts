import { describeSquare } from '@/game/board';
import { scoreOf, tilesKept } from '@/game/move';
import type { Position } from '@/game/position';
import { type ScoredPlay, scorePlay } from '@/game/scorer';
import { isSurePlay, type RankedList, type RankedMove } from './ranking';

/** One line of the list. */
export interface Row extends RankedMove {
  /** Null for a swap or a pass. */
  readonly play: ScoredPlay | null;
  readonly kept: string;
  readonly isTopScoring: boolean;
  /** The game may refuse every play that ranks higher, and there is one. */
  readonly isBestSure: boolean;
}

/** The first `limit` moves. The top-scoring play and the best sure play are always among them, last if need be. */
export function rowsOf(position: Position, { moves }: RankedList, limit: number): Row[] {
  const plays = moves.filter(({ suggestion }) => suggestion.action.kind === 'play');
  const topScore = Math.max(...plays.map(({ suggestion }) => scoreOf(suggestion.action)));
  const top = plays.find(({ suggestion }) => scoreOf(suggestion.action) === topScore);
  const sure = plays.find(({ suggestion }) => isSurePlay(suggestion));
  const musts = new Set([moves[0], top, sure].filter((move) => move !== undefined));
  const others = moves.filter((move) => !musts.has(move)).slice(0, Math.max(0, limit - musts.size));
  const listed = moves.filter((move) => musts.has(move) || others.includes(move));
  return listed.map((move) => {
    const { action } = move.suggestion;
    const play = action.kind === 'play' ? scorePlay(position, action.tiles) : null;
    return {
      ...move,
      play,
      kept: tilesKept(position.rack, action),
      isTopScoring: move === top,
      isBestSure: move === sure && sure !== plays[0],
    };
  });
}

export function describePlace({ words: [main] }: ScoredPlay): string {
  return `${describeSquare(main.tiles[0])}, ${main.direction}`;
}
