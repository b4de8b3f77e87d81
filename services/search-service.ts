import * as v from 'valibot';
import { type Browser, browser } from 'wxt/browser';
import { createWordChecker } from '@/dict/any-word';
import { createDefiner } from '@/dict/definitions';
import type { Lexicon } from '@/dict/lexicon';
import { createLexiconLoader, type LoadedLexicon } from '@/dict/load-lexicon';
import { withoutSlurs } from '@/dict/slurs';
import { hasWord, listWords } from '@/dict/word-graph';
import type { LookAheadNews } from '@/platform/engine-client';
import { answer, hasRole } from '@/platform/messaging';
import { readOwnFile } from '@/platform/own-file';
import { LOOK_AHEAD_PORT, lookAheadRequest, type WithNotices } from '@/protocol/messages';
import { plainChoice, type WordChoice } from '@/protocol/words';
import { messageOf } from '@/utils/errors';
import { createEngine, type ShardHandle } from '@/workers/engine';
import ShardWorker from '@/workers/shard.worker?worker';

function spawnShard(): ShardHandle {
  const worker = new ShardWorker();
  return {
    endpoint: worker,
    terminate: () => worker.terminate(),
    onError: (listener) => worker.addEventListener('error', (event) => listener(event.message ?? 'it did not start')),
  };
}

export interface SearchService {
  startOtherWorkers(): Promise<void>;
  hasAdvised(): boolean;
}

/** Answers the panels' questions about words and plays. */
export function serveSearch(): SearchService {
  const engine = createEngine(spawnShard, { coreCount: navigator.hardwareConcurrency, startsWithOne: true });
  const loadLexicon = createLexiconLoader(readOwnFile);
  let loaded: { key: string; words: Promise<LoadedLexicon> } | undefined;

  // Each request names its own words, so no change of dictionary can leave an answer stale.
  async function withLexicon<Value>(
    choice: WordChoice,
    work: (lexicon: Lexicon) => Value | Promise<Value>,
  ): Promise<WithNotices<Value>> {
    const key = JSON.stringify(choice);
    if (loaded?.key !== key) loaded = { key, words: loadLexicon(withoutSlurs(choice)) };
    const { lexicon, notices } = await loaded.words;
    engine.setLexicon(lexicon);
    return { value: await work(lexicon), notices };
  }

  async function streamAnalyses(port: Browser.runtime.Port, message: unknown): Promise<void> {
    const closing = new AbortController();
    const { signal } = closing;
    port.onDisconnect.addListener(() => closing.abort());
    const post = (news: LookAheadNews): void => (signal.aborted ? undefined : port.postMessage(news));
    try {
      const { query, choice } = v.parse(lookAheadRequest, message);
      const { value } = await withLexicon(choice, () =>
        engine.lookAhead(query, { signal, onProgress: (analysis) => post({ analysis, done: false }) }),
      );
      post({ analysis: value, done: true });
    } catch (error) {
      post({ error: messageOf(error) });
    }
  }

  // Most players use these words. The first worker tries them while the board is read, and a failure is reported to
  // the first request that meets it.
  withLexicon(plainChoice('current'), engine.warmUp).catch(() => {});

  let hasAdvised = false;
  answer('advise', ({ query, choice }) => {
    hasAdvised = true;
    return withLexicon(choice, () => engine.advise(query));
  });
  answer('rate', ({ query, choice }) => withLexicon(choice, () => engine.rate(query)));
  answer('findWords', ({ query, view, choice }) => withLexicon(choice, () => engine.findWords(query, view)));
  answer('listTwoLetterWords', ({ choice }) => withLexicon(choice, ({ playable }) => listWords(playable, 2)));
  answer('checkWord', ({ word, choice }) =>
    withLexicon(choice, ({ playable, suggested, sure }) => ({
      word,
      playable: hasWord(playable, word) || hasWord(suggested, word),
      sure: hasWord(sure, word),
    })),
  );
  answer('checkWords', createWordChecker(readOwnFile));
  answer('define', createDefiner(readOwnFile));
  browser.runtime.onConnect.addListener((port) => {
    if (!hasRole(port.sender, 'panel')) port.disconnect();
    else if (port.name === LOOK_AHEAD_PORT) port.onMessage.addListener((message) => streamAnalyses(port, message));
  });
  return { startOtherWorkers: engine.startOtherWorkers, hasAdvised: () => hasAdvised };
}
