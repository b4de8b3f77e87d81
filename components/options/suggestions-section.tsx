import type { JSX } from 'preact';
import type { Settings } from '@/protocol/settings';
import { Choice, DropDown, Section } from './controls';
import { CountField } from './count-field';
import { useSettings } from './options-context';

const SWITCHES = [
  ['lookAhead', 'Look ahead', 'Try your opponent’s replies to find the best play, and solve endgames.'],
  [
    'hints',
    'Hints in steps',
    'One hint at a time in place of the list: how much is on offer, where, which tiles, a definition as a clue, the first tile to lay, and then the word.',
  ],
] as const;

export function SuggestionsSection(): JSX.Element {
  const { settings, isLocked, failure, change } = useSettings();
  return (
    <Section title="The full list" isLocked={isLocked} failure={failure}>
      <p class="muted">You see it with “The best play”, and behind “More”.</p>
      <div class="side-by-side" role="radiogroup" aria-label="Ranking">
        <Choice
          group="ranking"
          label="Best play"
          checked={settings.ranking === 'equity'}
          onChange={() => change({ ranking: 'equity' })}
        >
          Weighs the score, the tiles kept and the bonus squares left open.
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
