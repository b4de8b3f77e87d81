import { checkFileSize, namingFile } from '@/dict/import/file-error';
import { readListFile } from '@/dict/import/read-list-file';
import { ANSWERS, type ListPreview, SKIP_REASONS, type Take } from '@/protocol/word-list';
import { sum } from '@/utils/statistics';
import { countOf } from '@/utils/wording';
import { readInputFile } from './input-file';

function summaryOf({ wordCount, duplicateCount, skipped, skippedCounts, notes, warnings }: ListPreview): string[] {
  const skippedCount = sum(Object.values(skippedCounts));
  return [
    ...notes,
    ...skipped.map(({ place, text, reason }) => `${place} skipped, ${SKIP_REASONS[reason]}: ${JSON.stringify(text)}`),
    `${countOf(wordCount, 'word')}, ${countOf(duplicateCount, 'duplicate')}, ${skippedCount} skipped.`,
    ...warnings,
  ];
}

const flagsFor = ({ takeFrom = 'lines' }: ListPreview): string =>
  Object.entries(ANSWERS[takeFrom])
    .map(([take, [label]]) => `--take ${take} for ${label.toLowerCase()}`)
    .join(', or ');

/**
 * The words that importing a file gives, sorted. Its summary goes to standard error. A file that leaves the importer in
 * doubt is refused, and `remedy` says how to give the flags that would settle it.
 */
export async function readWordListFile(
  file: string,
  take: Take | undefined,
  remedy: (flags: string) => string,
): Promise<readonly string[]> {
  const { words, preview } = await namingFile(file, async () =>
    readListFile(await readInputFile(file, checkFileSize), { take }),
  );
  if (preview.doubt) throw new Error(`"${file}" is ambiguous. ${preview.doubt} ${remedy(flagsFor(preview))}`);
  console.error(summaryOf(preview).join('\n'));
  return words;
}
