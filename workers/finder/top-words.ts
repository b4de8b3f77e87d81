import type { FinderView, FoundWord } from '@/game/finder';

type Ranked = Pick<FoundWord, 'word' | 'score'>;
type Order = (a: Ranked, b: Ranked) => number;

const byAlphabet: Order = (a, b) => (a.word < b.word ? -1 : Number(a.word > b.word));
const byScore: Order = (a, b) => b.score - a.score;
const byLength: Order = (a, b) => b.word.length - a.word.length;

export const ORDERS: Readonly<Record<FinderView['sort'], Order>> = {
  score: (a, b) => byScore(a, b) || byLength(a, b) || byAlphabet(a, b),
  length: (a, b) => byLength(a, b) || byScore(a, b) || byAlphabet(a, b),
  alphabet: byAlphabet,
};

/** Keeps the first words of a view without sorting them all: many blanks find the whole dictionary. */
export class TopWords {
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
