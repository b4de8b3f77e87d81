import { describeSquare } from '@/game/board';
import { formatAction, scoreOf, tilesKept } from '@/game/move';
import type { Position } from '@/game/position';
import { type ScoredPlay, scorePlay } from '@/game/scorer';
import type { Advice, Analysis, RatedMove, Suggestion } from '@/protocol/advice';

/** One line of the list. */
export interface Row {
  readonly key: string;
  readonly suggestion: Suggestion;
  /** Null for a swap or a pass. */
  readonly play: ScoredPlay | null;
  readonly kept: string;
  readonly ratedMove: RatedMove | undefined;
  readonly isTopScoring: boolean;
  /** What a play that scores less has to make up for. */
  readonly topScoring: Suggestion | null;
}

const keyOf = ({ action }: Suggestion): string => formatAction(action);

/** Look-ahead's order first, then the instant one. The top-scoring play is always among them. */
export function rowsOf(position: Position, advice: Advice, analysis: Analysis | undefined, limit: number): Row[] {
  const ratedMoves = new Map(analysis?.ratedMoves.map((ratedMove) => [keyOf(ratedMove), ratedMove]));
  const others = advice.suggestions.filter((suggestion) => !ratedMoves.has(keyOf(suggestion)));
  const listed = [...ratedMoves.values(), ...others].slice(0, limit);

  const { topScoring } = advice;
  let top =
    topScoring && listed.find(({ action }) => action.kind === 'play' && action.score === scoreOf(topScoring.action));
  if (topScoring && !top) {
    top = topScoring;
    listed.splice(Math.max(1, limit - 1), 1, top);
  }
  return listed.map((suggestion) => ({
    key: keyOf(suggestion),
    suggestion,
    play: suggestion.action.kind === 'play' ? scorePlay(position, suggestion.action.tiles) : null,
    kept: tilesKept(position.rack, suggestion.action),
    ratedMove: ratedMoves.get(keyOf(suggestion)),
    isTopScoring: suggestion === top,
    topScoring: top ?? null,
  }));
}

export function describePlace({ words: [main] }: ScoredPlay): string {
  return `${describeSquare(main.tiles[0])}, ${main.direction}`;
}
