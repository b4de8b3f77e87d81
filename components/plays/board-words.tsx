import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { notify, send } from '@/platform/messaging';
import type { Advice } from '@/protocol/advice';
import { acceptedOnBoard, isSurelyRead } from '@/session/board-words';
import type { Situation } from '@/session/situation';
import { listOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { useScopedState } from '../hooks/use-scoped-state';
import { useWorkspace } from '../workspace-context';

/** Learns the board's new words where they are beyond doubt, and otherwise offers to learn one. */
export function BoardWords({ situation, advice }: { situation: Situation; advice: Advice | undefined }): JSX.Element {
  const { preferences, changeWord } = useWorkspace();
  const { removed, dictionary } = preferences.choice;
  const { reading, gameId } = situation;
  const [learned, setLearned] = useScopedState<readonly string[]>(`${gameId} ${reading?.board}`, []);
  const [declined, setDeclined] = useState<readonly string[]>([]);
  const [asked, setAsked] = useState<readonly string[]>([]);
  const isWanted = (word: string): boolean => !removed.includes(word) && !declined.includes(word);
  const accepted = dictionary === 'own' ? [] : acceptedOnBoard(situation, advice?.wordsToLearn.filter(isWanted) ?? []);

  useEffect(() => {
    if (accepted.length === 0) return;
    // Where nothing can be stored, the offer to learn a word takes over, and a click on it names the cause.
    void send('learnFromBoard', accepted)
      .catch((): string[] => [])
      .then((fresh) => {
        if (fresh.length > 0) setLearned(fresh);
        setAsked((before) => [...before, ...accepted.filter((word) => !fresh.includes(word))]);
      });
  }, [accepted.join()]);

  const undo = (): void => {
    if (!preferences.isPlayerActing()) return;
    notify('forgetLearned', [...learned]);
    setDeclined([...declined, ...learned]);
    setLearned([]);
  };
  const isBeingLearned = (word: string): boolean => accepted.includes(word) && !asked.includes(word);
  const unknown = advice?.unknownWords.find(
    (word) => isWanted(word) && !isBeingLearned(word) && reading && isSurelyRead(word, reading),
  );
  return (
    <>
      {learned.length > 0 && (
        <Callout
          actions={[
            { label: 'Undo', run: undo },
            { label: 'OK', run: () => setLearned([]) },
          ]}
        >
          Learned {listOf(learned)} from this board.
        </Callout>
      )}
      {unknown && (
        <Callout
          actions={[
            { label: `Learn ${unknown}`, run: () => changeWord(unknown, 'learn') },
            { label: 'No', run: () => setDeclined([...declined, unknown]) },
          ]}
        >
          {unknown} is not in the dictionary.
        </Callout>
      )}
    </>
  );
}
