import { type Board, isInOneLine, letterAt, tilesOn } from '@/game/board';
import type { Reading } from '@/game/reading';
import { boardOf, type GameRecord, otherPlayer } from '@/game/record';
import { rulesOf } from '@/game/rule-sets';
import { EMPTY } from '@/game/rules';
import { MAX_POSITIONS, type RememberedGame } from '@/protocol/remembered-game';
import { hashOf } from '@/utils/hash';
import { keepsTiles } from './games/imported-turns';
import { filledSquares, tileAt, upTo } from './games/positions';
import { recordOf } from './games/record';
import { blankGame, seenPosition } from './games/seen-position';
import { gamesAlike, withGame } from './memory';
import { withResumedGame } from './resume-game';
import type { SessionState } from './state';

function lastReadingOf(record: GameRecord): Reading {
  const { rules, premiums, entries, isOver, finalScores, lastRacks } = record;
  const last = entries.at(-1);
  const scores = (isOver ? finalScores : last?.scores) ?? undefined;
  const turn = !isOver && last?.kind === 'turn' ? otherPlayer(last.by) : undefined;
  return {
    rules,
    board: boardOf(record),
    premiums,
    rack: lastRacks?.me ?? null,
    pending: [],
    unsure: [],
    unsureRack: [],
    scores,
    turn,
    isOver,
  };
}

/** The game with the file's last board as its last position, so that it can go on from there. */
export function endingAt(game: RememberedGame, record: GameRecord): RememberedGame {
  const reading = lastReadingOf(record);
  const { rules, board, premiums, scores = null, turn = null } = reading;
  const lastSound = game.positions.findLastIndex(({ isFlawed }, index) => !isFlawed && index < MAX_POSITIONS - 1);
  const earlier = lastSound < 0 ? undefined : upTo(game, lastSound);
  const added = filledSquares(board).filter((square) => !earlier || tileAt(earlier.board, square).letter === EMPTY);
  // A reader may go on misreading a square, so the corrections that the file bears out stay.
  const squares = game.corrections.squares.filter(
    (square) => !square.letter || square.letter.toUpperCase() === letterAt(board, square).toUpperCase(),
  );
  const fresh = {
    ...game,
    ...(rules && { rules }),
    board,
    premiums,
    unsure: [],
    corrections: { ...game.corrections, squares },
  };
  return {
    ...fresh,
    positions: [...(earlier?.positions ?? []), seenPosition(reading, added, fresh)],
    summary: { scores, turn, isOver: record.isOver },
  };
}

/** Two games may open alike, but they do not go on alike. */
const leadsTo = (earlier: Board, later: Board): boolean => keepsTiles(earlier, later) && !isInOneLine(tilesOn(earlier));

const ownTurnCount = ({ entries }: GameRecord): number =>
  entries.filter((entry) => entry.kind === 'turn' && entry.rack !== null).length;

/** The file's turns stand in for those that are known already, unless they tell less. */
function withRecord(game: RememberedGame, record: GameRecord): RememberedGame {
  const board = boardOf(record);
  const tellsMore =
    record.entries.some(({ kind }) => kind === 'turn') && game.positions.every(({ isFlawed }) => isFlawed);
  const hasEnded = record.isOver && !game.summary.isOver;
  const goesFurther = keepsTiles(game.board, board) && (tellsMore || hasEnded || !keepsTiles(board, game.board));
  const tellsAsMuch = !game.imported
    ? ownTurnCount(record) >= ownTurnCount(recordOf(game))
    : keepsTiles(boardOf(game.imported), board);
  return { ...(goesFurther ? endingAt(game, record) : game), ...(tellsAsMuch && { imported: record }) };
}

/** A game that is here already, from a file or from play, gains what the file adds. */
export function withImportedGame(
  state: SessionState,
  record: GameRecord,
  opensReview: boolean,
  now: number,
): SessionState {
  const board = boardOf(record);
  const id = hashOf(record);
  const known = gamesAlike(state, false).find(
    (game) =>
      !game.isForgotten &&
      rulesOf(game) === rulesOf(record) &&
      (game.id === id || leadsTo(game.board, board) || leadsTo(board, game.board)),
  );
  const game = known ? withRecord(known, record) : { ...endingAt(blankGame(record, state), record), imported: record };
  const next = {
    ...state,
    ...withGame(state, game, 'player', now),
    ...(opensReview && { openGameId: game.id, arePuzzlesOpen: false }),
  };
  const outdatesScreen = state.givenBoard && game.id === state.sighting?.gameId && game.positions !== known?.positions;
  return outdatesScreen ? withResumedGame(next, game.id, now) : next;
}
