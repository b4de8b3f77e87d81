import { tilesOn } from '@/game/board';
import type { Attempt, ReaderName, ReadStatus } from '@/protocol/read-status';
import type { FoundBoard, Reader, ReaderResult } from './reader';
import type { RefinedReading, Refiner } from './refine-reading';

export interface Choice {
  /** It is null where the last read status still holds. */
  readonly readStatus: ReadStatus | null;
  readonly source?: { readonly reader: ReaderName; readonly board: FoundBoard };
}

function describeReading({ reading: { board, rack, unsure }, faults }: RefinedReading): string {
  const parts = [
    `read ${board.length} rows with ${tilesOn(board).length} tiles`,
    rack === null ? 'no rack' : `a rack of ${rack.length}`,
    `${unsure.length} unsure`,
  ];
  return [...parts, ...faults].join(', ');
}

function describeResult(result: Exclude<ReaderResult, FoundBoard>): string {
  if (result.state === 'absent') return result.note;
  return result.state === 'failed' ? `failed: ${result.problem.code}` : result.state;
}

/** Tiles count most: an empty board may be only the bottom layer of a game whose tiles another reader sees. */
function meritOf({ reading, faults }: RefinedReading): number {
  const hasTiles = reading.pending.length > 0 || reading.board.some((row) => /[^.]/.test(row));
  return (hasTiles ? 4 : 0) + (faults.length === 0 ? 2 : 0) + (reading.rack === null ? 0 : 1);
}
const FULL_MERIT = 7;

/** Asks the readers in order, until one has a complete reading that passes the gate. */
export function chooseReadStatus(readers: readonly Reader[], refine: Refiner, readerInUse: ReaderName | null): Choice {
  const attempts: Attempt[] = [];
  const results: ReaderResult[] = [];
  let best: { reader: ReaderName; board: FoundBoard; refined: RefinedReading; merit: number } | undefined;
  for (const { name, poll } of readers) {
    const result = poll();
    results.push(result);
    if (result.state === 'changing' && (name === readerInUse || readerInUse === null)) {
      attempts.push({ reader: name, outcome: result.state });
      return { readStatus: result.outdated ? { state: 'changing', attempts } : null };
    }
    if (result.state !== 'read') {
      attempts.push({ reader: name, outcome: describeResult(result) });
      continue;
    }
    const refined = refine(name, result.reading);
    attempts.push({ reader: name, outcome: describeReading(refined) });
    const merit = meritOf(refined);
    if (!best || merit > best.merit) best = { reader: name, board: result, refined, merit };
    if (merit === FULL_MERIT) break;
  }

  const isUndecided = results.some(({ state }) => state === 'searching' || state === 'changing');
  if (isUndecided && best?.merit !== FULL_MERIT && best?.reader !== readerInUse) {
    return { readStatus: readerInUse ? { state: 'changing', attempts } : null };
  }
  if (best) {
    const { reading, gameObject } = best.refined;
    attempts.push({ reader: 'game-object', outcome: gameObject.outcome });
    const reader = gameObject.isUsed ? 'game-object' : best.reader;
    return { readStatus: { state: 'read', reader, reading, attempts }, source: best };
  }
  const failure = results.find((result) => result.state === 'failed');
  return {
    readStatus: failure ? { state: 'failed', problem: failure.problem, attempts } : { state: 'none', attempts },
  };
}
