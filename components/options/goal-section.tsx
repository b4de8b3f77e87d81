import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ALPHABET, BLANK } from '@/game/rules';
import type { Goal } from '@/protocol/settings';
import { goalFrom } from '@/session/goal';
import { isSame } from '@/utils/same';
import { GoalFields, partsOfGoal } from '../common/goal-fields';
import { Section } from './controls';
import { useSettings } from './options-context';

export function GoalSection(): JSX.Element {
  const { settings, isLocked, failure, change } = useSettings();
  // Storage answers later than the next key may come, so the fields keep their own copy until it has caught up.
  const [typed, setTyped] = useState<{ goal: Goal | null }>();
  useEffect(() => {
    // An effect runs late, and must not drop what has been typed since.
    if (failure || isSame(typed?.goal, settings.goal)) setTyped((now) => (now === typed ? undefined : now));
  }, [typed, settings.goal, failure]);
  const { goal } = typed ?? settings;
  const choose = (next: Goal | null): void => {
    setTyped({ goal: next });
    change({ goal: next });
  };
  return (
    <Section title="Your goal" isLocked={isLocked} failure={failure}>
      <p class="muted">
        Want to use a certain letter, or to reach a length or a score? In every game, a play that meets your goal says
        so, and one is offered whenever there is any.
      </p>
      <GoalFields
        goal={goal ?? {}}
        tiles={ALPHABET + BLANK}
        onChange={(part) => choose(goalFrom({ ...goal, ...part }))}
      />
      {goal && (
        <p class="line">
          <span class="grow">Your goal: {partsOfGoal(goal).join(', ')}</span>
          <button type="button" class="button" onClick={() => choose(null)}>
            Drop the goal
          </button>
        </p>
      )}
    </Section>
  );
}
