import type { JSX } from 'preact';
import { foldLetters } from '@/game/fold-letters';
import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '@/game/rules';
import { range } from '@/utils/statistics';

/** Keeps the browser from mending what is typed as if it were prose. */
export const VERBATIM = { autocomplete: 'off', autocapitalize: 'off', spellcheck: false } as const;

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value | undefined;
  onChange(value: Value | undefined): void;
}

/** Takes only letters, and shows them as they were understood. */
export function LettersField({ label, value, onChange }: FieldProps<string>): JSX.Element {
  const onInput = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const letters = foldLetters(input.value).replace(/[^A-Z]/g, '');
    onChange(letters.slice(0, MAX_WORD_LENGTH) || undefined);
  };
  return (
    <label class="field">
      {label}
      <input type="text" class="capitals" {...VERBATIM} value={value ?? ''} onInput={onInput} />
    </label>
  );
}

const LENGTHS = range(MAX_WORD_LENGTH - MIN_WORD_LENGTH + 1, MIN_WORD_LENGTH);

export function LengthField({ value, onChange }: Omit<FieldProps<number>, 'label'>): JSX.Element {
  return (
    <label class="field">
      Length
      <select value={value ?? ''} onChange={(event) => onChange(Number(event.currentTarget.value) || undefined)}>
        <option value="">Any</option>
        {LENGTHS.map((length) => (
          <option key={length} value={length}>
            {length}
          </option>
        ))}
      </select>
    </label>
  );
}

export function CheckField({ label, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={value ?? false} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly options: Readonly<Partial<Record<Value, string>>>;
  readonly value: Value;
  onChange(value: Value): void;
}

export function Segmented<Value extends string>({ label, options, value, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <fieldset class="segmented" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {options[option]}
        </button>
      ))}
    </fieldset>
  );
}
