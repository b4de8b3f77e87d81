import type { JSX } from 'preact';
import { GAME_WORDS } from '@/protocol/words';
import { wordsJustLearned, wordToOffer } from '@/session/board-words';
import { situationOf } from '@/session/situation';
import { listOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { useWorkspace } from '../workspace-context';

/** Says which words the board has taught, and offers to learn one that it could not. */
export function BoardWords(): JSX.Element {
  const { state, dispatch, storage, host, moveWord } = useWorkspace();
  const [learned, unknown] = [wordsJustLearned(state), wordToOffer(state)];
  const { rules } = situationOf(state);
  const dismiss = (): void => dispatch({ type: 'learnedWordsDismissed' });
  const undo = (): void => {
    if (!host.isPlayerActing()) return;
    storage.forgetLearned(learned, rules).catch(() => {});
    dispatch({ type: 'wordsDeclined', words: learned });
    dismiss();
  };
  return (
    <>
      {learned.length > 0 && (
        <Callout
          actions={[
            { label: 'Undo', run: undo },
            { label: 'OK', run: dismiss },
          ]}
        >
          Learned {listOf(learned)} from this board.
        </Callout>
      )}
      {unknown && (
        <Callout
          actions={[
            { label: `Learn ${unknown}`, run: () => moveWord(unknown, 'added') },
            { label: 'No', run: () => dispatch({ type: 'wordsDeclined', words: [unknown] }) },
          ]}
        >
          {unknown} is not in the dictionary.
          {!GAME_WORDS[rules].checksWords && ' It may be a false word that nobody challenged.'}
        </Callout>
      )}
    </>
  );
}
