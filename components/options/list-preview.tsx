import type { JSX } from 'preact';
import { ANSWERS, type ListPreview, SKIP_REASONS, type SkipReason, type Take } from '@/protocol/word-list';
import { sum } from '@/utils/statistics';
import { capitalise, countOf, formatCount } from '@/utils/wording';
import { Callout } from '../common/callout';
import { Choice } from './controls';

function SkippedLines({ skipped, skippedCounts }: ListPreview): JSX.Element | null {
  const counts = Object.entries(skippedCounts) as [SkipReason, number][];
  const total = sum(counts.map(([, count]) => count));
  if (total === 0) return null;
  const summary = counts
    .map(([reason, count]) => `${capitalise(SKIP_REASONS[reason])}: ${formatCount(count)}`)
    .join('. ');
  return (
    <>
      <h3>{formatCount(total)} skipped</h3>
      {total > skipped.length && <p class="muted">{summary}. Only the first are listed.</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <section class="skipped" aria-label="What was skipped" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Where</th>
              <th>Text</th>
              <th>Why</th>
            </tr>
          </thead>
          <tbody>
            {skipped.map(({ place, text, reason }, index) => (
              <tr key={index}>
                <td>{place}</td>
                <td>{text}</td>
                <td>{capitalise(SKIP_REASONS[reason])}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </>
  );
}

/** What was found in a file, and what was left out. */
export function PreviewOfList({ preview, onTake }: { preview: ListPreview; onTake(take: Take): void }): JSX.Element {
  const { wordCount, duplicateCount, examples, notes, warnings, take, takeFrom = 'lines', doubt } = preview;
  const answers = Object.entries(ANSWERS[takeFrom]) as [Take, readonly [string, string]][];
  return (
    <>
      <div class="found" aria-live="polite">
        <strong>{countOf(wordCount, 'word')} found</strong>
        {duplicateCount > 0 && <span class="muted"> and {countOf(duplicateCount, 'duplicate')}</span>}
        <p>
          {examples.join(', ')}
          {wordCount > examples.length && ', …'}
        </p>
        {!doubt && notes.length > 0 && <p class="muted">{notes.join(' ')}</p>}
      </div>
      {doubt && (
        <Callout tone="warning">
          {doubt} {answers.length > 1 ? 'Choose which.' : 'Check the file, or confirm below.'}
        </Callout>
      )}
      {!doubt && warnings.length > 0 && <Callout tone="warning">{warnings.join(' ')}</Callout>}
      {take && (
        <div class="side-by-side" role="radiogroup" aria-label="Words to take from the file">
          {answers.map(([choice, [label, hint]]) => (
            <Choice
              key={choice}
              group="take"
              label={label}
              checked={!doubt && take === choice}
              onChange={() => onTake(choice)}
            >
              {hint}
            </Choice>
          ))}
        </div>
      )}
      <SkippedLines {...preview} />
    </>
  );
}
