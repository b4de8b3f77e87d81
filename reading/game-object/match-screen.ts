import { type Board, hasTiles, letterAt, type Square, sameSquare, tilesOn } from '@/game/board';
import { crossCheck } from '@/game/cross-check';
import { type Reading, wholeRack } from '@/game/reading';
import { WWF } from '@/game/rule-sets/wwf';
import { EMPTY, RACK_SIZE, sortTiles } from '@/game/rules';
import { countUnseen } from '@/game/unseen';
import { agreedValue, definedFacts } from '../numbers/game-facts';
import { markPending } from '../pending-tiles';
import type { RecordedGame } from './ask';
import { replay } from './replay';

/** Puts the recorded board into the screen's reading, if the two show the same game at the same turn. */
function reconcile(screen: Reading, board: Board, earlierRack: string | null): Reading | undefined {
  const isUnsure = (square: Square): boolean => screen.unsure.some((other) => sameSquare(other, square));
  const recorded = tilesOn(board);
  const differing = recorded.filter((tile) => letterAt(screen.board, tile).toUpperCase() !== tile.letter.toUpperCase());
  // Doubt about a letter can be settled, but a tile where the screen has none means another game or turn.
  if (!differing.every((tile) => isUnsure(tile) && letterAt(screen.board, tile) !== EMPTY)) return undefined;

  const extra = tilesOn(screen.board).filter((tile) => letterAt(board, tile) === EMPTY);
  const reading = markPending(screen, extra);
  // Tiles beyond the record are either the player's, or a move that the record has not caught up with.
  const rack = wholeRack(reading) ?? '';
  // With an empty bag, a short rack and the opponent's move may add up to seven as well.
  const isFull = rack.length === RACK_SIZE && countUnseen(WWF, board.length, recorded.length, RACK_SIZE) > RACK_SIZE;
  const isOwnRack = isFull || sortTiles(rack) === sortTiles(earlierRack ?? '');
  if (extra.length > 0 && (screen.rack === null || !isOwnRack)) return undefined;

  const isRecorded = (square: Square): boolean => letterAt(board, square) !== EMPTY;
  return {
    ...reading,
    board,
    blanksUnknown: undefined,
    unsure: reading.unsure.filter((square) => !isRecorded(square)),
  };
}

/** Makes a reading exact by the one recorded game that matches it. `earlierRack` is the whole rack as last read. */
export function matchScreen(
  games: readonly RecordedGame[],
  screen: Reading,
  earlierRack: string | null,
): Reading | undefined {
  const matches = games
    .flatMap((game) => {
      const board = replay(game.moves, screen.board.length);
      const reading = board && reconcile(screen, board, earlierRack);
      return reading ? [{ reading, game }] : [];
    })
    .sort((a, b) => a.reading.pending.length - b.reading.pending.length);
  const [best] = matches;
  const rivals = matches.filter(({ reading }) => reading.pending.length === best.reading.pending.length);
  if (!best || rivals.some(({ reading }) => reading.board.join() !== best.reading.board.join())) return undefined;
  const isOver = agreedValue(rivals.map(({ game }) => game.isOver));
  const facts = definedFacts({
    scores: agreedValue(rivals.map(({ game }) => game.scores)),
    turn: agreedValue(rivals.map(({ game }) => game.turn)),
    // An empty board matches any invitation that was declined, so it proves no end.
    isOver: isOver && !hasTiles(best.reading.board) ? undefined : isOver,
  });
  return { ...best.reading, ...facts };
}

/** Beyond this share of differing letters, a game with the same filled squares is another game. */
const MOST_MISREAD = 0.34;

/** Where no game matches, one with the same filled squares and nearly the same letters shows what may be misread. */
export function checkAgainstNearestGame(games: readonly RecordedGame[], screen: Reading): Reading {
  const shapeOf = (board: Board): string => board.join().replace(/[A-Z]/gi, '#');
  const [nearest] = games
    .flatMap(({ moves }) => {
      const board = replay(moves, screen.board.length);
      return board && shapeOf(board) === shapeOf(screen.board) ? [crossCheck(screen, { ...screen, board })] : [];
    })
    .sort((a, b) => a.unsure.length - b.unsure.length);
  const isNear = nearest && nearest.unsure.length - screen.unsure.length <= MOST_MISREAD * tilesOn(screen.board).length;
  return isNear ? nearest : screen;
}
