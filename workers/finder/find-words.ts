import type { Lexicon } from '@/dict/lexicon';
import { ALL_LETTERS, CODE_OF_A, childOf, ENDS_WORD, hasWord, rootOf } from '@/dict/word-graph';
import type { FinderQuery, FinderView, FoundWord, FoundWords } from '@/game/finder';
import { ALPHABET, MAX_WORD_LENGTH } from '@/game/rules';
import { type PartialWord, partialWordsFor } from './partial-word';

type Ranked = Pick<FoundWord, 'word' | 'score'>;
type Order = (a: Ranked, b: Ranked) => number;

const byAlphabet: Order = (a, b) => (a.word < b.word ? -1 : Number(a.word > b.word));
const byScore: Order = (a, b) => b.score - a.score;
const byLength: Order = (a, b) => b.word.length - a.word.length;

const ORDERS: Readonly<Record<FinderView['sort'], Order>> = {
  score: (a, b) => byScore(a, b) || byLength(a, b) || byAlphabet(a, b),
  length: (a, b) => byLength(a, b) || byScore(a, b) || byAlphabet(a, b),
  alphabet: byAlphabet,
};

/** Keeps the first words of a view without sorting them all: many blanks find the whole dictionary. */
class TopWords {
  private words: FoundWord[] = [];
  private cutoff: Ranked | undefined;

  constructor(private readonly view: FinderView) {}

  wants(candidate: Ranked): boolean {
    return this.cutoff === undefined || ORDERS[this.view.sort](candidate, this.cutoff) < 0;
  }

  add(word: FoundWord): void {
    if (this.words.push(word) < 2 * this.view.limit) return;
    this.words = this.sorted();
    this.cutoff = this.words.at(-1);
  }

  sorted(): FoundWord[] {
    return this.words.sort(ORDERS[this.view.sort]).slice(0, this.view.limit);
  }
}

/** For each index of a word, a mask of the letters that the view allows there. */
function allowedLetters({ startsWith = '', length = MAX_WORD_LENGTH }: FinderView, firstLetters: number): number[] {
  return Array.from({ length: MAX_WORD_LENGTH + 1 }, (_, index) => {
    if (index >= Math.min(length, MAX_WORD_LENGTH)) return 0;
    const wanted = index < startsWith.length ? 1 << (startsWith.charCodeAt(index) - CODE_OF_A) : ALL_LETTERS;
    return wanted & (index === 0 ? firstLetters : ALL_LETTERS) & ALL_LETTERS;
  });
}

function passesFilters(word: string, { startsWith, endsWith, contains, length }: FinderView): boolean {
  return (
    (length === undefined || word.length === length) &&
    (!startsWith || word.startsWith(startsWith)) &&
    (!endsWith || word.endsWith(endsWith)) &&
    (!contains || word.includes(contains))
  );
}

/**
 * The words of a rack and a line that start with one of `firstLetters`, a mask whose bit 0 is A. One walk of the graph
 * follows every starting square that still fits, so each word is met once, with all its scores at hand.
 */
export function findWords(lexicon: Lexicon, query: FinderQuery, view: FinderView, firstLetters: number): FoundWords {
  const graph = lexicon.suggested;
  const allowed = allowedLetters(view, firstLetters);
  const top = new TopWords(view);
  // For each length of prefix, this holds the partial words that can spell it.
  const fitting: PartialWord[][] = allowed.map((_, length) => (length === 0 ? partialWordsFor(query) : []));
  let total = 0;

  const collect = (word: string, count: number): void => {
    let best: PartialWord | undefined;
    for (let index = 0; index < count; index++) {
      const partial = fitting[word.length][index];
      if (partial.canEndAt(word.length) && (!best || partial.score > best.score)) best = partial;
    }
    if (!best || !passesFilters(word, view)) return;
    total++;
    const { score } = best;
    if (!top.wants({ word, score })) return;
    top.add({ word, score, sources: best.describeSources(word.length), doubtful: !hasWord(lexicon.sure, word) });
  };

  const visit = (node: number, prefix: string, count: number): void => {
    if (graph[node] & ENDS_WORD) collect(prefix, count);
    const depth = prefix.length;
    const here = fitting[depth];
    const next = fitting[depth + 1];
    let letters = 0;
    for (let index = 0; index < count; index++) letters |= here[index].lettersAt(depth);
    for (letters &= graph[node] & allowed[depth]; letters !== 0; letters &= letters - 1) {
      const bit = letters & -letters;
      const letter = 31 - Math.clz32(bit);
      let nextCount = 0;
      for (let index = 0; index < count; index++) {
        if ((here[index].lettersAt(depth) & bit) === 0) continue;
        here[index].lay(depth, letter);
        next[nextCount++] = here[index];
      }
      visit(childOf(graph, node, letter), prefix + ALPHABET[letter], nextCount);
      for (let index = 0; index < nextCount; index++) next[index].lift(depth, letter);
    }
  };

  visit(rootOf(graph), '', fitting[0].length);
  return { words: top.sorted(), total };
}

/** Joins the answers of shards, whose words are disjoint. */
export function mergeFoundWords(parts: readonly FoundWords[], view: FinderView): FoundWords {
  const words = parts.flatMap((part) => part.words).sort(ORDERS[view.sort]);
  return { words: words.slice(0, view.limit), total: parts.reduce((sum, part) => sum + part.total, 0) };
}
