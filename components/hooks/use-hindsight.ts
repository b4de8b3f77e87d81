import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Advice } from '../../game/advice';
import { tilesOn } from '../../game/board';
import { playedMove } from '../../game/played-move';
import type { Position } from '../../game/position';
import { type ScoredPlay, scorePlay } from '../../game/scorer';

export interface Hindsight {
  readonly played: ScoredPlay;
  readonly topScoring: ScoredPlay;
}

/** The player's last move beside the top-scoring one. It stays through the opponent's reply. */
export function useHindsight(position: Position | null, advice: Advice | undefined): Hindsight | null {
  const [hindsight, setHindsight] = useState<Hindsight | null>(null);
  const earlier = useRef<{ position: Position; advice?: Advice } | null>(null);

  useLayoutEffect(() => {
    if (!position) return;
    const before = earlier.current;
    earlier.current = { position, advice };
    if (!before || before.position.board.join() === position.board.join()) {
      if (before && before.position.rack !== position.rack) setHindsight(null);
      return;
    }
    const top = before.advice?.topScoring?.action;
    const tiles = playedMove(before.position, position);
    if (tiles && top?.kind === 'play') {
      setHindsight({ played: scorePlay(before.position, tiles), topScoring: scorePlay(before.position, top.tiles) });
      return;
    }
    const isReply =
      before.position.rack === position.rack && tilesOn(position.board).length > tilesOn(before.position.board).length;
    if (!isReply) setHindsight(null);
  }, [position, advice]);

  return hindsight;
}
