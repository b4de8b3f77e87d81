import { type ListPreview, MAX_LIST_WORDS, type Skipped, type SkipReason } from '@/protocol/word-list';
import { formatCount } from '@/utils/wording';
import { isMarked, readCell, startsInCapitals } from './cell';
import { FileError } from './file-error';
import { shareOf } from './headings';

/** Skipped entries beyond this number are counted, but not listed. */
const LISTED_FOR_EACH_REASON = 100;
const SHOWN_LENGTH = 80;
const EXAMPLE_COUNT = 8;

/** What a reader of one kind of file found. */
export interface Collected extends Pick<ListPreview, 'take' | 'takeFrom' | 'doubt'> {
  readonly collector: WordCollector;
  readonly note?: string;
  readonly warning?: string;
}

/** Gathers the words of a file, and a summary of what was left out. */
export class WordCollector {
  private readonly words: string[] = [];
  private readonly skipped: Skipped[] = [];
  private readonly skippedCounts: Partial<Record<SkipReason, number>> = {};

  private readonly hasCapitalHeadwords: boolean;
  /** The first entry that lost a mark after its word. */
  firstMarked?: string;

  /** `sample` holds the first entries, which show how the list writes its words. */
  constructor(
    private readonly unit: 'Line' | 'Item',
    sample: readonly string[],
  ) {
    this.hasCapitalHeadwords = shareOf(sample, startsInCapitals) >= 0.75;
  }

  add(number: number, cell: string): void {
    const read = readCell(cell, this.hasCapitalHeadwords);
    if ('word' in read && isMarked(cell)) this.firstMarked ??= cell.trim().split(/\s/)[0];
    if ('reason' in read) this.skip(number, cell, read.reason);
    else if (this.words.push(read.word) > MAX_LIST_WORDS) {
      throw new FileError(`is too large: the limit is ${formatCount(MAX_LIST_WORDS)} words.`);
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
  finish(): { words: string[] } & Omit<ListPreview, 'notes' | 'warnings' | 'take' | 'doubt'> {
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
