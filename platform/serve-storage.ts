import { graphFromText, graphToText } from '@/dict/graph-text';
import type { GraphStore } from '@/dict/imported-graphs';
import type { PlayerStorage } from '@/protocol/player-storage';
import { isStorageFull } from '@/utils/errors';
import { answer } from './messaging';

/** Makes the panels' writes. Nothing of a game is stored from a private window. */
export function serveStorage(storage: PlayerStorage): void {
  answer('changeSettings', storage.changeSettings);
  answer('moveWords', ({ words, list, rules }, { tab }) =>
    tab?.incognito ? undefined : storage.moveWords(words, list, rules),
  );
  answer('learnFromBoard', ({ words, rules }, { tab }) => (tab?.incognito ? [] : storage.learnFromBoard(words, rules)));
  answer('forgetLearned', ({ words, rules }) => storage.forgetLearned(words, rules));
  answer('storeGame', (write, { tab }) => (tab?.incognito ? false : storage.storeGame(write)));
  answer('storeLastGameId', (id, { tab }) => (tab?.incognito ? undefined : storage.storeLastGameId(id)));
  answer('forgetGame', storage.forgetGame);
  answer('bringBack', storage.bringBack);
}

export function serveGraphs(graphs: GraphStore): void {
  answer('readGraph', async (id) => {
    const opened = await graphs.read(id);
    return opened.ok ? { base64: graphToText(opened.graph) } : { problem: opened.problem };
  });
  answer('storeGraph', ({ id, base64 }) =>
    graphs.store(id, graphFromText(base64)).catch((error: unknown) => {
      // Only an error's message crosses over, and IndexedDB says this in its name.
      throw isStorageFull(error) ? new Error('The storage quota is used up.') : error;
    }),
  );
  answer('deleteOtherGraphs', graphs.deleteOthers);
}
