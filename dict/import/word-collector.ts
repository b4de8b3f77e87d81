import { type ListPreview, MAX_LIST_WORDS, type Skipped, type SkipReason, type Take } from '@/protocol/word-list';
import { caseOf, headwordOf, isMarked, isPlain, quoted, readWord, undecorated } from './cell';
import { checkCount } from './file-error';
import { LeftOut } from './left-out';
import { shareOf } from './sample';
import { entriesOf, isWords } from './word-run';

/** Skipped entries beyond this number are counted, but not listed. */
const LISTED_FOR_EACH_REASON = 100;
const SHOWN_LENGTH = 80;
const EXAMPLE_COUNT = 8;

/** Gathers the words of a file, and an account of all else in it. */
export class WordCollector {
  private readonly words: string[] = [];
  private readonly skipped: Skipped[] = [];
  private readonly skippedCounts: Partial<Record<SkipReason, number>> = {};
  private readonly leftOut = new LeftOut();
  private readonly hasCapitalHeadwords: boolean;
  private markNote?: string;
  /** What the reader has to say. It sets `take` where it met several words together. */
  reading: Partial<Pick<ListPreview, 'take' | 'takeFrom' | 'doubt' | 'notes'>> = {};

  /** `sample` holds the first entries, which show how the list writes its words. */
  constructor(
    private readonly unit: 'Line' | 'Item',
    sample: readonly string[],
    readonly chosen?: Take,
  ) {
    this.hasCapitalHeadwords = shareOf(sample, (cell) => caseOf(cell) === 'capitals') >= 0.75;
  }

  /** Takes the word that an entry starts with. */
  add(number: number, cell: string): void {
    const text = undecorated(cell);
    const headword = isPlain(text) ? text : headwordOf(text, this.hasCapitalHeadwords);
    const read = readWord(headword);
    if ('reason' in read) this.skip(number, cell, read.reason);
    else checkCount(this.words.push(read.word), MAX_LIST_WORDS, 'words');
    if (text !== cell && isMarked(cell)) this.markNote ??= `Marks after words were dropped, as in ${quoted(cell)}.`;
    if (headword !== text) this.leave(number, 'remarks', text.slice(headword.length));
  }

  /** Accounts for text beside the words. Where it is words too and the player wants them all, they are taken. */
  leave(number: number, part: string, text: string): void {
    if (this.chosen === 'all' && isWords(text)) for (const entry of entriesOf(text)) this.add(number, entry);
    else if (text.trim() !== '') this.leftOut.add(part, `${this.unit} ${number}`, text);
  }

  skip(number: number, text: string, reason: SkipReason): void {
    const count = (this.skippedCounts[reason] ?? 0) + 1;
    this.skippedCounts[reason] = count;
    if (count > LISTED_FOR_EACH_REASON) return;
    const shown = text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
    this.skipped.push({ place: `${this.unit} ${number}`, text: shown.trim(), reason });
  }

  /** A reading stands unasked only if it leaves out no words, and understands at least half of the entries. */
  private question(): Pick<ListPreview, 'take' | 'takeFrom' | 'doubt'> {
    const { take, takeFrom, doubt = this.leftOut.doubt() } = this.reading;
    const { 'not-letters': oddCount = 0, 'no-word': emptyCount = 0 } = this.skippedCounts;
    const odd = this.skipped.find(({ reason }) => reason === 'not-letters' || reason === 'no-word');
    const isMostlyOdd = odd && !doubt && this.chosen !== 'all' && oddCount + emptyCount > this.words.length;
    const asked = isMostlyOdd ? `Most entries are not words. ${odd.place} has ${quoted(odd.text)}.` : doubt;
    return {
      take: this.chosen ?? take ?? (asked ? 'first' : null),
      takeFrom: isMostlyOdd ? 'skipped' : takeFrom,
      doubt: (!this.chosen && asked) || null,
    };
  }

  /** The words, sorted and distinct. */
  finish(): { words: string[]; preview: Omit<ListPreview, 'warnings'> } {
    const words = this.words.sort().filter((word, index, sorted) => word !== sorted[index - 1]);
    const exampleCount = Math.min(EXAMPLE_COUNT, words.length);
    const preview = {
      ...this.question(),
      wordCount: words.length,
      duplicateCount: this.words.length - words.length,
      examples: Array.from({ length: exampleCount }, (_, at) => words[Math.floor((at * words.length) / exampleCount)]),
      skipped: this.skipped,
      skippedCounts: this.skippedCounts,
      notes: [...(this.reading.notes ?? []), this.markNote ?? []].flat(),
    };
    return { words, preview };
  }
}
