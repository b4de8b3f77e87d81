import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { foldLetters } from '@/game/fold-letters';
import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '@/game/rules';
import { MAX_GOAL_SCORE } from '@/protocol/settings';
import { range } from '@/utils/statistics';

/** Keeps the browser from mending what is typed as if it were prose. */
export const VERBATIM = { autocomplete: 'off', autocapitalize: 'off', spellcheck: false } as const;

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value | undefined;
  onChange(value: Value | undefined): void;
}

/** Shows what was typed for as long as it means `value`. Writing to the field would move its cursor to the end. */
function TypedField<Value>(
  props: FieldProps<Value> & { parse(text: string): Value | undefined; readonly isNumber?: boolean },
): JSX.Element {
  const { label, value, onChange, parse, isNumber } = props;
  const [typed, setTyped] = useState('');
  const onInput = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    setTyped(input.value);
    onChange(parse(input.value));
  };
  const text = parse(typed) === value ? typed : String(value ?? '');
  return (
    <label class="field">
      {label}
      <input
        type="text"
        class="capitals"
        inputMode={isNumber ? 'numeric' : 'text'}
        {...VERBATIM}
        value={text}
        onInput={onInput}
        onBlur={() => setTyped('')}
      />
    </label>
  );
}

const lettersIn = (text: string): string | undefined =>
  foldLetters(text)
    .replace(/[^A-Z]/g, '')
    .slice(0, MAX_WORD_LENGTH) || undefined;
const pointsIn = (text: string): number | undefined => Math.min(MAX_GOAL_SCORE, Number(/\d+/.exec(text))) || undefined;

/** Takes only letters. Once the field is left, it shows them as they were understood. */
export const LettersField = (props: FieldProps<string>): JSX.Element => <TypedField {...props} parse={lettersIn} />;

export const PointsField = (props: FieldProps<number>): JSX.Element => (
  <TypedField {...props} parse={pointsIn} isNumber />
);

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
  /** What each option means. */
  readonly titles?: Readonly<Partial<Record<Value, string>>>;
  readonly value: Value;
  onChange(value: Value): void;
}

export function Segmented<Value extends string>({
  label,
  options,
  titles,
  value,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <fieldset class="segmented" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button
          key={option}
          type="button"
          title={titles?.[option]}
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {options[option]}
        </button>
      ))}
    </fieldset>
  );
}
