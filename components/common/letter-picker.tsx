import type { JSX } from 'preact';
import { ALPHABET } from '@/game/rules';
import type { CalloutAction } from './callout';
import { Toolbar } from './toolbar';

interface Choice extends CalloutAction {
  readonly isPressed?: boolean;
}

interface Props {
  readonly label: string;
  /** The letter that is there now. */
  readonly current?: string;
  /** Wider buttons that follow the letters, such as one for a blank. */
  readonly others?: readonly (Choice | false)[];
  onPick(letter: string): void;
}

/** A letter for a square, a rack tile or a blank, with no keyboard. */
export function LetterPicker({ label, current, others = [], onPick }: Props): JSX.Element {
  const letters = [...ALPHABET].map((letter) => ({
    label: letter,
    isPressed: current === undefined ? undefined : letter === current,
    run: () => onPick(letter),
  }));
  const buttonOf = (choice: Choice): JSX.Element => (
    <button
      key={choice.label}
      type="button"
      class={choice.label.length > 1 ? 'button wide' : 'button'}
      aria-pressed={choice.isPressed}
      // The focus stays on the tile that is being changed, so typing can go on.
      onMouseDown={(event) => event.preventDefault()}
      onClick={choice.run}
    >
      {choice.label}
    </button>
  );
  return (
    <Toolbar label={label} class="letter-picker">
      {[...letters, ...others.filter((other) => other !== false)].map(buttonOf)}
    </Toolbar>
  );
}
