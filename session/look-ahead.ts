import type { Position } from '@/game/position';
import { bagSize, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import type { Analysis } from '@/protocol/advice';
import type { LookAheadQuestion } from './answers';
import { wantedListOf } from './list';
import { situationOf } from './situation';
import { isWatched, type SessionState } from './state';

const LOOK_AHEAD_MS = 2000;
const ENDGAME_MS = 6000;

/** How far look-ahead has come with the position on screen. */
export interface LookAhead {
  /** There while it is still to answer, and the player is watching. */
  readonly question?: LookAheadQuestion;
  /** Only the final one, so that the list changes once. */
  readonly analysis?: Analysis;
  readonly error?: string;
  /** From 0 to 1. */
  readonly progress: number;
}

function questionAbout(state: SessionState, position: Position): LookAheadQuestion {
  const { doubt, scorelessTurns, theirTurn } = situationOf(state);
  const query = {
    position,
    uncertain: doubt !== undefined,
    scorelessTurns,
    theirTurn,
    ms: bagSize(position) <= MOST_BAG_FOR_EVERY_DRAW ? ENDGAME_MS : LOOK_AHEAD_MS,
  };
  return { kind: 'lookAhead', key: JSON.stringify([state.answers.round, query]), query };
}

export function lookAheadOf(state: SessionState): LookAhead {
  const { answers, preferences } = state;
  const { position, unfiltered, narrowed } = wantedListOf(state);
  const advice = unfiltered?.answer;
  // Look-ahead takes it that the player moves next.
  const isWorthIt =
    advice?.ranking === 'equity' && advice.topScoring && situationOf(state).standing.turn !== 'opponent';
  if (!position || !isWorthIt || !preferences.settings.lookAhead) return { progress: 0 };

  const question = questionAbout(state, position);
  const error = answers.failures[question.key];
  const soFar = answers.lookAhead?.key === question.key ? answers.lookAhead : undefined;
  if (soFar?.isFinished || error !== undefined) return { analysis: soFar?.analysis, error, progress: 1 };
  return { question: isWatched(state) && !narrowed ? question : undefined, progress: soFar?.analysis.progress ?? 0 };
}

/** Once the best play is proved, the runners-up are not worth a longer wait than look-ahead's. */
export function isFarEnough({ query }: LookAheadQuestion, { method, ratedMoves, progress }: Analysis): boolean {
  return method === 'endgame' && ratedMoves[0]?.exact === true && progress * query.ms >= LOOK_AHEAD_MS;
}
