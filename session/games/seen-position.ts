import { hasTiles } from '@/game/board';
import { checkPosition } from '@/game/position';
import type { Reading } from '@/game/reading';
import { EMPTY, RACK_SIZE, sortTiles } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import type { GameSummary } from '@/protocol/game-summary';
import type { RememberedGame, SeenPosition } from '@/protocol/remembered-game';
import { hashOf } from '@/utils/hash';
import { NO_CORRECTIONS } from '../corrections';
import { blankSuspectsOf, mayHideBlank } from '../doubt';
import { filledSquares, indexOfSquare, withPosition } from './positions';
import { premiumsAtFirstSight } from './premiums';

/** What the game itself says of a position. */
export function statedFacts({ board, scores, turn, isOver }: Reading): Partial<SeenPosition> {
  // Nobody has laid a word and still stands at 0–0: such a header has not been filled in yet.
  const isUnfilledHeader = hasTiles(board) && String(scores) === '0,0';
  return {
    ...(scores && !isUnfilledHeader && { readScores: scores }),
    // A game in which somebody is to move goes on, whatever was said of it before.
    ...(turn && { turn, isOver: false }),
    ...(isOver !== undefined && { isOver }),
  };
}

const isUnscored = (reading: Reading): boolean => reading.assumedLayout === true || mayHideBlank(reading);

export function seenPosition(reading: Reading, added: readonly number[], game: RememberedGame): SeenPosition {
  const { unusualTiles, corrections } = game;
  const { rules, board, premiums } = reading;
  const setup = { rules, board, premiums, rack: sortTiles(reading.rack ?? ''), unusualTiles };
  const isShort = setup.rack.length < RACK_SIZE && bagSize(setup) > 0;
  const verdict = checkPosition(setup);
  // A hole that the player made shows no misreading, and the turns played around it must be there once it is mended.
  const hasHole = corrections.squares.some(({ letter }) => letter === EMPTY);
  const isSound = verdict.ok || verdict.problems.every(({ code }) => hasHole && code === 'not-connected');
  const isFlawed = reading.rack === null || isShort || !isSound;
  return {
    added,
    rack: setup.rack,
    unsureRackCount: reading.unsureRack.length,
    ...(isFlawed && { isFlawed }),
    ...(isUnscored(reading) && { isUnscored: true }),
    ...(reading.blankSuspects && { blankSuspects: blankSuspectsOf(reading).map((tile) => indexOfSquare(board, tile)) }),
    ...statedFacts(reading),
  };
}

/** The same game, with this reading as all that has been seen of it. */
export function restartedAt(game: RememberedGame, reading: Reading): RememberedGame {
  const { rules, board, unsure } = reading;
  return {
    ...game,
    ...(rules && { rules }),
    board,
    premiums: premiumsAtFirstSight(reading),
    unsure: unsure.map((square) => indexOfSquare(board, square)),
    positions: [seenPosition(reading, filledSquares(board), game)],
  };
}

/** The games that a tab holds whole, and by id, all that are stored. */
export interface KnownGames {
  readonly games: readonly RememberedGame[];
  readonly summaries: ReadonlyMap<string, GameSummary>;
}

/** The id follows from the content, so two tabs that meet a game at once store it once. */
export function blankGame(content: unknown, { games, summaries }: KnownGames): RememberedGame {
  let id = hashOf(content);
  while (summaries.has(id) || games.some((other) => other.id === id)) id = hashOf(id);
  return {
    id,
    revision: 0,
    seenAt: 0,
    board: [],
    premiums: [],
    unsure: [],
    positions: [],
    corrections: NO_CORRECTIONS,
    unusualTiles: false,
    checkedWords: {},
    ratings: {},
    summary: { scores: null, turn: null, isOver: false },
  };
}

/** Typed games often begin alike, so the time at which one was typed goes into its id. */
export function newGame(reading: Reading, known: KnownGames, typedAt?: number): RememberedGame {
  const { board, premiums, rack, turn } = reading;
  const game = restartedAt(blankGame([board, premiums, sortTiles(rack ?? ''), typedAt], known), reading);
  // With another game's very board, this may be that game after a swap, and then its first word is not the player's.
  const maySwap = !turn && hasTiles(board) && known.games.some((other) => other.board.join() === board.join());
  return maySwap ? withPosition({ game, index: 0 }, { isAmbiguous: true }) : game;
}
