import type { JSX } from 'preact';
import { ALL_RULES } from '@/game/rule-sets';
import type { RulesId } from '@/game/rules';

/** Chooses whose words the sections below it show. It changes no setting. */
export function GameSwitch({ rules, onChange }: { rules: RulesId; onChange(rules: RulesId): void }): JSX.Element {
  return (
    <div class="game-switch" role="radiogroup" aria-labelledby="game-switch-title">
      <strong id="game-switch-title">Your words for</strong>
      <div>
        {ALL_RULES.map(({ id, name }) => (
          <label key={id}>
            <input type="radio" name="rules" checked={id === rules} onChange={() => onChange(id)} />
            {name}
          </label>
        ))}
      </div>
    </div>
  );
}
