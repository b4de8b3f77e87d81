import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { MAX_SUGGESTION_COUNT } from '@/protocol/settings';

/** A number that stands this long is saved, since the page may be closed without leaving the field. */
const PAUSE_MS = 1000;

interface Draft {
  readonly text: string;
  readonly isValid: boolean;
  /** The count before the typing began. It stands where the text is no count, since 9 is only the start of 999. */
  readonly earlier: number;
}

const meantBy = ({ text, isValid, earlier }: Draft): number => (isValid ? Number(text) : earlier);

export function CountField({ count, onChange }: { count: number; onChange(count: number): void }): JSX.Element {
  const [draft, setDraft] = useState<Draft | null>(null);
  const isInvalid = draft?.isValid === false;
  const draftOf = ({ value, validity }: HTMLInputElement): Draft => ({
    text: value,
    isValid: validity.valid,
    earlier: draft?.earlier ?? count,
  });
  const save = (typed: Draft): void => {
    if (meantBy(typed) !== count) onChange(meantBy(typed));
  };
  useEffect(() => {
    if (!draft) return;
    const timer = setTimeout(() => save(draft), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return (
    <div class="field-row">
      <label for="suggestion-count">
        <strong>How many suggestions to show</strong>
      </label>
      <input
        id="suggestion-count"
        type="number"
        required
        min={1}
        max={MAX_SUGGESTION_COUNT}
        value={draft?.text ?? count}
        aria-invalid={isInvalid}
        aria-describedby="suggestion-count-about"
        onInput={({ currentTarget }) => setDraft(draftOf(currentTarget))}
        onChange={({ currentTarget }) => {
          const typed = draftOf(currentTarget);
          save(typed);
          setDraft({ ...typed, earlier: meantBy(typed) });
        }}
        onBlur={() => setDraft((typed) => (typed?.isValid ? null : typed))}
      />
      <span id="suggestion-count-about" class={`about ${isInvalid ? 'invalid' : 'muted'}`} aria-live="polite">
        {isInvalid
          ? `Type a whole number from 1 to ${MAX_SUGGESTION_COUNT}. Until then it stays at ${draft.earlier}.`
          : 'You can ask for more under the list.'}
      </span>
    </div>
  );
}
