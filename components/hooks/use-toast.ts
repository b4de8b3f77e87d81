import { useState } from 'preact/hooks';
import type { Host } from '@/protocol/host';
import type { PlayerStorage } from '@/protocol/player-storage';
import type { OwnList, WordChoice } from '@/protocol/words';
import { messageOf } from '@/utils/errors';
import type { CalloutAction } from '../common/callout';

/** The outcome of something that the player just did. */
export interface Toast {
  readonly text: string;
  readonly tone?: 'good' | 'danger';
  readonly action?: CalloutAction;
}

const WORD_OUTCOMES = {
  added: 'is now one of your words.',
  removed: 'will not be suggested again.',
  neither: 'is back as the dictionary has it.',
};

interface Toaster {
  readonly toast: Toast | null;
  show(toast: Toast | null): void;
  moveWord(word: string, list: OwnList | null): void;
}

export function useToast(storage: PlayerStorage, host: Host, choice: WordChoice): Toaster {
  const [toast, show] = useState<Toast | null>(null);
  const move = async (word: string, list: OwnList | null, done: Toast | null): Promise<void> => {
    try {
      if (!host.isPlayerActing()) throw new Error('Only you can change your words, by a click or a key.');
      await storage.moveWords([word], list, choice.rules);
      show(done);
    } catch (error) {
      show({ text: `Your words were not changed. ${messageOf(error)}`, tone: 'danger' });
    }
  };
  const moveWord = (word: string, list: OwnList | null): void => {
    const before = (['added', 'removed'] as const).find((name) => choice[name].includes(word)) ?? null;
    const undo = { label: 'Undo', run: () => move(word, before, null) };
    const limit = host.isPrivate ? ' In a private window, that lasts only for this tab.' : '';
    void move(word, list, { text: `${word} ${WORD_OUTCOMES[list ?? 'neither']}${limit}`, action: undo });
  };
  return { toast, show, moveWord };
}
