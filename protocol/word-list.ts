import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '@/game/rules';

export const MAX_LIST_MEGABYTES = 100;
export const MAX_LIST_WORDS = 5_000_000;

/** Which words to take from a line that holds several. Of keys that each have a list: the keys, or the lists. */
export type Take = 'first' | 'all';

/** What a question on a file can be about, with the label and the hint of each answer. */
export const ANSWERS = {
  lines: {
    first: ['One word a line', 'The rest is a note on it.'],
    all: ['Every word', 'Lines hold several words.'],
  },
  phrases: {
    first: ['One word a line', 'Phrases are skipped.'],
    all: ['Every word', 'Lines hold several words.'],
  },
  items: {
    first: ['The main words', 'The rest is other data.'],
    all: ['Every word', 'The rest are words too.'],
  },
  keys: {
    first: ['The keys', 'What they hold are notes on them.'],
    all: ['What they hold', 'The keys only name it.'],
  },
  skipped: { first: ['Only the words found', 'The rest is skipped.'] },
} as const satisfies Record<string, Partial<Record<Take, readonly [string, string]>>>;

export const SKIP_REASONS = {
  heading: 'a title, header or total',
  'too-short': `shorter than ${MIN_WORD_LENGTH} letters`,
  'too-long': `longer than ${MAX_WORD_LENGTH} letters`,
  phrase: 'more than one word',
  'not-letters': 'not only the letters A to Z',
  'no-word': 'no word in its place',
} as const;
export type SkipReason = keyof typeof SKIP_REASONS;

export interface Skipped {
  /** Such as "Line 3", or "Item 3" in JSON. */
  readonly place: string;
  /** Cut short where it is long. */
  readonly text: string;
  readonly reason: SkipReason;
}

/** What the player is shown of a file before it replaces anything. */
export interface ListPreview {
  readonly wordCount: number;
  readonly duplicateCount: number;
  /** A few words from all over the list. */
  readonly examples: readonly string[];
  readonly skippedCounts: Readonly<Partial<Record<SkipReason, number>>>;
  /** The first few of each reason, in the file's order. */
  readonly skipped: readonly Skipped[];
  /** Whole sentences on how the file was understood. */
  readonly notes: readonly string[];
  /** Whole sentences on why the words may not be the ones that the file is meant to give. */
  readonly warnings: readonly string[];
  /** Null where lines hold one word, so that there is nothing to choose. */
  readonly take: Take | null;
  /** What `take` chooses within. Lines, unless it is set. */
  readonly takeFrom?: keyof typeof ANSWERS;
  /** Set where the reading does not account for the file, so that the player must choose `take`. */
  readonly doubt: string | null;
}

export interface ImportProgress {
  readonly stage: 'reading' | 'building' | 'saving';
  /** From 0 to 1. */
  readonly share: number;
}

export type OnProgress = (progress: ImportProgress) => void;

/** A file that is being read in a worker. Nothing is stored before `install`. */
export interface OpenList {
  read(take: Take | undefined, onProgress: OnProgress): Promise<ListPreview>;
  words(): Promise<readonly string[]>;
  /** Makes it the imported list. Where that fails, the old one stays. */
  install(onProgress: OnProgress): Promise<void>;
  /** Stops the worker. What was under way never settles. */
  close(): void;
}
