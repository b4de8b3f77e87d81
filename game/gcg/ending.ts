// A file gives the player who went out twice the other's rack, or gives it once and takes it from the other on a second
// line, or says only part of that, or nothing. Scrabble is scored in both ways, so there the file's lines stand. Where
// the rules have the rack move, the lines are only a way to write that. With no lines, the rules settle the racks.

import { areLastTurnsTaken, goingOutOf, lastRackOn } from '../last-turns';
import type { Scores } from '../position';
import { boardOf, type GameRecord, otherPlayer, PLAYERS, type Player, type Turns, withPoints } from '../record';
import { rulesOf } from '../rule-sets';
import { faceValue } from '../rules';
import { GcgError } from './gcg-error';
import { checkCounts } from './read-turn';

/** A line that gives points for the other player's last rack, or takes them for the player's own. */
export interface RackLine {
  readonly by: Player;
  /** '' where the line leaves them out. */
  readonly tiles: string;
  readonly points: number;
  readonly line: number;
}

type Played = Turns & Pick<GameRecord, 'lastRacks'>;

function valueOfRack(turns: Turns, { tiles: named, points, line }: RackLine): number {
  const [rules, board] = [rulesOf(turns), boardOf(turns)];
  checkCounts({ rules: rules.id, board, rack: named }, line);
  if (named === '' && points < 0) return -points;
  const tiles = named || (lastRackOn(turns) ?? '');
  const value = faceValue(rules, tiles);
  if ([-value, value, 2 * value].includes(points)) return value;
  const cause = `The tiles ${tiles} are worth ${value} in ${rules.name}, which does not give ${points}.`;
  throw new GcgError('gcg-broken', line, cause);
}

/** Each player loses their own rack, and one who went out gains the other's. The board gives what the lines do not. */
function withRacksMoved(turns: Turns, scores: Scores, lines: readonly RackLine[]): Scores {
  const gain = lines.find(({ points }) => points > 0);
  const onBoard = gain ? undefined : goingOutOf(turns);
  const left = { me: 0, opponent: 0 };
  if (onBoard) left[otherPlayer(onBoard.by)] = faceValue(rulesOf(turns), onBoard.left);
  for (const line of lines.toReversed())
    left[line.points < 0 ? line.by : otherPlayer(line.by)] = valueOfRack(turns, line);
  const charged: Scores = [scores[0] - left.me, scores[1] - left.opponent];
  const wentOut = (gain ?? onBoard)?.by;
  return wentOut ? withPoints(charged, wentOut, left[otherPlayer(wentOut)]) : charged;
}

function endsInScorelessTurns(turns: Turns, scores: Scores | null): boolean {
  const { scoreless } = rulesOf(turns);
  if (!scoreless || !(scoreless.endsAtNilNil || scores?.some(Boolean))) return false;
  const last = turns.entries.slice(-scoreless.turns);
  return last.filter((entry) => entry.kind === 'turn' && entry.action.kind !== 'play').length === scoreless.turns;
}

/** Null where a rack is not known, as after a swap. */
function withOwnRacksLost(played: Played, scores: Scores): Scores | null {
  const [mine, theirs] = PLAYERS.map((player) => {
    const last = played.entries.findLast((entry) => entry.kind === 'turn' && entry.by === player);
    return played.lastRacks?.[player] ?? (last?.kind === 'turn' && last.action.kind === 'pass' ? last.rack : null);
  });
  const rules = rulesOf(played);
  return mine && theirs ? [scores[0] - faceValue(rules, mine), scores[1] - faceValue(rules, theirs)] : null;
}

function settled(played: Played, scores: Scores, lines: readonly RackLine[]): Scores | null {
  const rules = rulesOf(played);
  const out = goingOutOf(played);
  if (rules.ending === 'rackMoves' && (out || lines.length > 0)) return withRacksMoved(played, scores, lines);
  if (lines.length > 0) return lines.reduce((sum, { by, points }) => withPoints(sum, by, points), scores);
  if (out) return withPoints(scores, out.by, 2 * faceValue(rules, out.left));
  const losesRacks = rules.scoreless?.losesOwnRack && endsInScorelessTurns(played, scores);
  return losesRacks ? withOwnRacksLost(played, scores) : scores;
}

/** `scores` are those before the racks are settled, with the time penalties. */
export function endingOf(
  played: Played,
  scores: Scores | null,
  lines: readonly RackLine[],
  endsOnTime: boolean,
): Pick<GameRecord, 'isOver' | 'finalScores'> {
  const bare = lines.find(({ tiles, points }) => tiles === '' && points > 0);
  if (bare && !lastRackOn(played))
    throw new GcgError('gcg-broken', bare.line, 'The line names no tiles, and the board does not give the last rack.');
  const isOver =
    lines.length > 0 ||
    endsOnTime ||
    goingOutOf(played) !== undefined ||
    areLastTurnsTaken(played) ||
    endsInScorelessTurns(played, scores);
  return { isOver, finalScores: isOver && scores ? settled(played, scores, lines) : null };
}
