import type { JSX } from 'preact';
import { describeSquare } from '@/game/board';
import type { MoveFilter } from '@/protocol/advice';
import { GAME_WORDS } from '@/protocol/words';
import { goalFrom } from '@/session/goal';
import type { Plays } from '@/session/plays';
import { wordsOnScreen } from '@/session/words-on-screen';
import { CheckField } from '../common/fields';
import { GoalFields, partsOfGoal } from '../common/goal-fields';
import { tapOrClick } from '../common/touch';
import { useWorkspace } from '../workspace-context';

/** The filters that are on, in words, and the way to turn them all off. */
export function useFilters(plays: Plays): { parts: string[]; clear(): void } {
  const { state, changeSettings, dispatch } = useWorkspace();
  const { sureOnly } = wordsOnScreen(state);
  const { square, keepBlanks, everydayOnly } = plays.filter;
  const parts = [
    ...partsOfGoal(plays.filter),
    square && `through ${describeSquare(square)}`,
    keepBlanks && 'keeping blanks',
    everydayOnly && 'everyday words',
    sureOnly && 'sure words',
    plays.ranking === 'length' && 'longest first',
  ].filter((part) => typeof part === 'string');
  const clear = (): void => {
    dispatch({ type: 'filterChosen', filter: {} });
    dispatch({ type: 'longestFirstChosen', isOn: false });
    if (sureOnly) changeSettings({ sureOnly: false });
  };
  return { parts, clear };
}

/** The filters that are on, in one line, while their form is closed. */
export function FilterSummary({ plays }: { plays: Plays }): JSX.Element | null {
  const { parts, clear } = useFilters(plays);
  if (parts.length === 0) return null;
  return (
    <p class="line filter-summary">
      <span class="grow">
        Filter: {parts.length > 2 ? `${parts[0]} and ${parts.length - 1} more` : parts.join(', ')}
      </span>
      <button type="button" class="link" aria-label="Clear the filter" onClick={clear}>
        Clear
      </button>
    </p>
  );
}

export function Filters({ plays, rack }: { plays: Plays; rack: string }): JSX.Element {
  const { state, settings, changeSettings, dispatch } = useWorkspace();
  const { filter } = plays;
  const { parts, clear } = useFilters(plays);
  const wish = goalFrom(filter);
  const keepAsGoal = (): void => {
    changeSettings({ goal: wish });
    dispatch({ type: 'filterChosen', filter: {} });
  };
  const change = (changed: MoveFilter): void => dispatch({ type: 'filterChosen', filter: { ...filter, ...changed } });
  return (
    <fieldset class="card" aria-label="Filters">
      <GoalFields goal={filter} tiles={rack} onChange={change} />
      <div class="line wraps">
        <CheckField label="Keep blanks" value={filter.keepBlanks} onChange={(keepBlanks) => change({ keepBlanks })} />
        <CheckField
          label="Everyday words"
          value={filter.everydayOnly}
          onChange={(everydayOnly) => change({ everydayOnly })}
        />
        {GAME_WORDS[wordsOnScreen(state).rules].hasEvidence && (
          <CheckField
            label="Sure words only"
            value={settings.sureOnly}
            onChange={(sureOnly) => changeSettings({ sureOnly: Boolean(sureOnly) })}
          />
        )}
        <CheckField
          label="Longest first"
          value={plays.ranking === 'length'}
          onChange={(isOn) => dispatch({ type: 'longestFirstChosen', isOn: Boolean(isOn) })}
        />
      </div>
      <p class="line">
        <span class="muted grow">
          {filter.square
            ? `Through ${describeSquare(filter.square)}`
            : `${tapOrClick()} a square of the small board, then “Plays here”.`}
        </span>
        {parts.length > 0 && (
          <button type="button" class="link" onClick={clear}>
            Clear filters
          </button>
        )}
      </p>
      {wish && (
        <button type="button" class="link" onClick={keepAsGoal}>
          Keep this as my goal, in every game
        </button>
      )}
      {settings.goal && (
        <p class="line">
          <span class="grow">Your goal: {partsOfGoal(settings.goal).join(', ')}</span>
          <button type="button" class="link" onClick={() => changeSettings({ goal: null })}>
            Drop the goal
          </button>
        </p>
      )}
    </fieldset>
  );
}
