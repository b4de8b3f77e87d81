// Reads a GCG file into a record. A file of our own says in its notes what GCG cannot (`notes.ts`). For any other file,
// the layout, which player is `me`, which racks are whole and whether the game is over are worked out from its turns.

import { tilesKept } from '../move';
import type { Scores } from '../position';
import type { Problem } from '../problem';
import { isWholeRack, rackSizesOf } from '../rack-sizes';
import { type GameRecord, otherPlayer, type Player, type RecordEntry, type RecordedTurn } from '../record';
import { WWF_LAYOUTS } from '../rule-sets/wwf';
import { checkScoring, isMisscored } from './check-scoring';
import { endingOf } from './ending';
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
  const { entries, settlement, scores } = new Replay(premiums, game).run(events);
  // Another program may have played the game on to its end, and then no note of ours gives the result.
  if (settlement && !game.isOver) return { premiums, entries, ...endingOf({ premiums, entries }, scores, settlement) };
  return { premiums, entries, isOver: game.isOver ?? false, finalScores: game.finalScores ?? null };
}

/** A file often gives only the tiles played as a rack, and such a rack must not pass for the whole. */
function withWholeRacks(premiums: readonly string[], entries: readonly RecordEntry[]): RecordEntry[] {
  const sizes = rackSizesOf({ premiums, entries });
  return entries.map((entry, index) =>
    entry.kind === 'turn' && !isWholeRack(entry.rack ?? '', sizes[index]) ? { ...entry, rack: null } : entry,
  );
}

/** A play of the whole rack shows that rack to anybody, and a swap or a pass often lacks even one that was known. */
function hasKnownRacks(entries: readonly RecordEntry[], player: Player): boolean {
  const tells = ({ rack, action }: RecordedTurn): boolean =>
    rack === null ? action.kind === 'play' : tilesKept(rack, action) !== '';
  const racks = entries.flatMap((entry) =>
    entry.kind === 'turn' && entry.by === player && tells(entry) ? [entry.rack] : [],
  );
  return racks.filter((rack) => rack !== null).length > racks.length / 2;
}

function replayOn(premiums: readonly string[], { events }: GcgFile): Replay | GcgError {
  const replay = new Replay(premiums);
  try {
    try {
      return replay.run(events);
    } finally {
      // The scores tell better than any later fault which other game this is, so their error takes its place.
      checkScoring(replay.plays);
    }
  } catch (error) {
    if (error instanceof GcgError) return error;
    throw error;
  }
}

/** Takes the first known layout with the fewest misscored plays. If none fits, the one that fits longest names the fault. */
function readOnAnyLayout(file: GcgFile): GameRecord {
  const outcomes = Object.values(WWF_LAYOUTS).map((premiums) => replayOn(premiums, file));
  const slipsIn = ({ plays }: Replay): number => plays.filter(isMisscored).length;
  const [best] = outcomes.filter((outcome) => outcome instanceof Replay).sort((a, b) => slipsIn(a) - slipsIn(b));
  if (!best) {
    const errors = outcomes.filter((outcome) => outcome instanceof GcgError);
    throw errors.sort((a, b) => (b.line ?? 0) - (a.line ?? 0))[0];
  }
  const { premiums, entries, scores, settlement } = best;
  return { premiums, entries: withWholeRacks(premiums, entries), ...endingOf(best, scores, settlement) };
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
