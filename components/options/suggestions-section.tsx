import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MAX_SUGGESTION_COUNT, type Settings } from '@/protocol/settings';
import { Choice, DropDown, Section } from './controls';
import { useSettings } from './options-context';

const SWITCHES = [
  [
    'automatic',
    'Automatic suggestions',
    'Suggest plays at every turn. When this is off, the panel waits until you press “Suggest plays”.',
  ],
  ['lookAhead', 'Look ahead', 'Try your opponent’s replies to find the best play, and solve endgames.'],
  [
    'hints',
    'Hints in steps',
    'One hint at a time in place of the list: how much is on offer, where, which tiles, a definition as a clue, the first tile to lay, and then the word.',
  ],
] as const;

function CountField({ count, onChange }: { count: number; onChange(count: number): void }): JSX.Element {
  // What is being typed may not be a count yet.
  const [draft, setDraft] = useState<{ text: string; isValid: boolean } | null>(null);
  const isInvalid = draft?.isValid === false;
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
        onInput={({ currentTarget: { value, valueAsNumber, validity } }) => {
          setDraft({ text: value, isValid: validity.valid });
          if (validity.valid) onChange(valueAsNumber);
        }}
        onBlur={() => setDraft(null)}
      />
      <span id="suggestion-count-about" class={`about ${isInvalid ? 'invalid' : 'muted'}`} aria-live="polite">
        {isInvalid ? `Type a whole number from 1 to ${MAX_SUGGESTION_COUNT}.` : 'You can ask the panel for more.'}
      </span>
    </div>
  );
}

export function SuggestionsSection(): JSX.Element {
  const { settings, isLocked, failure, change } = useSettings();
  return (
    <Section title="Suggestions" isLocked={isLocked} failure={failure}>
      <div class="side-by-side" role="radiogroup" aria-label="Ranking">
        <Choice
          group="ranking"
          label="Best play"
          checked={settings.ranking === 'equity'}
          onChange={() => change({ ranking: 'equity' })}
        >
          Weighs the score, the tiles kept and the premiums left open.
        </Choice>
        <Choice
          group="ranking"
          label="Top score"
          checked={settings.ranking === 'score'}
          onChange={() => change({ ranking: 'score' })}
        >
          Counts only this turn’s points.
        </Choice>
      </div>
      <CountField count={settings.suggestionCount} onChange={(suggestionCount) => change({ suggestionCount })} />
      {SWITCHES.map(([field, label, about]) => (
        <Choice key={field} label={label} checked={settings[field]} onChange={(isOn) => change({ [field]: isOn })}>
          {about}
        </Choice>
      ))}
      <DropDown<Settings['hintTarget']>
        label="Hints lead to"
        options={{ best: 'The best play', everyday: 'The best everyday word' }}
        value={settings.hintTarget}
        onChange={(hintTarget) => change({ hintTarget })}
      >
        An everyday word may score less, but it is easier to guess.
      </DropDown>
    </Section>
  );
}
