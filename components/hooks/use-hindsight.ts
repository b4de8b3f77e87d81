import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { tilesOn } from '@/game/board';
import { formatMove } from '@/game/move';
import type { Position } from '@/game/position';
import { type ScoredPlay, scorePlay } from '@/game/scorer';
import type { Advice } from '@/protocol/advice';
import { playedMove } from '@/session/played-move';
import type { Plays } from './use-plays';

export interface Hindsight {
  readonly played: ScoredPlay;
  readonly topScoring: ScoredPlay;
  /** It stood first as the best play, whatever it scored. */
  readonly wasBestPlay: boolean;
}

interface Turn {
  readonly position: Position;
  readonly advice: Advice | undefined;
  readonly bestPlayKey: string | undefined;
}

/** The board and the rack need not change together, so the position that a move was made from may be a few back. */
const TURNS_KEPT = 4;

function lookBack({ position, advice, bestPlayKey }: Turn, now: Position): Hindsight | null {
  const top = advice?.topScoring?.action;
  const tiles = playedMove(position, now);
  if (!tiles || top?.kind !== 'play') return null;
  const played = scorePlay(position, tiles);
  const wasBestPlay = formatMove({ tiles, score: played.score }) === bestPlayKey;
  return { played, topScoring: scorePlay(position, top.tiles), wasBestPlay };
}

/** The player's last move beside the top-scoring one. It stays through the opponent's reply. */
export function useHindsight(position: Position | null, plays: Plays): Hindsight | null {
  const [hindsight, setHindsight] = useState<Hindsight | null>(null);
  const turns = useRef<readonly Turn[]>([]);
  const { advice } = plays;
  const bestPlayKey = plays.ranking === 'equity' && plays.filterCount === 0 ? plays.rows?.[0]?.key : undefined;

  useLayoutEffect(() => {
    if (!position) return;
    const before = turns.current[0]?.position;
    const earlier = turns.current.filter((turn) => turn.position !== position);
    turns.current = [{ position, advice, bestPlayKey }, ...earlier].slice(0, TURNS_KEPT);
    if (!before || before === position) return;
    const found = earlier.map((turn) => lookBack(turn, position)).find(Boolean) ?? null;
    const isSameTurnOrReply =
      before.rack === position.rack && tilesOn(position.board).length >= tilesOn(before.board).length;
    if (found || !isSameTurnOrReply) setHindsight(found);
  }, [position, advice, bestPlayKey]);

  return hindsight;
}
