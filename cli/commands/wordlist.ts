import { parseArgs } from 'node:util';
import { checkFileSize, namingFile } from '@/dict/import/file-error';
import { readListFile } from '@/dict/import/read-list-file';
import { ANSWERS, type ListPreview, SKIP_REASONS } from '@/protocol/word-list';
import { sum } from '@/utils/statistics';
import { countOf } from '@/utils/wording';
import { readInputFile } from '../input-file';
import { UsageError } from '../usage-error';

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

/** The words go to standard output, and the summary of the file to standard error. */
export async function run(args: string[]): Promise<void> {
  const { positionals, values } = parseArgs({ args, allowPositionals: true, options: { take: { type: 'string' } } });
  const { take } = values;
  if (positionals.length !== 1) throw new UsageError('wordlist takes one file.');
  if (take !== undefined && take !== 'first' && take !== 'all') {
    throw new UsageError(`--take takes first or all, not "${take}".`);
  }
  const [file] = positionals;
  const { words, preview } = await namingFile(file, async () =>
    readListFile(await readInputFile(file, checkFileSize), { take }),
  );
  if (preview.doubt) throw new Error(`"${file}" is ambiguous. ${preview.doubt} Add ${flagsFor(preview)}.`);
  console.log(words.join('\n'));
  console.error(summaryOf(preview).join('\n'));
}
