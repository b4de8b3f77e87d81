import type { JSX } from 'preact';
import { ALPHABET } from '@/game/rules';

export function LetterPicker({ label, onPick }: { label: string; onPick(letter: string): void }): JSX.Element {
  return (
    <fieldset class="letter-picker">
      <legend>{label}</legend>
      {[...ALPHABET].map((letter) => (
        <button key={letter} type="button" class="button" onClick={() => onPick(letter)}>
          {letter}
        </button>
      ))}
    </fieldset>
  );
}
