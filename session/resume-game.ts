// A listed game opens on its last board, which then stands in for the page's like a screenshot.

import { sortTiles } from '@/game/rules';
import type { RememberedGame, Source } from '@/protocol/remembered-game';
import { compare } from './games/compare';
import { lastIndex, tileAt } from './games/positions';
import { corrected, gameById, isFromPage, settle } from './memory';
import type { SessionState } from './state';

/** As it was read, so that its doubts and corrections are there again. Where that is not kept, the record gives it. */
function lastSourceOf(game: RememberedGame): Source {
  const { lastSource, board, premiums, unsure, positions, rules } = game;
  const { rack, isFlawed, readScores: scores, turn, isOver, blankSuspects } = positions[lastIndex(game)];
  const shown = lastSource && corrected(lastSource.reading, game);
  const isLast =
    shown?.board.join().toUpperCase() === board.join().toUpperCase() && sortTiles(shown.rack ?? '') === rack;
  if (lastSource && isLast) return isFromPage(lastSource) ? { ...lastSource, reader: 'remembered' } : lastSource;
  const reading = {
    ...(rules && { rules }),
    board,
    premiums,
    rack: isFlawed && rack === '' ? null : rack,
    pending: [],
    unsure: unsure.map((square) => tileAt(board, square)).map(({ row, col }) => ({ row, col })),
    unsureRack: [],
    ...(blankSuspects && { blanksUnknown: true }),
    scores,
    turn,
    isOver,
  };
  return { reader: 'remembered', reading };
}

export function withResumedGame(state: SessionState, gameId: string, now: number): SessionState {
  const game = gameById(state, gameId);
  if (!game) return state;
  const givenBoard = lastSourceOf(game);
  const seen = corrected(givenBoard.reading, game);
  const placed = { game, index: lastIndex(game), reading: compare(game, seen)?.reading ?? seen };
  const next = { ...state, givenBoard, setAside: null, exploring: undefined };
  return { ...next, ...settle(next, placed, givenBoard, 'note', now) };
}
