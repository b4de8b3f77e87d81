// Writes a record in the form that Macondo and Quackle read. What GCG cannot state goes in a note (`notes.ts`).

import { goingOutOf } from '../last-turns';
import { countProblems } from '../position';
import { boardOf, type GameRecord, otherPlayer, PLAYERS, type Player, turnsOf } from '../record';
import { rulesOf } from '../rule-sets';
import { DEFAULT_RULES, defaultLayoutFor, faceValue } from '../rules';
import { formatNote, type Note } from './notes';
import { anyTiles, type EventLine, rowsOf } from './rows';

function hasUnusualTiles(record: GameRecord): boolean {
  const racks = turnsOf(record).map(({ entry, board }) => ({
    board,
    rack: entry.kind === 'turn' ? (entry.rack ?? '') : '',
  }));
  return [...racks, { board: boardOf(record), rack: '' }].some(
    (setup) => countProblems({ ...setup, rules: record.rules }).length > 0,
  );
}

function headerOf(record: GameRecord, players: readonly Player[]): string[] {
  const { id, name } = rulesOf(record);
  const warning = id === 'scrabble' ? '' : ' Its premiums, tile values and bonus differ from those of Scrabble.';
  return [
    '#character-encoding UTF-8',
    ...players.map((player, index) => `#player${index + 1} ${player} ${player}`),
    `#description A game of ${name}.${warning}`,
    ...(record.lexicon ? [`#lexicon ${record.lexicon}`] : []),
  ];
}

/** A layout with no rules means the default game. Any other game is named, and its usual layout goes without saying. */
function gameNoteOf(record: GameRecord): Note {
  const rules = rulesOf(record);
  const { premiums } = record;
  if (rules.id === DEFAULT_RULES) return { premiums };
  const isUsual = String(premiums) === String(defaultLayoutFor(rules, premiums.length));
  return { rules: rules.id, premiums: isUsual ? undefined : premiums };
}

/** Quackle cannot read a line that charges for a rack, so the player who went out gets double, for the same spread. */
function goingOutLines(record: GameRecord): EventLine[] {
  const out = record.isOver && goingOutOf(record);
  return out ? [{ by: out.by, text: `(${out.left})`, points: 2 * faceValue(rulesOf(record), out.left) }] : [];
}

function timeLines(record: GameRecord): EventLine[] {
  return PLAYERS.flatMap((by, side) => {
    const penalty = record.timePenalties?.[side];
    if (!penalty) return [];
    const rack = record.lastRacks?.[by] ?? anyTiles({ rules: record.rules, board: boardOf(record) });
    return [{ by, text: `${rack} (time)`, points: -penalty }];
  });
}

/** Throws where the record is not that of a game, because a play is not well placed. */
export function writeGcg(record: GameRecord): string {
  const rows = rowsOf(record);
  const first = rows[0]?.by ?? 'me';
  const players = [first, otherPlayer(first)];
  const isUnusual = hasUnusualTiles(record);
  const opening: Note = { ...gameNoteOf(record), ownPlayer: first === 'me' ? 1 : 2, hasUnusualTiles: isUnusual };
  const next = players[rows.length % 2];
  const [nextRack, rackAfter] = [record.lastRacks?.[next], record.lastRacks?.[otherPlayer(next)]];
  const closing: Note = { isOver: record.isOver, finalScores: record.finalScores ?? undefined, rackAfter };
  const totals = { me: 0, opponent: 0 };
  const withTotal = ({ by, text, points, isLoss = points < 0 }: EventLine): string => {
    totals[by] += points;
    return `>${by}: ${text} ${isLoss ? '-' : '+'}${Math.abs(points)} ${totals[by]}`;
  };
  const lines = [
    ...headerOf(record, players),
    ...(rows.length === 0 ? formatNote({ ...opening, ...closing }) : []),
    ...rows.flatMap((row, index) => [
      ...row.lines.map(withTotal),
      ...formatNote({ ...(index === 0 && opening), ...row.note, ...(index === rows.length - 1 && closing) }),
    ]),
    ...[...(isUnusual ? [] : goingOutLines(record)), ...timeLines(record)].map(withTotal),
    ...(nextRack ? [`#rack${players.indexOf(next) + 1} ${nextRack}`] : []),
  ];
  return `${lines.join('\n')}\n`;
}
