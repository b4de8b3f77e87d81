// A file gives the player who went out twice the other's rack, or gives it once and takes it from the other on a second
// line, or says only part of that, or nothing. All are settled by our rule: one gains what the other loses.

import type { Board } from '../board';
import type { Scores } from '../position';
import { rackSizesOf } from '../rack-sizes';
import { boardOf, type GameRecord, otherPlayer, type Player, tilesLaidBy, withPoints } from '../record';
import { WWF } from '../rule-sets/wwf';
import { faceValue, RACK_SIZE } from '../rules';
import { unseenTiles } from '../unseen';
import { scrabbleValueOf } from './check-scoring';
import { GcgError } from './gcg-error';

type Turns = Pick<GameRecord, 'premiums' | 'entries'>;

/** What a file's last lines say. */
export interface Settlement {
  wentOut?: Player;
  /** The value of the tiles that a player was left with. */
  readonly left: Partial<Record<Player, number>>;
}

/** The tiles that are not on the board, where they fit on one rack. */
function lastRackOn(board: Board): string | undefined {
  const left = unseenTiles({ board, rack: '' });
  return left.length <= RACK_SIZE ? left : undefined;
}

/** The value of the rack for which a line gives or takes points. `named` is '' where the line leaves its tiles out. */
export function valueOfLastRack(board: Board, named: string, points: number, line: number): number {
  if (named === '' && points < 0) return -points;
  const tiles = named || lastRackOn(board);
  if (!tiles)
    throw new GcgError('gcg-broken', line, 'The line names no tiles, and the board does not give the last rack.');
  const fits = (value: number): boolean => [-value, value, 2 * value].includes(points);
  const value = faceValue(WWF, tiles);
  if (fits(value)) return value;
  const mismatch = `The tiles ${tiles} are worth ${value} in Words with Friends, which does not give ${points}.`;
  if (!fits(scrabbleValueOf(tiles))) throw new GcgError('gcg-broken', line, mismatch);
  throw new GcgError('gcg-other-game', line, `${mismatch} That fits Scrabble's tile values, so this is another game.`);
}

function settlementOnBoard(turns: Turns): Settlement {
  const index = turns.entries.findLastIndex((entry) => tilesLaidBy(entry).length > 0);
  const last = turns.entries[index];
  const left = lastRackOn(boardOf(turns));
  if (left === undefined || last?.kind !== 'turn' || tilesLaidBy(last).length !== rackSizesOf(turns)[index]) {
    return { left: {} };
  }
  return { wentOut: last.by, left: { [otherPlayer(last.by)]: faceValue(WWF, left) } };
}

function endsInScorelessTurns({ entries }: Turns, scores: Scores | null): boolean {
  const scoreless = entries
    .slice(-WWF.scoreless!.turns)
    .filter((entry) => entry.kind === 'turn' && entry.action.kind !== 'play');
  return scoreless.length === WWF.scoreless!.turns && scores?.some(Boolean) === true;
}

/** `scores` are those before the racks are settled. What the file does not state is taken from the board. */
export function endingOf(
  turns: Turns,
  scores: Scores | null,
  stated: Settlement | undefined,
): Pick<GameRecord, 'isOver' | 'finalScores'> {
  const onBoard = settlementOnBoard(turns);
  const { wentOut, left } = stated?.wentOut ? stated : { ...onBoard, left: { ...onBoard.left, ...stated?.left } };
  const isOver = stated !== undefined || wentOut !== undefined || endsInScorelessTurns(turns, scores);
  if (!isOver || !scores) return { isOver, finalScores: null };
  const charged: Scores = [scores[0] - (left.me ?? 0), scores[1] - (left.opponent ?? 0)];
  return { isOver, finalScores: wentOut ? withPoints(charged, wentOut, left[otherPlayer(wentOut)] ?? 0) : charged };
}
