import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Square } from '@/game/board';
import { checkPosition, type Position } from '@/game/position';
import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import { sortTiles } from '@/game/rules';
import { tileSetDoubt } from '@/game/unseen';
import type { ReaderName, ReadStatus } from '@/protocol/read-status';
import {
  applyCorrections,
  correctRack,
  correctSquare,
  lastingCorrections,
  NO_CORRECTIONS,
  type SquareChange,
} from '@/session/corrections';
import { useScopedState } from './use-scoped-state';

export type Scores = readonly [number, number];

interface Source {
  readonly reader: ReaderName;
  readonly reading: Reading;
}

/** The game as the panel knows it: what was read or supplied, corrected by the player and put through the gate. */
export interface Table {
  readonly reader: ReaderName | null;
  /** While the page is changing this is the last reading, and there is no position. */
  readonly reading: Reading | null;
  readonly position: Position | null;
  /** Equal for equal positions, however the rack is shuffled. */
  readonly key: string | null;
  readonly problems: readonly Problem[];
  /** Why nothing about this position can be claimed as exact. */
  readonly doubt?: string;
  readonly isChanging: boolean;
  /** The player pasted or typed this position. */
  readonly isSupplied: boolean;
  readonly correctedSquares: readonly Square[];
  readonly hasCorrections: boolean;
  /** Null goes back to the page's game. */
  supply(source: Source | null): void;
  correctSquare(square: Square, change: SquareChange): void;
  correctRack(tiles: string): void;
  acceptUnusualTiles(): void;
  undoCorrections(): void;
  setScores(scores: Scores | undefined): void;
}

export function useTable(readStatus: ReadStatus): Table {
  const lastSeen = useRef<Source | null>(null);
  if (readStatus.state === 'read') lastSeen.current = readStatus;
  // A supplied position gives way once the page's own board moves on.
  const [supplied, setSupplied] = useScopedState<Source | null>(lastSeen.current?.reading.board.join() ?? '', null);
  const isChanging = !supplied && readStatus.state === 'changing';
  const source = supplied ?? (readStatus.state === 'read' || isChanging ? lastSeen.current : null);
  const raw = source?.reading;

  const [made, setCorrections] = useState(NO_CORRECTIONS);
  const corrections = useMemo(() => (raw ? lastingCorrections(made, raw) : made), [made, raw]);
  // A correction that has lapsed must not come back when a later game has the same look there.
  useLayoutEffect(() => {
    if (corrections.squares.length < made.squares.length || corrections.rack !== made.rack) setCorrections(corrections);
  }, [corrections]);

  const reading = useMemo(() => (raw ? applyCorrections(corrections, raw) : null), [corrections, raw]);
  const [unusualTiles, setUnusualTiles] = useScopedState(String(raw?.board.length), false);
  // Typed scores are true of one turn only.
  const [typedScores, setScores] = useScopedState<Scores | undefined>(raw?.board.join() ?? null, undefined);

  const checked = useMemo(() => {
    if (!reading || isChanging) return { position: null, key: null, problems: [] };
    const scores = typedScores ?? reading.scores;
    const verdict = checkPosition({ ...reading, rack: sortTiles(reading.rack ?? ''), scores, unusualTiles });
    if (!verdict.ok) return { position: null, key: null, problems: verdict.problems };
    if (reading.rack === null) return { position: null, key: null, problems: [] };
    const { position } = verdict;
    const isUnsure = reading.unsure.length + reading.unsureRack.length > 0;
    const doubt = isUnsure ? 'some of what was read is unsure' : tileSetDoubt(position);
    return { position, key: JSON.stringify(position), problems: [], doubt };
  }, [reading, isChanging, typedScores, unusualTiles]);

  const undoCorrections = (): void => {
    setCorrections(NO_CORRECTIONS);
    setUnusualTiles(false);
  };

  return {
    ...checked,
    reader: source?.reader ?? null,
    reading,
    isChanging,
    isSupplied: supplied !== null,
    correctedSquares: corrections.squares,
    hasCorrections: corrections.squares.length > 0 || corrections.rack !== undefined || unusualTiles,
    supply(next): void {
      undoCorrections();
      setSupplied(next);
    },
    correctSquare: (square, change) => raw && setCorrections((now) => correctSquare(now, raw, square, change)),
    correctRack: (tiles) => raw && setCorrections((now) => correctRack(now, raw, tiles)),
    acceptUnusualTiles: () => setUnusualTiles(true),
    undoCorrections,
    setScores,
  };
}
