// Reads a GCG file into a record. A file of our own says in its notes what GCG cannot (`notes.ts`). For any other file,
// the layout, which player is `me`, which racks are whole and whether the game is over are worked out from its turns.

import { tilesKept } from '../move';
import type { Scores } from '../position';
import type { Problem } from '../problem';
import { isWholeRack, rackSizesOf } from '../rack-sizes';
import {
  boardOf,
  type GameRecord,
  otherPlayer,
  type Player,
  type RecordEntry,
  tilesLaidBy,
  withPoints,
} from '../record';
import { faceValue, LAYOUTS, RACK_SIZE, SCORELESS_TURNS_TO_END } from '../rules';
import { unseenTiles } from '../unseen';
import { GcgError } from './gcg-error';
import { type GcgFile, parseLines } from './parse-lines';
import { namesOf, type PlayerIndex } from './players';
import { Replay } from './replay';

export { MAX_GCG_BYTES } from './parse-lines';

export type GcgResult =
  | {
      readonly ok: true;
      readonly record: GameRecord;
      /** The players' names, only where neither the file nor the caller says who is `me`. The first is taken then. */
      readonly players?: readonly [string, string];
    }
  | { readonly ok: false; readonly problem: Problem };

function readOwnFile({ events, game }: GcgFile, premiums: readonly string[]): GameRecord {
  const replay = new Replay(premiums, (game.ownPlayer ?? 1) - 1, game.hasUnusualTiles);
  const { entries, isSettled, scores } = replay.run(events);
  // Another program may have played the game on to its end, and then no note of ours gives the result.
  if (isSettled && !game.isOver) return { premiums, entries, isOver: true, finalScores: scores };
  return { premiums, entries, isOver: game.isOver ?? false, finalScores: game.finalScores ?? null };
}

/** A file often gives only the tiles played as a rack, and such a rack must not pass for the whole. */
function withWholeRacks(premiums: readonly string[], entries: readonly RecordEntry[]): RecordEntry[] {
  const sizes = rackSizesOf({ premiums, entries });
  return entries.map((entry, index) =>
    entry.kind === 'turn' && !isWholeRack(entry.rack ?? '', sizes[index]) ? { ...entry, rack: null } : entry,
  );
}

/** A play of the whole rack shows that rack to anybody, so it says nothing of whose racks were known. */
function hasKnownRacks(entries: readonly RecordEntry[], player: Player): boolean {
  const racks = entries.flatMap((entry) =>
    entry.kind === 'turn' && entry.by === player && (entry.rack === null || tilesKept(entry.rack, entry.action) !== '')
      ? [entry.rack]
      : [],
  );
  return racks.filter((rack) => rack !== null).length > racks.length / 2;
}

/** A file may stop at the last turn, with no line for the racks left. */
function endingOf(
  { scores, isSettled, entries }: Replay,
  premiums: readonly string[],
): Omit<GameRecord, 'premiums' | 'entries'> {
  if (isSettled) return { isOver: true, finalScores: scores };
  const last = entries.at(-1);
  const left = unseenTiles({ board: boardOf({ premiums, entries }), rack: '' });
  const lastRackSize = rackSizesOf({ premiums, entries }).at(-1);
  if (last?.kind === 'turn' && left.length <= RACK_SIZE && tilesLaidBy(last).length === lastRackSize) {
    const gained = scores && withPoints(scores, last.by, faceValue(left));
    return { isOver: true, finalScores: gained && withPoints(gained, otherPlayer(last.by), -faceValue(left)) };
  }
  const scoreless = entries
    .slice(-SCORELESS_TURNS_TO_END)
    .filter((entry) => entry.kind === 'turn' && entry.action.kind !== 'play');
  const isOver = scoreless.length === SCORELESS_TURNS_TO_END && scores?.some(Boolean) === true;
  return { isOver, finalScores: isOver ? scores : null };
}

function readForeignFile({ events }: GcgFile, premiums: readonly string[]): GameRecord {
  const replay = new Replay(premiums, 0, false).run(events);
  return { premiums, entries: withWholeRacks(premiums, replay.entries), ...endingOf(replay, premiums) };
}

/** Takes the first known layout that every play fits. Failing that, the one that fits the longest names the fault. */
function readOnAnyLayout(file: GcgFile): GameRecord {
  const errors: GcgError[] = [];
  for (const premiums of Object.values(LAYOUTS)) {
    try {
      return readForeignFile(file, premiums);
    } catch (error) {
      if (!(error instanceof GcgError)) throw error;
      errors.push(error);
    }
  }
  throw errors.sort((a, b) => (b.line ?? 0) - (a.line ?? 0))[0];
}

/** The same game with the other player as `me`. */
function fromOtherSide(record: GameRecord): GameRecord {
  const turned = (scores: Scores | null): Scores | null => scores && [scores[1], scores[0]];
  const entries = record.entries.map((entry) => ({
    ...entry,
    scores: turned(entry.scores),
    ...(entry.kind === 'turn' && { by: otherPlayer(entry.by) }),
  }));
  return { ...record, entries, finalScores: turned(record.finalScores) };
}

function readFile(file: GcgFile, me: PlayerIndex | undefined): GcgResult {
  const { premiums, ownPlayer = 1 } = file.game;
  if (premiums) {
    const record = readOwnFile(file, premiums);
    return { ok: true, record: me === undefined || me === ownPlayer - 1 ? record : fromOtherSide(record) };
  }
  const record = readOnAnyLayout(file);
  const [knowsFirst, knowsSecond] = [hasKnownRacks(record.entries, 'me'), hasKnownRacks(record.entries, 'opponent')];
  if (me === undefined && knowsFirst === knowsSecond) {
    return { ok: true, record, players: namesOf(file.declared, file.events) };
  }
  return { ok: true, record: (me ?? (knowsFirst ? 0 : 1)) === 0 ? record : fromOtherSide(record) };
}

/** `me` says which of the file's players the user is, whatever the file suggests. */
export function readGcg(bytes: Uint8Array, me?: PlayerIndex): GcgResult {
  try {
    return readFile(parseLines(bytes), me);
  } catch (error) {
    if (!(error instanceof GcgError)) throw error;
    return { ok: false, problem: { code: error.code, message: error.message } };
  }
}
