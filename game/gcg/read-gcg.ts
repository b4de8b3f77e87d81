// Reads a GCG file into a record. A file of our own says in its notes what GCG cannot (`notes.ts`). For any other file,
// its turns tell the rules, the layout, which player is `me`, which racks are whole and whether the game is over.

import { tilesKept } from '../move';
import type { Scores } from '../position';
import type { Problem } from '../problem';
import { isWholeRack, rackSizesOf } from '../rack-sizes';
import {
  type GameBoard,
  type GameRecord,
  otherPlayer,
  type Player,
  type RecordEntry,
  type RecordedTurn,
  type Turns,
} from '../record';
import { rulesOf } from '../rule-sets';
import { defaultLayoutFor, hasBoardOfSize } from '../rules';
import { endingOf } from './ending';
import { GcgError } from './gcg-error';
import { lastRacksOf } from './last-racks';
import type { Note } from './notes';
import { type GcgFile, parseLines } from './parse-lines';
import { namesOf, type PlayerIndex } from './players';
import { Replay } from './replay';
import { tellRules } from './tell-rules';

export { MAX_GCG_BYTES } from './parse-lines';

export type GcgResult =
  | {
      readonly ok: true;
      readonly record: GameRecord;
      /** The players' names, only where neither the file nor the caller says who is `me`. The first is taken then. */
      readonly players?: readonly [string, string];
    }
  | { readonly ok: false; readonly problem: Problem };

/** A file often gives only the tiles played as a rack, and such a rack must not pass for the whole. */
function withWholeRacks(turns: Turns): RecordEntry[] {
  const sizes = rackSizesOf(turns);
  return turns.entries.map((entry, index) =>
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

/** `own` has the notes of a file of our own. */
function readOn(gameBoard: GameBoard, file: GcgFile, own?: Note): GameRecord {
  const { entries, scores, rackLines, timePenalties, endsOnTime } = new Replay(gameBoard, own).run(file.events);
  const turns = { ...gameBoard, entries: own ? entries : withWholeRacks({ ...gameBoard, entries }) };
  const played = {
    ...turns,
    ...lastRacksOf(turns, file, rackLines, own?.ownPlayer === 2 ? 'opponent' : 'me'),
    ...(timePenalties && { timePenalties }),
    ...(file.lexicon && { lexicon: file.lexicon }),
  };
  // Another program may have played our game on to its end, and then no note of ours gives the result.
  if (!own || (rackLines.length > 0 && !own.isOver))
    return { ...played, ...endingOf(played, scores, rackLines, endsOnTime) };
  return { ...played, isOver: own.isOver ?? false, finalScores: own.finalScores ?? null };
}

function readOwnFile(file: GcgFile): GameRecord {
  const rules = rulesOf(file.game);
  const { premiums = defaultLayoutFor(rules, rules.boards[0].size) } = file.game;
  if (!hasBoardOfSize(rules, premiums.length))
    throw new GcgError('gcg-other-game', null, `${rules.name} has no board of ${premiums.length} rows.`);
  return readOn({ rules: rules.id, premiums }, file, file.game);
}

/** Where the scores fit several games alike, the tiles may rule some out. The likeliest names the fault of them all. */
function readOtherFile(file: GcgFile): GameRecord {
  const faults: GcgError[] = [];
  for (const gameBoard of tellRules(file)) {
    try {
      return readOn(gameBoard, file);
    } catch (error) {
      if (!(error instanceof GcgError)) throw error;
      faults.push(error);
    }
  }
  throw faults[0];
}

/** The same game with the other player as `me`. */
function fromOtherSide(record: GameRecord): GameRecord {
  const turned = ([mine, theirs]: Scores): Scores => [theirs, mine];
  const { finalScores, timePenalties, lastRacks } = record;
  const entries = record.entries.map((entry) => ({
    ...entry,
    scores: entry.scores && turned(entry.scores),
    ...(entry.kind === 'turn' && { by: otherPlayer(entry.by) }),
    ...(entry.kind === 'turn' && entry.challengePoints && { challengePoints: turned(entry.challengePoints) }),
  }));
  return {
    ...record,
    entries,
    finalScores: finalScores && turned(finalScores),
    ...(timePenalties && { timePenalties: turned(timePenalties) }),
    ...(lastRacks && { lastRacks: { me: lastRacks.opponent, opponent: lastRacks.me } }),
  };
}

function readFile(file: GcgFile, me: PlayerIndex | undefined): GcgResult {
  const { rules, premiums, ownPlayer = 1 } = file.game;
  if (rules || premiums) {
    const record = readOwnFile(file);
    return { ok: true, record: me === undefined || me === ownPlayer - 1 ? record : fromOtherSide(record) };
  }
  const record = readOtherFile(file);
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
