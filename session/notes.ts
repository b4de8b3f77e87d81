import type { Action } from '@/game/move';
import type { Scores } from '@/game/position';
import type { Player } from '@/game/record';
import { sortTiles } from '@/game/rules';
import type { Outcome } from '@/protocol/advice';
import {
  MAX_NAME_LENGTH,
  MAX_RATINGS,
  type RememberedGame,
  type SeenPosition,
  type ShownAdvice,
  type TurnChoices,
} from '@/protocol/remembered-game';
import { hashOf } from '@/utils/hash';
import { withPosition } from './games/positions';
import { withAdvice } from './games/rating';
import { type Cause, gameById, gameOnScreen, restate, type Sighting, withGame } from './memory';
import { wordsKeyOf } from './preferences';
import type { SessionState } from './state';
import { wordsOnScreen } from './words-on-screen';

/** What the player and the dictionary add to a game, besides readings and corrections. */
export type NoteEvent =
  | { readonly type: 'scoresTyped'; readonly scores: Scores | undefined }
  | { readonly type: 'turnStated'; readonly turn: Player }
  | { readonly type: 'resultStated'; readonly result: Outcome | undefined }
  | { readonly type: 'keptClose'; readonly isOn: boolean }
  | { readonly type: 'hintsRevealed'; readonly count: number; readonly target?: Action }
  | { readonly type: 'playPinned'; readonly action: Action | null }
  | { readonly type: 'gameNamed'; readonly gameId: string; readonly name: string }
  | { readonly type: 'puzzleTried'; readonly gameId: string; readonly key: string; readonly isSolved: boolean }
  | { readonly type: 'wordsChecked'; readonly gameId: string; readonly words: Readonly<Record<string, boolean>> };

/** A move is rated as soon as it is seen, so older positions need not keep look-ahead's values. */
const POSITIONS_WITH_ANALYSIS = 3;

const choicesKeyOf = (state: SessionState, { reading }: Sighting): string =>
  hashOf([hashOf([reading.board, reading.premiums, sortTiles(reading.rack ?? '')]), wordsKeyOf(wordsOnScreen(state))]);

/** The hint steps and the pinned play of the position on screen. */
export function turnChoicesOf(state: SessionState): Omit<TurnChoices, 'positionKey'> {
  const { sighting } = state;
  const choices = gameOnScreen(state)?.turnChoices;
  if (sighting && choices?.positionKey === choicesKeyOf(state, sighting)) return choices;
  return { hintsRevealed: 0, pinned: null };
}

function withoutOldAnalyses(game: RememberedGame): RememberedGame {
  const positions = game.positions.map((position, index) => {
    if (!position.advice?.analysis || index >= game.positions.length - POSITIONS_WITH_ANALYSIS) return position;
    const { ranking, firstMoves } = position.advice;
    return { ...position, advice: { ranking, firstMoves } };
  });
  return { ...game, positions };
}

function keep(state: SessionState, game: RememberedGame, cause: Cause, now: number): SessionState {
  const { games } = withGame(state, game, cause, now);
  return games === state.games ? state : { ...state, games };
}

/** Notes what the panel has advised in the position on screen. */
export function withShownAdvice(state: SessionState, shown: ShownAdvice, now: number): SessionState {
  const game = gameOnScreen(state);
  if (!game || !state.sighting) return state;
  const { index } = state.sighting;
  const advice = withAdvice(game.positions[index].advice, shown);
  return keep(state, withoutOldAnalyses(withPosition({ game, index }, { advice })), 'note', now);
}

export function withRating(
  state: SessionState,
  game: RememberedGame,
  rated: RememberedGame['ratings'],
  now: number,
): SessionState {
  const ratings = Object.entries({ ...game.ratings, ...rated }).slice(-MAX_RATINGS);
  return keep(state, { ...game, ratings: Object.fromEntries(ratings) }, 'note', now);
}

export function withNote(state: SessionState, event: NoteEvent, now: number): SessionState {
  const { sighting } = state;
  const source = state.givenBoard ?? state.lastRead;
  const game = 'gameId' in event ? gameById(state, event.gameId) : gameOnScreen(state);
  const workOut = (changed: RememberedGame, cause: Cause): SessionState =>
    source && changed.id === sighting?.gameId
      ? { ...state, ...restate(state, source, changed, cause, now) }
      : keep(state, changed, cause, now);

  if (!game) return state;
  if (event.type === 'gameNamed') {
    return keep(state, { ...game, name: event.name.trim().slice(0, MAX_NAME_LENGTH) || undefined }, 'note', now);
  }
  if (event.type === 'puzzleTried') {
    const results = Object.entries({ ...game.puzzles, [event.key]: { isSolved: event.isSolved, triedAt: now } });
    return keep(state, { ...game, puzzles: Object.fromEntries(results.slice(-MAX_RATINGS)) }, 'note', now);
  }
  if (event.type === 'wordsChecked') {
    return workOut({ ...game, checkedWords: { ...game.checkedWords, ...event.words } }, 'note');
  }

  if (!sighting) return state;
  const here = (change: Partial<SeenPosition>): RememberedGame => withPosition({ game, index: sighting.index }, change);
  const choose = (change: Partial<TurnChoices>): SessionState =>
    keep(
      state,
      { ...game, turnChoices: { ...turnChoicesOf(state), ...change, positionKey: choicesKeyOf(state, sighting) } },
      'player',
      now,
    );
  switch (event.type) {
    case 'scoresTyped':
      return workOut(here({ typedScores: event.scores }), 'player');
    case 'turnStated':
      return workOut(here({ turn: event.turn }), 'player');
    case 'resultStated':
      return workOut(here({ result: event.result }), 'player');
    case 'keptClose':
      // Hints and pins were chosen with the other aim.
      return keep(state, { ...game, isKeptClose: event.isOn, turnChoices: undefined }, 'player', now);
    case 'hintsRevealed':
      return choose({ hintsRevealed: event.count, hinted: event.target });
    case 'playPinned':
      return choose({ pinned: event.action });
  }
}
