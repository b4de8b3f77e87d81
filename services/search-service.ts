import { createWordChecker } from '@/dict/any-word';
import { createDefiner } from '@/dict/definitions';
import { createLexiconLoader, type LoadedLexicon, type ReadFile } from '@/dict/load-lexicon';
import { relatedWords } from '@/dict/related-words';
import { withoutSlurs } from '@/dict/slurs';
import { hasWord, listWords } from '@/dict/word-graph';
import type { RulesId } from '@/game/rules';
import type { SearchService } from '@/protocol/engine-client';
import type { WordChoice } from '@/protocol/words';
import type { Engine } from '@/workers/engine';

export interface LocalSearch extends SearchService {
  /** Loads these words, and has the running workers try them. */
  warmUp(choice: WordChoice): Promise<void>;
}

/** Puts the dictionaries beside an engine, and loads the words that each request names. */
export function createSearchService(engine: Engine, readFile: ReadFile): LocalSearch {
  const loadLexicon = createLexiconLoader(readFile);
  /** Each game keeps its last words, since two tabs may ask in turn. */
  const loaded: Partial<Record<RulesId, { key: string; words: Promise<LoadedLexicon> }>> = {};

  async function withWords<Value>(
    choice: WordChoice,
    work: (words: LoadedLexicon) => Value | Promise<Value>,
  ): Promise<Value> {
    const key = JSON.stringify(choice);
    const last = loaded[choice.rules];
    const loading = last?.key === key ? last.words : loadLexicon(withoutSlurs(choice));
    loaded[choice.rules] = { key, words: loading };
    const words = await loading.catch((error: unknown) => {
      // The next request tries again, since a download may only have been cut off.
      delete loaded[choice.rules];
      throw error;
    });
    engine.setLexicon(words.lexicon);
    return work(words);
  }

  return {
    warmUp: (choice) => withWords(choice, engine.warmUp),
    advise: ({ query, choice }) =>
      withWords(choice, async ({ notices }) => ({ ...(await engine.advise(query)), notices })),
    lookAhead: ({ query, choice }, onProgress, signal) =>
      withWords(choice, () => engine.lookAhead(query, { signal, onProgress })),
    rate: ({ query, choice }) => withWords(choice, () => engine.rate(query)),
    compare: ({ query, choice }) => withWords(choice, () => engine.compare(query)),
    review: ({ query, choice }) => withWords(choice, () => engine.review(query)),
    findWords: ({ query, view, choice }) => withWords(choice, () => engine.findWords(query, view)),
    listTwoLetterWords: (choice) => withWords(choice, ({ lexicon }) => listWords(lexicon.playable, 2)),
    checkWord: ({ query: word, choice }) =>
      withWords(choice, ({ lexicon: { playable, suggested }, isSure }) => ({
        word,
        playable: hasWord(playable, word) || hasWord(suggested, word),
        sure: isSure(word),
        ...relatedWords(playable, word),
      })),
    checkWords: createWordChecker(readFile),
    define: createDefiner(readFile),
  };
}
