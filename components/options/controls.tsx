import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Callout } from '../common/callout';
import { Icon } from '../common/icon';
import { onSingleClick } from '../common/single-click';
import type { Saving } from './options-context';

interface SectionProps {
  readonly title: string;
  /** A newer version owns what the section would change. */
  readonly isLocked: boolean;
  readonly failure?: Saving['failure'];
  readonly children: ComponentChildren;
}

export function Section({ title, isLocked, failure, children }: SectionProps): JSX.Element {
  const id = useId();
  return (
    <section class="card" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      <fieldset disabled={isLocked} aria-labelledby={id}>
        {children}
      </fieldset>
      <div role="alert">{failure && <Callout tone="danger">{failure.message}</Callout>}</div>
    </section>
  );
}

interface ChoiceProps {
  /** The name of a group of radio buttons. Without one, it is a checkbox. */
  readonly group?: string;
  readonly label: string;
  readonly aside?: string;
  readonly checked: boolean;
  readonly disabled?: boolean;
  readonly children?: ComponentChildren;
  onChange(checked: boolean): void;
}

/** A radio button or checkbox, with a sentence on what it is for. */
export function Choice({ group, label, aside, checked, disabled, children, onChange }: ChoiceProps): JSX.Element {
  const id = useId();
  return (
    <label class="choice">
      <input
        type={(group ? 'radio' : 'checkbox') as 'radio'}
        name={group}
        checked={checked}
        disabled={disabled}
        aria-labelledby={`${id}-label`}
        aria-describedby={`${id}-aside ${id}-about`}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <strong id={`${id}-label`}>{label}</strong>
      <span id={`${id}-aside`} class="aside muted">
        {aside}
      </span>
      <span id={`${id}-about`} class="about muted">
        {children}
      </span>
    </label>
  );
}

interface DropDownProps<Value extends string> {
  readonly label: string;
  readonly options: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly children: ComponentChildren;
  onChange(value: Value): void;
}

/** A drop-down list, with a sentence on what it is for. */
export function DropDown<Value extends string>(props: DropDownProps<Value>): JSX.Element {
  const { label, options, value, children, onChange } = props;
  const id = useId();
  return (
    <div class="field-row">
      <label for={id}>
        <strong>{label}</strong>
      </label>
      <select
        id={id}
        value={value}
        aria-describedby={`${id}-about`}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {(Object.keys(options) as Value[]).map((option) => (
          <option key={option} value={option}>
            {options[option]}
          </option>
        ))}
      </select>
      <span id={`${id}-about`} class="about muted">
        {children}
      </span>
    </div>
  );
}

interface WordChipsProps {
  readonly words: readonly string[];
  onForget(word: string): void;
}

export function WordChips({ words, onForget }: WordChipsProps): JSX.Element | null {
  if (words.length === 0) return null;
  return (
    <ul class="chips">
      {words.map((word) => (
        <li key={word}>
          {word}
          <button
            type="button"
            class="icon-button"
            aria-label={`Forget ${word}`}
            title="Forget"
            onClick={onSingleClick(() => onForget(word))}
          >
            <Icon name="close" />
          </button>
        </li>
      ))}
    </ul>
  );
}
