import { describeSquare } from '@/game/board';
import { scoreOf, tilesKept } from '@/game/move';
import type { Position } from '@/game/position';
import { NOISE } from '@/game/review';
import { type ScoredPlay, scorePlay } from '@/game/scorer';
import type { Goal } from '@/protocol/settings';
import { bestOf } from '@/utils/statistics';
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
  /** The plays of the same word that are about equal to this one, and have no line of their own. */
  readonly folded: readonly Row[];
}

function isAboutEqual(one: Row, other: Row, { measure }: RankedList): boolean {
  if (!one.play || one.play.words[0].word !== other.play?.words[0].word || one.isDoubtful !== other.isDoubtful)
    return false;
  // Look-ahead's figures vary by chance, and must not fold and unfold rows.
  if (measure === 'value' || measure === 'chance')
    return Math.abs(one.suggestion.equity - other.suggestion.equity) <= NOISE;
  return measure === 'score' || measure === 'length'
    ? one.play.score === other.play.score
    : one.value === other.value && one.chance === other.chance;
}

export function rowOf(position: Position, move: RankedMove, goal: Goal | null = null): Row {
  const { action } = move.suggestion;
  return {
    ...move,
    play: action.kind === 'play' ? scorePlay(position, action.tiles) : null,
    kept: tilesKept(position.rack, action),
    isTopScoring: false,
    isBestSure: false,
    meetsGoal: meetsGoal(position, action, goal),
    folded: [],
  };
}

/**
 * The first `limit` lines. The top-scoring play, the best sure play and the best that meets the goal always have one,
 * last if need be.
 */
export function rowsOf(position: Position, list: RankedList, limit: number, goal: Goal | null = null): Row[] {
  const all = list.moves.map((move) => rowOf(position, move, goal));
  const plays = all.filter(({ play }) => play);
  const top = bestOf(plays, ({ suggestion }) => scoreOf(suggestion.action));
  const sure = plays.find(({ suggestion }) => isSurePlay(suggestion));
  const musts = new Set([all[0], top, sure, plays.find((row) => row.meetsGoal)].filter((row) => row !== undefined));
  const lines = new Map<Row, Row[]>();
  let room = limit - musts.size;
  for (const row of all) {
    const twin = !musts.has(row) && [...lines.keys()].find((line) => isAboutEqual(line, row, list));
    if (twin) lines.get(twin)?.push(row);
    else if (musts.has(row) || room-- > 0) lines.set(row, []);
  }
  return [...lines].map(([row, folded]) => ({
    ...row,
    folded,
    isTopScoring: row === top,
    isBestSure: row === sure && sure !== plays[0],
  }));
}

export function describePlace({ words: [main] }: ScoredPlay): string {
  return `${describeSquare(main.tiles[0])}, ${main.direction}`;
}
