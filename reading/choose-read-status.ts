import { hasTiles, tilesOn } from '@/game/board';
import { crossCheck } from '@/game/cross-check';
import type { Reading } from '@/game/reading';
import type { Attempt, ReaderName, ReadStatus } from '@/protocol/read-status';
import { rememberLast } from '@/utils/memo';
import { centreOf, holds } from '@/utils/rect';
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
  const showsTiles = reading.pending.length > 0 || hasTiles(reading.board);
  return (showsTiles ? 4 : 0) + (faults.length === 0 ? 2 : 0) + (reading.rack === null ? 0 : 1);
}
const FULL_MERIT = 7;

interface Found {
  readonly reader: ReaderName;
  readonly board: FoundBoard;
  readonly refined: RefinedReading;
  readonly merit: number;
}

/** Canvas readers never share a canvas, so only the elements can show a canvas's board a second time. */
const CHECKING_READER: ReaderName = 'elements';
const checkAgainst = rememberLast(crossCheck);

function isSameBoard(a: FoundBoard, b: FoundBoard): boolean {
  const [one, other] = [a.boardRect(), b.boardRect()];
  return one !== null && other !== null && holds(one, centreOf(other));
}

/** The game object is exact, and needs no second opinion. */
function checkedReading(best: Found, found: readonly Found[]): Reading {
  const { reading, gameObject } = best.refined;
  const second = found.find((other) => other !== best && isSameBoard(best.board, other.board));
  return second && !gameObject.isUsed ? checkAgainst(reading, second.refined.reading) : reading;
}

/** Asks the readers in order, until one has a complete reading that passes the gate. Another may then check it. */
export function chooseReadStatus(
  readers: readonly Reader[],
  refine: Refiner,
  readerInUse: ReaderName | null,
  mayCheck: (reading: Reading) => boolean,
): Choice {
  const attempts: Attempt[] = [];
  const results: ReaderResult[] = [];
  const found: Found[] = [];
  let best: Found | undefined;
  for (const { name, poll } of readers) {
    const settled = best?.merit === FULL_MERIT ? best.refined.reading : null;
    if (settled && !(name === CHECKING_READER && mayCheck(settled))) continue;
    const result = poll();
    results.push(result);
    if (result.state !== 'read') {
      attempts.push({ reader: name, outcome: describeResult(result) });
      const isAwaited = result.state === 'changing' && !settled && (name === readerInUse || readerInUse === null);
      if (isAwaited) return { readStatus: result.outdated ? { state: 'changing', attempts } : null };
      continue;
    }
    const refined = refine(name, result.reading);
    attempts.push({ reader: name, outcome: describeReading(refined) });
    const next = { reader: name, board: result, refined, merit: meritOf(refined) };
    found.push(next);
    if (!best || next.merit > best.merit) best = next;
  }

  const isUndecided = results.some(({ state }) => state === 'searching' || state === 'changing');
  if (isUndecided && best?.merit !== FULL_MERIT && best?.reader !== readerInUse) {
    return { readStatus: readerInUse ? { state: 'changing', attempts } : null };
  }
  if (best) {
    const { gameObject } = best.refined;
    attempts.push({ reader: 'game-object', outcome: gameObject.outcome });
    const reader = gameObject.isUsed ? 'game-object' : best.reader;
    return { readStatus: { state: 'read', reader, reading: checkedReading(best, found), attempts }, source: best };
  }
  const failure = results.find((result) => result.state === 'failed');
  return {
    readStatus: failure ? { state: 'failed', problem: failure.problem, attempts } : { state: 'none', attempts },
  };
}
