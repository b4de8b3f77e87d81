import { rememberLast } from '@/utils/memo';
import type { Question } from './answers';
import { awaitsSuggestions, wantedListOf } from './list';
import { lookAheadOf } from './look-ahead';
import { laidPlayOf, lastMoveQuestionOf } from './ratings';
import { puzzlesOf } from './review/puzzles';
import { reviewOf } from './review/review';
import type { SessionState } from './state';

/** Without an answer, scores that hang on these words stay unknown, and the next position asks again. */
function wordCheckOf({ sighting, answers }: SessionState): Question | undefined {
  if (!sighting?.wordsToCheck.length) return undefined;
  const { gameId, index, wordsToCheck: words } = sighting;
  return { kind: 'wordCheck', key: JSON.stringify([answers.round, gameId, index, words]), words, gameId };
}

/** What the session still needs of the engine, the most pressing first. */
export const questionsOf = rememberLast((state: SessionState): readonly Question[] => {
  if (!state.preferences.stored) return [];
  const { unfiltered, narrowed, forGoal } = wantedListOf(state);
  const questions = [
    ...[unfiltered, narrowed, forGoal].map((advice) => (advice?.isOpen ? advice.question : undefined)),
    laidPlayOf(state)?.question,
    ...(awaitsSuggestions(state) ? [] : [wordCheckOf(state), lastMoveQuestionOf(state), lookAheadOf(state).question]),
    state.isTabVisible ? (reviewOf(state) ?? puzzlesOf(state))?.question : undefined,
  ];
  return questions.flatMap((question) => (question && !(question.key in state.answers.failures) ? question : []));
});
