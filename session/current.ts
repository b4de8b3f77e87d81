import type { Square } from '@/game/board';
import { checkPosition, type Position } from '@/game/position';
import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import { sortTiles } from '@/game/rules';
import { tileSetDoubt } from '@/game/unseen';
import type { ReaderName } from '@/protocol/read-status';
import { applyCorrections } from './corrections';
import type { SessionState, Source } from './state';

/** What the panel shows now: the reading in use, corrected by the player and put through the gate. */
export interface Current {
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
}

export function sourceOf({ supplied, page, lastRead }: SessionState): Source | null {
  return supplied ?? (page.status.state === 'read' || page.status.state === 'changing' ? lastRead : null);
}

export function currentOf(state: SessionState): Current {
  const { corrections, unusualTiles, typedScores, supplied } = state;
  const source = sourceOf(state);
  const reading = source && applyCorrections(corrections, source.reading);
  const unchecked: Current = {
    reader: source?.reader ?? null,
    reading,
    position: null,
    key: null,
    problems: [],
    isChanging: !supplied && state.page.status.state === 'changing',
    isSupplied: supplied !== null,
    correctedSquares: corrections.squares,
    hasCorrections: corrections.squares.length > 0 || corrections.rack !== undefined || unusualTiles,
  };
  if (!reading || unchecked.isChanging) return unchecked;
  const scores = typedScores ?? reading.scores;
  const verdict = checkPosition({ ...reading, rack: sortTiles(reading.rack ?? ''), scores, unusualTiles });
  if (!verdict.ok) return { ...unchecked, problems: verdict.problems };
  if (reading.rack === null) return unchecked;
  const { position } = verdict;
  const isUnsure = reading.unsure.length + reading.unsureRack.length > 0;
  const doubt = isUnsure ? 'some of what was read is unsure' : tileSetDoubt(position);
  return { ...unchecked, position, key: JSON.stringify(position), doubt };
}
