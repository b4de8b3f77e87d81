import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Ranking } from '@/protocol/advice';
import type { Settings } from '@/protocol/settings';
import { isFullListAskedFor } from '@/session/help';
import type { Plays } from '@/session/plays';
import type { Situation } from '@/session/situation';
import { Segmented } from '../common/fields';
import { useShortcuts } from '../common/keys';
import { Toolbar } from '../common/toolbar';
import { useFocusRequest } from '../common/use-focus-request';
import { useWorkspace } from '../workspace-context';
import { FilterSummary, Filters } from './filters';
import { ScoreFields } from './score-fields';
import { TERMS } from './terms';

type Drawer = 'filters' | 'scores';

interface Props {
  readonly situation: Situation;
  readonly plays: Plays;
  readonly isActive: boolean;
  /** Hints were turned on or off by their key. */
  onHintsKey(): void;
}

export function Controls({ situation, plays, isActive, onHintsKey }: Props): JSX.Element {
  const { state, settings, changeSettings, dispatch } = useWorkspace();
  // Behind "More", a nudge is the way to hints.
  const offersHints = !isFullListAskedFor(state);
  const { hints, hintTarget } = settings;
  const bar = useRef<HTMLDivElement>(null);
  const focus = useFocusRequest(bar);
  const [drawer, setDrawer] = useState<Drawer | null>(null);
  const toggle = (name: Drawer): void => setDrawer(drawer === name ? null : name);
  const toggleHints = (): void => changeSettings({ hints: !hints });
  const aimHints = (target: Settings['hintTarget']): void => {
    if (target !== hintTarget) dispatch({ type: 'hintsRevealed', count: 0 });
    changeSettings({ hintTarget: target });
  };
  const setRanking = (ranking: Ranking): void => {
    dispatch({ type: 'longestFirstChosen', isOn: false });
    if (ranking === 'equity' || ranking === 'score') changeSettings({ ranking });
  };
  const shortcuts = {
    f(): void {
      if (hints) return;
      toggle('filters');
      focus('[aria-label=Filters] input');
    },
    h(): void {
      if (!offersHints) return;
      toggleHints();
      onHintsKey();
    },
    s: hints ? undefined : () => setRanking(plays.ranking === 'equity' ? 'score' : 'equity'),
  };
  useShortcuts(bar, isActive ? shortcuts : {});
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !drawer) return;
    event.preventDefault();
    bar.current?.querySelector<HTMLElement>('[aria-expanded=true]')?.focus();
    setDrawer(null);
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside it.
    <div ref={bar} class="stack tight" onKeyDown={closeOnEscape}>
      <Toolbar label="Suggestion controls">
        {hints ? (
          <Segmented<Settings['hintTarget']>
            label="Hints lead to"
            options={{ best: settings.ranking === 'score' ? 'Top score' : 'Best play', everyday: 'Everyday word' }}
            value={hintTarget}
            onChange={aimHints}
          />
        ) : (
          <Segmented<Ranking>
            label="Ranking"
            options={{ equity: 'Best play', score: 'Top score' }}
            titles={{ equity: TERMS['Best play'], score: TERMS['Top score'] }}
            value={plays.ranking}
            onChange={setRanking}
          />
        )}
        <span class="grow" />
        {!hints && (
          <>
            <button type="button" class="toggle" aria-expanded={drawer === 'filters'} onClick={() => toggle('filters')}>
              Filter
            </button>
            <button type="button" class="toggle" aria-expanded={drawer === 'scores'} onClick={() => toggle('scores')}>
              Scores
            </button>
          </>
        )}
        {offersHints && (
          <button key="hints" type="button" class="toggle" aria-pressed={hints} onClick={toggleHints}>
            Hints
          </button>
        )}
      </Toolbar>
      {!hints &&
        (drawer === 'filters' ? (
          <Filters plays={plays} rack={situation.position?.rack ?? ''} />
        ) : (
          <FilterSummary plays={plays} />
        ))}
      {!hints && drawer === 'scores' && <ScoreFields situation={situation} />}
    </div>
  );
}
