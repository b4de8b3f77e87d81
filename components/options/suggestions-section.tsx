import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { changeSettings } from '@/platform/settings';
import { MAX_SUGGESTION_COUNT, type Settings } from '@/protocol/settings';
import { Choice, Section } from './controls';
import { useSaving } from './hooks';

const SWITCHES = [
  [
    'automatic',
    'Automatic suggestions',
    'Search at every turn. When off, the panel waits until you press “Suggest plays”.',
  ],
  ['lookAhead', 'Look ahead', 'Refine the best plays by trying your opponent’s replies, and solve endgames.'],
  [
    'hints',
    'Hints in steps',
    'A nudge at a time: the best score, then where, then its length and first letter, then the word.',
  ],
  ['collapsed', 'Collapse the panel', 'Keep it folded at the side of the game until you open it.'],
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
        {isInvalid ? `Type a whole number from 1 to ${MAX_SUGGESTION_COUNT}.` : 'The panel shows more on demand.'}
      </span>
    </div>
  );
}

export function SuggestionsSection({ settings, isLocked }: { settings: Settings; isLocked: boolean }): JSX.Element {
  const { failure, save } = useSaving();
  const change = (fields: Partial<Settings>): void => void save(changeSettings(fields));
  return (
    <Section title="Suggestions" isLocked={isLocked} failure={failure}>
      <div class="side-by-side" role="radiogroup" aria-label="Ranking">
        <Choice
          group="ranking"
          label="Best play"
          checked={settings.ranking === 'equity'}
          onChange={() => change({ ranking: 'equity' })}
        >
          Also weighs tiles kept and squares opened.
        </Choice>
        <Choice
          group="ranking"
          label="Top score"
          checked={settings.ranking === 'score'}
          onChange={() => change({ ranking: 'score' })}
        >
          Ranks by this turn’s points alone.
        </Choice>
      </div>
      <CountField count={settings.suggestionCount} onChange={(suggestionCount) => change({ suggestionCount })} />
      {SWITCHES.map(([field, label, about]) => (
        <Choice key={field} label={label} checked={settings[field]} onChange={(isOn) => change({ [field]: isOn })}>
          {about}
        </Choice>
      ))}
    </Section>
  );
}
