import { useState } from 'preact/hooks';
import type { Preferences, WordChange } from '@/platform/preferences';
import { messageOf } from '@/utils/errors';
import type { CalloutAction } from '../common/callout';

/** The outcome of something that the player just did. */
export interface Toast {
  readonly text: string;
  readonly tone?: 'good' | 'danger';
  readonly action?: CalloutAction;
}

const WORD_OUTCOMES: Readonly<Record<WordChange, string>> = {
  learn: 'is now one of your words.',
  refuse: 'will not be suggested again.',
  forget: 'is back as the dictionary has it.',
};

interface Toaster {
  readonly toast: Toast | null;
  show(toast: Toast | null): void;
  changeWord(word: string, change: WordChange): void;
}

export function useToast(preferences: Preferences): Toaster {
  const [toast, show] = useState<Toast | null>(null);

  const apply = (word: string, change: WordChange, done: Toast | null): void => {
    preferences.changeWord(word, change).then(
      () => show(done),
      (error: unknown) => show({ text: `Your words were not changed. ${messageOf(error)}`, tone: 'danger' }),
    );
  };
  const changeWord = (word: string, change: WordChange): void => {
    const { added, removed } = preferences.choice;
    const reverse = added.includes(word) ? 'learn' : removed.includes(word) ? 'refuse' : 'forget';
    const undo = { label: 'Undo', run: () => apply(word, reverse, null) };
    apply(word, change, { text: `${word} ${WORD_OUTCOMES[change]}`, action: undo });
  };
  return { toast, show, changeWord };
}
