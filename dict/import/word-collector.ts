import { type ListPreview, MAX_LIST_WORDS, type Skipped, type SkipReason } from '@/protocol/word-list';
import { formatCount } from '@/utils/wording';
import { readCell } from './cell';
import { Refusal } from './refusal';

/** Skipped entries beyond this number are counted, but not listed. */
const LISTED_FOR_EACH_REASON = 100;
const SHOWN_LENGTH = 80;
const EXAMPLE_COUNT = 8;

/** Gathers the words of a file, and a summary of what was left out. */
export class WordCollector {
  private readonly words: string[] = [];
  private readonly skipped: Skipped[] = [];
  private readonly skippedCounts: Partial<Record<SkipReason, number>> = {};

  constructor(private readonly unit: 'Line' | 'Item') {}

  add(number: number, cell: string): void {
    const read = readCell(cell);
    if ('reason' in read) this.skip(number, cell, read.reason);
    else if (this.words.push(read.word) > MAX_LIST_WORDS) {
      throw new Refusal(`is too large: the limit is ${formatCount(MAX_LIST_WORDS)} words.`);
    }
  }

  skip(number: number, text: string, reason: SkipReason): void {
    const count = (this.skippedCounts[reason] ?? 0) + 1;
    this.skippedCounts[reason] = count;
    if (count > LISTED_FOR_EACH_REASON) return;
    const shown = text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
    this.skipped.push({ place: `${this.unit} ${number}`, text: shown.trim(), reason });
  }

  /** The words, sorted and distinct. */
  finish(): { words: string[] } & Omit<ListPreview, 'notes' | 'take' | 'doubt'> {
    const words = this.words.sort().filter((word, index, sorted) => word !== sorted[index - 1]);
    const exampleCount = Math.min(EXAMPLE_COUNT, words.length);
    return {
      words,
      wordCount: words.length,
      duplicateCount: this.words.length - words.length,
      examples: Array.from({ length: exampleCount }, (_, at) => words[Math.floor((at * words.length) / exampleCount)]),
      skipped: this.skipped,
      skippedCounts: this.skippedCounts,
    };
  }
}
