import { countProblems } from '../position';
import { isWholeRack, rackSizesOf } from '../rack-sizes';
import { boardOf, type GameRecord, otherPlayer, type Player, type RecordEntry, type Turns } from '../record';
import type { RackLine } from './ending';
import { isTurn } from './parse-event';
import type { GcgFile } from './parse-lines';

/**
 * The racks after a file's last turn, from its pragmas, our note or from the lines that charge each player for their
 * own. Only those that are whole and possible are kept. `first` is the file's player 1.
 */
export function lastRacksOf(
  turns: Turns,
  { racks, nextRack, events }: GcgFile,
  lines: readonly RackLine[],
  first: Player,
): Pick<GameRecord, 'lastRacks'> {
  const { rules, entries } = turns;
  const last = entries.at(-1);
  const next = last?.kind === 'turn' ? otherPlayer(last.by) : undefined;
  const lastTurn = events.findLast(isTurn);
  const charges = lines.some(({ points }) => points > 0) ? [] : lines;
  const known = [first, otherPlayer(first)].flatMap((by, index) => {
    const charged = charges.find((line) => line.by === by && line.points < 0)?.tiles;
    const noted = lastTurn?.player === index && lastTurn.note.rackAfter;
    const rack = charged || noted || racks[index] || (by === next && nextRack) || '';
    const pass: RecordEntry = { kind: 'turn', by, rack, action: { kind: 'pass' }, scores: null };
    const size = rackSizesOf({ ...turns, entries: [...entries, pass] })[entries.length];
    const isSound = isWholeRack(rack, size) && countProblems({ rules, board: boardOf(turns), rack }).length === 0;
    return isSound ? [[by, rack] as const] : [];
  });
  return known.length > 0 ? { lastRacks: Object.fromEntries(known) } : {};
}
