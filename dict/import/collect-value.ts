import type { Take } from '@/protocol/word-list';
import { findEntries, wordOf } from './value-entries';
import { type Collected, WordCollector } from './word-collector';

const SAMPLE_SIZE = 1000;

/** Collects the words of a value from JSON or source code. */
export function collectValue(value: unknown, chosen: Take | undefined): Collected {
  const { entries, note, doubt } = findEntries(value, chosen);
  const collector = new WordCollector(
    'Item',
    entries.slice(0, SAMPLE_SIZE).flatMap((entry) => wordOf(entry) ?? []),
  );
  for (const [index, entry] of entries.entries()) {
    const word = wordOf(entry);
    if (word === undefined) collector.skip(index + 1, typeof entry === 'object' && entry ? '…' : `${entry}`, 'no-word');
    else if (word.trim() !== '') collector.add(index + 1, word);
  }
  if (!doubt) return { collector, note, take: null, doubt: null };
  return { collector, note, take: chosen ?? 'first', takeFrom: 'keys', doubt: chosen ? null : doubt };
}
