import { answer } from '@/platform/messaging';
import { forgetLearned, learnFromBoard } from '@/services/storage/learned-words';
import { forgetWord, learnWord, refuseWord } from '@/services/storage/own-words';
import { changeSettings } from '@/services/storage/settings';

const WORD_CHANGES = { learn: learnWord, refuse: refuseWord, forget: forgetWord };

/** Panels write through here, so that two tabs never overwrite each other's change. */
export function servePreferences(): void {
  answer('changeSettings', changeSettings);
  answer('changeWord', ({ word, change }) => WORD_CHANGES[change](word));
  // A private window leaves nothing behind unasked.
  answer('learnFromBoard', (words, { tab }) => (tab?.incognito ? [] : learnFromBoard(words)));
  answer('forgetLearned', forgetLearned);
}
