import { runsOn, type Square, sameSquare, spell, squaresBeside } from '@/game/board';
import type { Reading } from '@/game/reading';
import { RACK_SIZE, type RulesId } from '@/game/rules';
import { tileSetDoubt } from '@/game/unseen';
import { wasRead } from '@/protocol/read-status';
import { GAME_WORDS } from '@/protocol/words';
import { inScope } from '@/utils/scoped';
import { wantedListOf } from './list';
import { gameOnScreen } from './memory';
import { boardKeyOf, type Situation, situationOf } from './situation';
import { type BoardWords, isWatched, type SessionState } from './state';
import { wordsOnScreen } from './words-on-screen';

export type BoardWordEvent =
  /** Of the `words` that this board taught, the `fresh` ones were new and are now stored. */
  | {
      readonly type: 'wordsLearned';
      readonly boardKey: string;
      readonly rules: RulesId;
      readonly words: readonly string[];
      readonly fresh: readonly string[];
    }
  | { readonly type: 'learnedWordsDismissed' }
  | { readonly type: 'wordsDeclined'; readonly words: readonly string[] };

/** A board with more new words than this is in another language, or is badly read. */
const MOST_NEW_WORDS = 8;

/** Whether the word stands on the board clear of these squares. */
function standsClearOf(word: string, { board }: Reading, squares: readonly Square[]): boolean {
  return runsOn(board).some(
    (run) => spell(run) === word && !run.some((tile) => squares.some((square) => sameSquare(square, tile))),
  );
}

/** A word with an unsure square is more likely a misread than a word to learn. */
const isSurelyRead = (word: string, reading: Reading): boolean => standsClearOf(word, reading, reading.unsure);

/** Those of the board's words that the game has accepted beyond doubt, and that can be learned without asking. */
export function acceptedOnBoard(situation: Situation, words: readonly string[]): string[] {
  if (words.length === 0) return [];
  const { reading, position, reader, miscount, unsubmitted, correctedSquares } = situation;
  if (!reading || !position || !wasRead(reader) || miscount || words.length > MOST_NEW_WORDS) return [];
  // A false word that nobody challenged would be suggested from then on, and cost the player a turn.
  if (!GAME_WORDS[position.rules].checksWords) return [];
  // With an unknown layout or set of tiles, or rules that were overruled, this may be a game with other words.
  if (tileSetDoubt(position) || situation.isRulesOverruled) return [];
  // Laid tiles can pass for played ones. Only a full rack that was read as such shows that there are none.
  const isRackFull =
    reading.rack?.length === RACK_SIZE && reading.unsureRack.length === 0 && !situation.isRackCorrected;
  if (!isRackFull || unsubmitted.length > 0) return [];
  // A tile that was missed or cleared beside a word makes a false word of the rest.
  const doubtful = [...reading.unsure, ...correctedSquares].flatMap((square) => [square, ...squaresBeside(square)]);
  return words.filter((word) => standsClearOf(word, reading, doubtful));
}

function isWanted(state: SessionState, word: string): boolean {
  const { rules, removed } = wordsOnScreen(state);
  return !removed.includes(word) && !state.boardWords.declined[rules].includes(word);
}

/** The new words of the board on screen that are learned without asking. */
export function wordsToLearn(state: SessionState): string[] {
  // The player must be able to see the notice and undo it, and a stranger's board may hold anything.
  const isTrusted = state.isPageTrusted || state.givenBoard !== null;
  if (!isWatched(state) || !isTrusted || wordsOnScreen(state).dictionary === 'own') return [];
  if (gameOnScreen(state)?.isForgotten) return [];
  const words = wantedListOf(state).unfiltered?.answer?.wordsToLearn ?? [];
  return acceptedOnBoard(
    situationOf(state),
    words.filter((word) => isWanted(state, word)),
  );
}

/** A word of the board that the dictionary lacks, and that only the player can vouch for. */
export function wordToOffer(state: SessionState): string | undefined {
  const { reading, rules } = situationOf(state);
  const beingLearned = wordsToLearn(state).filter((word) => !state.boardWords.unlearned[rules].includes(word));
  return wantedListOf(state).unfiltered?.answer?.unknownWords.find(
    (word) => isWanted(state, word) && !beingLearned.includes(word) && reading && isSurelyRead(word, reading),
  );
}

export const wordsJustLearned = (state: SessionState): readonly string[] =>
  inScope(state.boardWords.learned, boardKeyOf(situationOf(state))) ?? [];

export function nextBoardWords(state: SessionState, event: BoardWordEvent): BoardWords {
  const { boardWords } = state;
  const { declined, unlearned } = boardWords;
  switch (event.type) {
    case 'wordsLearned': {
      const { boardKey, rules, words, fresh } = event;
      const left = words.filter((word) => !fresh.includes(word));
      return {
        ...boardWords,
        learned: fresh.length > 0 ? { scope: boardKey, value: fresh } : boardWords.learned,
        unlearned: { ...unlearned, [rules]: [...new Set([...unlearned[rules], ...left])] },
      };
    }
    case 'learnedWordsDismissed':
      return { ...boardWords, learned: undefined };
    case 'wordsDeclined': {
      const { rules } = situationOf(state);
      return { ...boardWords, declined: { ...declined, [rules]: [...declined[rules], ...event.words] } };
    }
  }
}
