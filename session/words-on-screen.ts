import type { WordChoice } from '@/protocol/words';
import { situationOf } from './situation';
import type { SessionState } from './state';

/** The words of the game on screen. */
export const wordsOnScreen = (state: SessionState): WordChoice => state.preferences.choices[situationOf(state).rules];
