import type { ComponentChildren, JSX } from 'preact';
import { onSingleClick } from './single-click';

export interface CalloutAction {
  readonly label: string;
  run(): void;
}

interface Props {
  readonly tone?: 'info' | 'good' | 'warning' | 'danger';
  readonly title?: string;
  readonly actions?: readonly (CalloutAction | false | null | undefined)[];
  /** Fields for an answer that no button can give. */
  readonly form?: ComponentChildren;
  readonly children?: ComponentChildren;
}

/** A message, with what the player can do about it. */
export function Callout({ tone = 'info', title, actions = [], form, children }: Props): JSX.Element {
  const offered = actions.filter((action) => !!action);
  return (
    <div class={`callout ${tone}`}>
      <p>
        {title && <strong>{title} </strong>}
        {children}
      </p>
      {form}
      {offered.length > 0 && (
        <div class="actions">
          {offered.map(({ label, run }) => (
            <button key={label} type="button" class="button" onClick={onSingleClick(run)}>
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
