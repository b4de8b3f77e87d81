import { describeSquare } from '@/game/board';
import { scoreOf, tilesKept } from '@/game/move';
import type { Position } from '@/game/position';
import { type ScoredPlay, scorePlay } from '@/game/scorer';
import type { Goal } from '@/protocol/settings';
import { meetsGoal } from './goal';
import { isSurePlay, type RankedList, type RankedMove } from './ranking';

/** One line of the list. */
export interface Row extends RankedMove {
  /** Null for a swap or a pass. */
  readonly play: ScoredPlay | null;
  readonly kept: string;
  readonly isTopScoring: boolean;
  /** The game may refuse every play that ranks higher, and there is one. */
  readonly isBestSure: boolean;
  readonly meetsGoal: boolean;
}

/**
 * The first `limit` moves. The top-scoring play, the best sure play and the best that meets the goal are always among
 * them, last if need be.
 */
export function rowsOf(position: Position, { moves }: RankedList, limit: number, goal: Goal | null = null): Row[] {
  const isForGoal = ({ suggestion }: RankedMove): boolean => meetsGoal(position, suggestion.action, goal);
  const plays = moves.filter(({ suggestion }) => suggestion.action.kind === 'play');
  const topScore = Math.max(...plays.map(({ suggestion }) => scoreOf(suggestion.action)));
  const top = plays.find(({ suggestion }) => scoreOf(suggestion.action) === topScore);
  const sure = plays.find(({ suggestion }) => isSurePlay(suggestion));
  const musts = new Set([moves[0], top, sure, plays.find(isForGoal)].filter((move) => move !== undefined));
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
      meetsGoal: isForGoal(move),
    };
  });
}

export function describePlace({ words: [main] }: ScoredPlay): string {
  return `${describeSquare(main.tiles[0])}, ${main.direction}`;
}
