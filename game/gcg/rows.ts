// Lays a record out as the turns of a file. Quackle takes the players to alternate, and Macondo needs real tiles as the
// rack of every turn, so whatever is made up to satisfy them is marked in a note (`notes.ts`).

import { withTiles } from '../board';
import type { Action } from '../move';
import { actionProblem } from '../placement';
import type { Scores } from '../position';
import {
  attemptOf,
  type GameRecord,
  type Gap,
  otherPlayer,
  PLAYERS,
  type Player,
  type RecordedTurn,
  turnsOf,
  withPoints,
} from '../record';
import { BLANK, type NamesRules, rackTiles } from '../rules';
import { type BoardWithPremiums, scorePlay } from '../scorer';
import { unseenTiles } from '../unseen';
import { reconstructPlays } from './gap-plays';
import type { Note } from './notes';
import { formatPlay } from './play-notation';
import { formatRating } from './rating-note';

/** A line that starts with ">", without its total. */
export interface EventLine {
  readonly by: Player;
  /** The rack and what happened. */
  readonly text: string;
  readonly points: number;
  /** The points have a minus sign even where they are 0. */
  readonly isLoss?: boolean;
}

/** One turn of the file: its own line, and then those of its challenge. */
export interface Row {
  readonly by: Player;
  readonly lines: readonly EventLine[];
  readonly note: Note;
}

const PASS: Action = { kind: 'pass' };

/** Tiles that a rack could hold, for a line that needs some. */
export function anyTiles({ rules, board }: NamesRules & Pick<BoardWithPremiums, 'board'>, count = 1): string {
  return unseenTiles({ rules, board, rack: '' }).replaceAll(BLANK, '').slice(0, count).padEnd(count, BLANK);
}

/** GCG can give a swap by its count of tiles, and 1 is the least that it can have been. */
function lineOf(before: BoardWithPremiums, by: Player, rack: string | null, action: Action, swapCount = 1): EventLine {
  if (action.kind === 'play') {
    const { words } = scorePlay(before, action.tiles);
    return { by, text: `${rack ?? rackTiles(action.tiles)} ${formatPlay(words[0])}`, points: action.score };
  }
  const swapped = action.kind === 'swap' ? action.tiles : '';
  const held = rack ?? (swapped || anyTiles(before, swapCount));
  return { by, text: `${held} -${action.kind === 'swap' ? swapped || swapCount : ''}`, points: 0 };
}

/** The rack that a player next moves from, which a line of challenge points has. */
function nextRackOf({ entries, lastRacks }: GameRecord, index: number, player: Player): string | null | undefined {
  const next = entries.slice(index + 1).find((entry) => entry.kind === 'gap' || entry.by === player);
  return next ? (next.kind === 'turn' ? next.rack : null) : lastRacks?.[player];
}

function turnRow(record: GameRecord, index: number, before: BoardWithPremiums, turn: RecordedTurn): Row {
  const { by, withdrawn, swapCount, challengePoints = [0, 0], scores, rating } = turn;
  const action = attemptOf(turn);
  const problem = actionProblem(before.board, null, action);
  if (problem) throw new Error(`The game cannot be written, because a turn is not legal. ${problem.message}`);
  const rack = turn.rack && !actionProblem(before.board, turn.rack, action) ? turn.rack : null;
  const lines = [lineOf(before, by, rack, action, swapCount)];
  if (withdrawn)
    lines.push({ by, text: `${rack ?? rackTiles(withdrawn.tiles)} --`, points: -withdrawn.score, isLoss: true });
  const after = { ...before, board: withTiles(before.board, turn.action.kind === 'play' ? turn.action.tiles : []) };
  for (const [side, player] of PLAYERS.entries()) {
    if (challengePoints[side] === 0) continue;
    // Quackle takes a line with no rack for the end of the game.
    const held = nextRackOf(record, index, player) || anyTiles(after);
    lines.push({ by: player, text: `${held} (challenge)`, points: challengePoints[side] });
  }
  const scoresBefore: Scores | null = index === 0 ? [0, 0] : record.entries[index - 1].scores;
  const expected = scoresBefore && lines.reduce((sum, line) => withPoints(sum, line.by, line.points), scoresBefore);
  const note: Note = {
    isRackUnknown: rack === null,
    isSwapUnknown: action.kind === 'swap' && action.tiles === '' && !swapCount,
    isLostChallenge: turn.isLostChallenge,
    scores: String(scores) === String(expected) ? undefined : scores,
    rating: rating && formatRating(before, rating),
  };
  return { by, lines, note };
}

/** `firstOf` says who makes the first of so many turns. A gap without tiles gets a pass, to carry its note. */
function gapRows(start: BoardWithPremiums, { tiles, scores }: Gap, firstOf: (count: number) => Player): Row[] {
  const plays = reconstructPlays(start.board, tiles);
  const turns = plays.length > 0 ? plays : [[]];
  const first = firstOf(turns.length);
  return turns.map((laid, index) => {
    const by = index % 2 === 0 ? first : otherPlayer(first);
    const before = { ...start, board: withTiles(start.board, turns.slice(0, index).flat()) };
    const action: Action = laid.length > 0 ? { kind: 'play', tiles: laid, score: scorePlay(before, laid).score } : PASS;
    const note = { isReconstructed: true, ...(index === turns.length - 1 && { endsGap: true, scores }) };
    return { by, lines: [lineOf(before, by, null, action)], note };
  });
}

/** Throws where the record is not that of a game, because a play is not well placed. */
export function rowsOf(record: GameRecord): Row[] {
  const { rules, premiums, entries } = record;
  const rows: Row[] = [];
  for (const { index, entry, board } of turnsOf(record)) {
    const before = { rules, board, premiums };
    const previous = rows.at(-1)?.by;
    if (entry.kind === 'turn') {
      const by = otherPlayer(entry.by);
      if (previous === entry.by) rows.push({ by, lines: [lineOf(before, by, null, PASS)], note: { isFiller: true } });
      rows.push(turnRow(record, index, before, entry));
      continue;
    }
    const next = entries[index + 1];
    const nextMover = next?.kind === 'turn' ? next.by : 'me';
    // At the start of the game either player may move first, so choose the one that leaves the next turn in step.
    const firstOf = (count: number): Player =>
      previous ? otherPlayer(previous) : count % 2 === 0 ? nextMover : otherPlayer(nextMover);
    rows.push(...gapRows(before, entry, firstOf));
  }
  return rows;
}
