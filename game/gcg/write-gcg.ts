// Writes a record in the form that Macondo and Quackle read. Quackle takes the players to alternate, and Macondo needs
// real tiles as the rack of every turn, so whatever is made up to satisfy them is marked in a note (`notes.ts`).

import { type Board, withTiles } from '../board';
import { type Action, tilesKept } from '../move';
import { actionProblem } from '../placement';
import { countProblems, type Scores } from '../position';
import { rackSizesOf } from '../rack-sizes';
import {
  boardOf,
  type GameRecord,
  type Gap,
  otherPlayer,
  type Player,
  type RecordedTurn,
  turnsOf,
  withPoints,
} from '../record';
import { WWF } from '../rule-sets/wwf';
import { BLANK, faceValue, RACK_SIZE, rackTiles } from '../rules';
import { scorePlay } from '../scorer';
import { unseenTiles } from '../unseen';
import { reconstructPlays } from './gap-plays';
import { formatNote, type Note } from './notes';
import { formatPlay } from './play-notation';
import { formatRating } from './rating-note';

/** One turn of the file. */
interface Row {
  readonly by: Player;
  /** The rack and the action. */
  readonly text: string;
  readonly points: number;
  readonly note: Note;
}

const PASS: Action = { kind: 'pass' };

function rowOf(
  board: Board,
  premiums: readonly string[],
  rack: string | null,
  action: Action,
): Omit<Row, 'by' | 'note'> {
  if (action.kind === 'play') {
    const { words } = scorePlay({ board, premiums }, action.tiles);
    return { text: `${rack ?? rackTiles(action.tiles)} ${formatPlay(words[0])}`, points: action.score };
  }
  const swapped = action.kind === 'swap' ? action.tiles : '';
  const anyTile = unseenTiles({ board, rack: '' }).replaceAll(BLANK, '')[0] ?? BLANK;
  // GCG can give a swap by its count of tiles, and 1 is the least that it can have been.
  return { text: `${rack ?? (swapped || anyTile)} -${action.kind === 'swap' ? swapped || 1 : ''}`, points: 0 };
}

function turnRow(board: Board, premiums: readonly string[], turn: RecordedTurn, scoresBefore: Scores | null): Row {
  const { by, action, scores, rating } = turn;
  const problem = actionProblem(board, null, action);
  if (problem) throw new Error(`The game cannot be written, because a turn is not legal. ${problem.message}`);
  const rack = turn.rack && !actionProblem(board, turn.rack, action) ? turn.rack : null;
  const row = rowOf(board, premiums, rack, action);
  const expected = scoresBefore && withPoints(scoresBefore, by, row.points);
  const note: Note = {
    isRackUnknown: rack === null,
    isSwapUnknown: action.kind === 'swap' && action.tiles === '',
    scores: String(scores) === String(expected) ? undefined : scores,
    rating: rating && formatRating({ board, premiums }, rating),
  };
  return { ...row, by, note };
}

/** A gap without tiles still needs a row to carry its note, so it gets a pass. */
function gapRows(start: Board, premiums: readonly string[], { tiles, scores }: Gap): Omit<Row, 'by'>[] {
  const plays = reconstructPlays(start, tiles);
  const rows: Omit<Row, 'by' | 'note'>[] = plays.length > 0 ? [] : [rowOf(start, premiums, null, PASS)];
  let board = start;
  for (const laid of plays) {
    const { score } = scorePlay({ board, premiums }, laid);
    rows.push(rowOf(board, premiums, null, { kind: 'play', tiles: laid, score }));
    board = withTiles(board, laid);
  }
  return rows.map((row, index) => ({
    ...row,
    note: { isReconstructed: true, ...(index === rows.length - 1 && { endsGap: true, scores }) },
  }));
}

function rowsOf(record: GameRecord): Row[] {
  const { premiums, entries } = record;
  const rows: Row[] = [];
  for (const { index, entry, board } of turnsOf(record)) {
    const previous = rows.at(-1)?.by;
    if (entry.kind === 'turn') {
      if (previous === entry.by) {
        rows.push({ ...rowOf(board, premiums, null, PASS), by: otherPlayer(previous), note: { isFiller: true } });
      }
      rows.push(turnRow(board, premiums, entry, index === 0 ? [0, 0] : entries[index - 1].scores));
      continue;
    }
    const added = gapRows(board, premiums, entry);
    const next = entries[index + 1];
    const nextMover = next?.kind === 'turn' ? next.by : 'me';
    // At the start of the game either player may move first, so choose the one that leaves the next turn in step.
    const first = previous ? otherPlayer(previous) : added.length % 2 === 0 ? nextMover : otherPlayer(nextMover);
    rows.push(...added.map((row, count) => ({ ...row, by: count % 2 === 0 ? first : otherPlayer(first) })));
  }
  return rows;
}

function hasUnusualTiles(record: GameRecord): boolean {
  const racks = turnsOf(record).map(({ entry, board }) => ({
    board,
    rack: entry.kind === 'turn' ? (entry.rack ?? '') : '',
  }));
  return [...racks, { board: boardOf(record), rack: '' }].some((setup) => countProblems(setup).length > 0);
}

/** The other player's tiles, where the last turn is known to have gone out. */
function tilesLeftAtEnd(record: GameRecord): string | undefined {
  const last = record.entries.at(-1);
  if (!record.isOver || last?.kind !== 'turn' || last.action.kind !== 'play') return undefined;
  const wentOut = last.rack
    ? tilesKept(last.rack, last.action) === ''
    : last.action.tiles.length === rackSizesOf(record).at(-1);
  const left = unseenTiles({ board: boardOf(record), rack: '' });
  return wentOut && left !== '' && left.length <= RACK_SIZE ? left : undefined;
}

/** Throws where the record is not that of a game, because a play is not well placed. */
export function writeGcg(record: GameRecord): string {
  const rows = rowsOf(record);
  const first = rows[0]?.by ?? 'me';
  const isUnusual = hasUnusualTiles(record);
  const opening: Note = { premiums: record.premiums, ownPlayer: first === 'me' ? 1 : 2, hasUnusualTiles: isUnusual };
  const closing: Note = { isOver: record.isOver, finalScores: record.finalScores ?? undefined };
  const lines = [
    '#character-encoding UTF-8',
    ...[first, otherPlayer(first)].map((name, index) => `#player${index + 1} ${name} ${name}`),
    '#description A game of Words with Friends. Its premiums, tile values and bonus differ from those of Scrabble.',
    ...(rows.length === 0 ? formatNote({ ...opening, ...closing }) : []),
  ];
  const totals = { me: 0, opponent: 0 };
  for (const [index, { by, text, points, note }] of rows.entries()) {
    totals[by] += points;
    lines.push(`>${by}: ${text} +${points} ${totals[by]}`);
    lines.push(...formatNote({ ...(index === 0 && opening), ...note, ...(index === rows.length - 1 && closing) }));
  }
  const left = isUnusual ? undefined : tilesLeftAtEnd(record);
  if (left) {
    // Quackle cannot read a line of points lost, so the player who went out gets double, which gives the same spread.
    const { by } = rows[rows.length - 1];
    lines.push(`>${by}: (${left}) +${2 * faceValue(WWF, left)} ${totals[by] + 2 * faceValue(WWF, left)}`);
  }
  return `${lines.join('\n')}\n`;
}
