import { tilesOn } from '@/game/board';
import type { Attempt, ReaderName, ReadStatus } from '@/protocol/read-status';
import type { Judge, Judged } from './judge';
import type { Finding, FoundBoard, Reader } from './reader';

export interface Choice {
  /** Null where the last read status stands for now. */
  readonly readStatus: ReadStatus | null;
  readonly source?: { readonly reader: ReaderName; readonly board: FoundBoard };
}

function describeReading({ reading: { board, rack, unsure }, faults }: Judged): string {
  const parts = [
    `read ${board.length} rows with ${tilesOn(board).length} tiles`,
    rack === null ? 'no rack' : `a rack of ${rack.length}`,
    `${unsure.length} unsure`,
  ];
  return [...parts, ...faults].join(', ');
}

function describeFinding(finding: Exclude<Finding, FoundBoard>): string {
  if (finding.state === 'absent') return finding.note;
  return finding.state === 'failed' ? `failed: ${finding.problem.code}` : finding.state;
}

/** Tiles count most: an empty board may be only the bottom layer of a game whose tiles another reader sees. */
function meritOf({ reading, faults }: Judged): number {
  const hasTiles = reading.pending.length > 0 || reading.board.some((row) => /[^.]/.test(row));
  return (hasTiles ? 4 : 0) + (faults.length === 0 ? 2 : 0) + (reading.rack === null ? 0 : 1);
}
const FULL_MERIT = 7;

/** Asks the readers in order, until one has a complete reading that passes the gate. */
export function chooseReadStatus(readers: readonly Reader[], judge: Judge, readerInUse: ReaderName | null): Choice {
  const attempts: Attempt[] = [];
  const findings: Finding[] = [];
  let best: { reader: ReaderName; board: FoundBoard; judged: Judged; merit: number } | undefined;
  for (const { name, look } of readers) {
    const finding = look();
    findings.push(finding);
    if (finding.state === 'changing' && (name === readerInUse || readerInUse === null)) {
      attempts.push({ reader: name, outcome: finding.state });
      return { readStatus: finding.outdated ? { state: 'changing', attempts } : null };
    }
    if (finding.state !== 'read') {
      attempts.push({ reader: name, outcome: describeFinding(finding) });
      continue;
    }
    const judged = judge(name, finding.reading);
    attempts.push({ reader: name, outcome: describeReading(judged) });
    const merit = meritOf(judged);
    if (!best || merit > best.merit) best = { reader: name, board: finding, judged, merit };
    if (merit === FULL_MERIT) break;
  }

  const isUndecided = findings.some(({ state }) => state === 'searching' || state === 'changing');
  if (isUndecided && best?.merit !== FULL_MERIT && best?.reader !== readerInUse) {
    return { readStatus: readerInUse ? { state: 'changing', attempts } : null };
  }
  if (best) {
    const { reading, gameObject } = best.judged;
    attempts.push({ reader: 'game-object', outcome: gameObject.outcome });
    const reader = gameObject.isUsed ? 'game-object' : best.reader;
    return { readStatus: { state: 'read', reader, reading, attempts }, source: best };
  }
  const failure = findings.find((finding) => finding.state === 'failed');
  return {
    readStatus: failure ? { state: 'failed', problem: failure.problem, attempts } : { state: 'none', attempts },
  };
}
