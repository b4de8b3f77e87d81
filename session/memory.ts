import { hasTiles, inReadingOrder, type PlacedTile } from '@/game/board';
import type { SeenTurn } from '@/game/move';
import { type Reading, wholeRack } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { BOARD_SIZES } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import { isGameInDoubt } from '@/game/which-game';
import { mayShareGameWith } from '@/protocol/game-summary';
import { wasRead } from '@/protocol/read-status';
import type { Corrections, RememberedGame, Source } from '@/protocol/remembered-game';
import { isSame } from '@/utils/same';
import { applyCorrections, lastingCorrections, NO_CORRECTIONS } from './corrections';
import { wordsToCheck } from './games/accounts';
import type { Placed } from './games/add-reading';
import { findGame } from './games/find-game';
import { lastMoveAt, type MadeMove, theirTurnAt, theirWordAt } from './games/last-move';
import { type LastTurns, lastTurnsAt } from './games/last-turns';
import { indexOfSquare, lastIndex, withPosition } from './games/positions';
import { mayHaveRulesOf, withRulesOfGame } from './games/rules-of-game';
import { scorelessTurnsAt } from './games/scoreless-turns';
import { type KnownGames, newGame } from './games/seen-position';
import { type Standing, standingAt } from './games/standing';
import { timelineOf } from './games/timeline';
import { withTypedMark } from './games/typed-positions';

/** Where the reading in use lies among the games, and what follows from that. */
export interface Sighting {
  readonly gameId: string;
  readonly index: number;
  /** Corrected, and with unsubmitted tiles back in the rack. */
  readonly reading: Reading;
  readonly unsubmitted: readonly PlacedTile[];
  /** Those that apply to this reading. */
  readonly corrections: Corrections;
  readonly unusualTiles: boolean;
  /** The player has named other rules than the board seems to have. */
  readonly isRulesOverruled: boolean;
  /** Where each player has one last turn: how many are left when the player is next to move. */
  readonly turnsLeft?: LastTurns['turnsLeft'];
  readonly standing: Standing;
  readonly lastMove: MadeMove | null;
  readonly theirWord?: string;
  readonly theirTurn?: SeenTurn;
  /** The passes and swaps in a row that led here. */
  readonly scorelessTurns: number;
  readonly wordsToCheck: readonly string[];
}

export interface Memory extends KnownGames {
  readonly sighting: Sighting | null;
  /** A stored game that has turned out to be part of another. */
  readonly mergedId?: string;
  /** The page is the game's own, or one that the player has allowed. Any other gives drafts, and teaches no word. */
  readonly isPageTrusted: boolean;
}

/**
 * A change by the `player` or a new `reading` is stored. A `note` of the panel's own is stored only with a game that
 * is, so that it brings no forgotten game back. What came from `storage` is not written again.
 */
export type Cause = 'player' | 'reading' | 'note' | 'storage';

export const gameById = ({ games }: Memory, id: string | null | undefined): RememberedGame | undefined =>
  games.find((game) => game.id === id);

export const gameOnScreen = (memory: Memory): RememberedGame | undefined => gameById(memory, memory.sighting?.gameId);

/** Whether the game is among the player's, and is stored wherever memory is on. */
export const isKept = ({ revision, isDraft }: RememberedGame): boolean => revision > 0 && !isDraft;

/** Puts a changed game in its place, and raises its revision where it should be stored. */
export function withGame(memory: Memory, game: RememberedGame, cause: Cause, now: number): Memory {
  const before = gameById(memory, game.id);
  const isVisit = cause === 'reading' || cause === 'player';
  const isOpened = isVisit && game.id !== memory.sighting?.gameId;
  if (!isOpened && isSame(before, game)) return memory;
  const isMisreading = game.positions.length === 1 && game.positions[0].isFlawed && game.revision === 0;
  // Tiles that are typed on an empty board add no position, and yet they begin a game.
  const hasBegun = before && !hasTiles(before.board) && hasTiles(game.board);
  const isForgotten = game.isForgotten && game.positions.length === 1 && !hasBegun;
  const isStored =
    !isForgotten && { player: true, reading: !isMisreading, note: game.revision > 0, storage: false }[cause];
  const seenAt = isVisit || !before ? now : game.seenAt;
  const changed = {
    ...game,
    seenAt,
    revision: game.revision + Number(isStored),
    ...(game.isForgotten && { isForgotten: isForgotten || undefined }),
  };
  return { ...memory, games: [changed, ...memory.games.filter((other) => other !== before)] };
}

export function settle(memory: Memory, placed: Placed, source: Source, cause: Cause, now: number): Memory {
  const raw = source.reading;
  const { index, reading, lifted = [] } = placed;
  const unsubmitted = inReadingOrder([...raw.pending, ...lifted]);
  const laid = unsubmitted.map((tile) => indexOfSquare(raw.board, tile));
  const game = laid.length > 0 ? withPosition(placed, { laid }) : placed.game;
  const timeline = timelineOf(game);
  const { scoreSource: _, ...summary } = standingAt({ game, index: lastIndex(game) }, timeline);
  const isTold = !raw.rulesChoices && !raw.assumedLayout;
  const sighting: Sighting = {
    gameId: game.id,
    index,
    reading,
    unsubmitted,
    corrections: lastingCorrections(game.corrections, raw),
    unusualTiles: game.unusualTiles,
    isRulesOverruled:
      !isGameInDoubt(reading) && (raw.otherGame !== undefined || (isTold && rulesOf(raw) !== rulesOf(game))),
    turnsLeft: lastTurnsAt({ game, index }, timeline).turnsLeft,
    standing: standingAt({ game, index }, timeline),
    lastMove: lastMoveAt({ game, index }, timeline),
    theirWord: theirWordAt({ game, index }, timeline),
    theirTurn: theirTurnAt({ game, index }, timeline),
    scorelessTurns: scorelessTurnsAt({ game, index }, timeline),
    wordsToCheck: wordsToCheck(game),
  };
  // A board is not remembered among the player's games before its rules are known.
  const isUnknownGame = isGameInDoubt(reading) && cause !== 'storage';
  const changed = { ...game, summary };
  // A rack that is only shuffled, or a tile that is only laid, is not worth a write.
  const isNewLast = index === lastIndex(game) && lifted.length === 0 && !isSame(changed, gameById(memory, game.id));
  const lastSource = { ...source, reading: { ...raw, rack: wholeRack(raw), pending: [], rackChoices: undefined } };
  const { games } = withGame(
    memory,
    isNewLast ? { ...changed, lastSource } : changed,
    isUnknownGame ? 'note' : cause,
    now,
  );
  return {
    ...memory,
    games: games.filter(({ id, revision }) => revision > 0 || id === game.id),
    // An equal sighting stays the same object, so that no view is drawn again for it.
    sighting: isSame(sighting, memory.sighting) ? memory.sighting : sighting,
  };
}

/** A reading as the player's corrections and choice of rules make it. */
export function corrected(
  raw: Reading,
  game: Pick<RememberedGame, 'corrections' | 'rules' | 'isRulesChosen'>,
): Reading {
  const reading = applyCorrections(lastingCorrections(game.corrections, raw), withRulesOfGame(raw, game));
  // While the bag has tiles, nobody's rack is empty.
  return reading.rack === '' && bagSize({ rules: reading.rules, board: reading.board, rack: '' }) > 0
    ? { ...reading, rack: null }
    : reading;
}

/** Anything else belongs to no game, and the gate names what is wrong with it. */
export function isWellShaped({ board, premiums, unsure, pending }: Reading): boolean {
  const size = board.length;
  const isSquare = [board, premiums].every((rows) => rows.length === size && rows.every((row) => row.length === size));
  return (
    BOARD_SIZES.includes(size) && isSquare && [...unsure, ...pending].every(({ row, col }) => Math.max(row, col) < size)
  );
}

export const isFromPage = ({ reader }: Source): boolean => wasRead(reader) && reader !== 'picture';

/** A draft never joins a game that is kept, so a page that is not trusted can neither change one nor find one. */
export const gamesAlike = ({ games }: Memory, isDraft: boolean): RememberedGame[] =>
  games.filter((game) => Boolean(game.isDraft) === isDraft);

/** The same test picks the stored games that are read, so no match depends on what a tab happens to hold. */
export function candidatesFor(memory: Memory, reading: Reading, isDraft: boolean, likelyId?: string): RememberedGame[] {
  const mayShareGame = mayShareGameWith(reading.board);
  return gamesAlike(memory, isDraft)
    .filter((game) => game.id === likelyId || mayShareGame(game.board.join('')))
    .filter((game) => mayHaveRulesOf(game, reading));
}

/** Finds the game that a reading belongs to, or starts one. `likelyId` settles a tie. */
export function place(
  memory: Memory,
  source: Source,
  cause: Cause,
  now: number,
  likelyId = memory.sighting?.gameId,
): Memory {
  const raw = source.reading;
  if (!isWellShaped(raw)) return { ...memory, sighting: null };
  const plain = corrected(raw, { corrections: NO_CORRECTIONS });
  const isFreshlyTyped = source.reader === 'typed' && likelyId === undefined;
  const readingFor = (game: RememberedGame): Reading =>
    corrected(raw, isFreshlyTyped ? { ...game, corrections: NO_CORRECTIONS } : game);
  const isLive = isFromPage(source);
  const isDraft = isLive ? !memory.isPageTrusted : source.reader === 'sample';
  const candidates = candidatesFor(memory, raw, isDraft, likelyId);
  const found = findGame(candidates, readingFor, { now, isLive }, likelyId);
  const placed = found && withTypedMark(found, source.reader === 'typed');
  if (placed) return settle(memory, placed, source, cause, now);
  const game = { ...newGame(plain, memory, source.reader === 'typed' ? now : undefined), ...(isDraft && { isDraft }) };
  return settle(memory, { game, index: 0, reading: plain }, source, cause, now);
}

/** Works the position on screen out again, after its game was changed in a way that leaves the reading as it is. */
export function restate(memory: Memory, source: Source, game: RememberedGame, cause: Cause, now: number): Memory {
  if (!memory.sighting) return memory;
  const { index, reading, unsubmitted } = memory.sighting;
  return settle(
    memory,
    {
      game,
      index,
      reading,
      lifted: unsubmitted.filter((tile) => !source.reading.pending.some((other) => isSame(tile, other))),
    },
    source,
    cause,
    now,
  );
}
