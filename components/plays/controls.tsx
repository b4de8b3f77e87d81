import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Ranking } from '@/protocol/advice';
import type { Current } from '@/session/current';
import { Segmented } from '../common/fields';
import { useShortcuts } from '../common/keys';
import type { Plays } from '../hooks/use-plays';
import { useServices } from '../services';
import { Filters } from './filters';
import { ScoreFields } from './score-fields';

type Drawer = 'filters' | 'scores';

interface Props {
  readonly current: Current;
  readonly plays: Plays;
  readonly isActive: boolean;
}

export function Controls({ current, plays, isActive }: Props): JSX.Element {
  const { preferences } = useServices();
  const { hints } = preferences.settings;
  const bar = useRef<HTMLDivElement>(null);
  const [drawer, setDrawer] = useState<Drawer | null>(null);
  const toggle = (name: Drawer): void => setDrawer(drawer === name ? null : name);
  const toggleHints = (): void => preferences.change({ hints: !hints });
  const switchRanking = (): void => plays.setRanking(plays.ranking === 'equity' ? 'score' : 'equity');
  useShortcuts(bar, isActive ? { f: () => toggle('filters'), h: toggleHints, s: switchRanking } : {});

  return (
    <div ref={bar} class="stack">
      <div class="controls">
        {hints ? (
          <strong class="grow">Hints in steps</strong>
        ) : (
          <>
            <Segmented<Ranking>
              label="Ranking"
              options={{ equity: 'Best play', score: 'Top score' }}
              value={plays.ranking}
              onChange={plays.setRanking}
            />
            <span class="grow" />
            <button type="button" class="toggle" aria-expanded={drawer === 'filters'} onClick={() => toggle('filters')}>
              Filter{plays.filterCount > 0 && <span class="count">{plays.filterCount}</span>}
            </button>
            <button type="button" class="toggle" aria-expanded={drawer === 'scores'} onClick={() => toggle('scores')}>
              Scores
            </button>
          </>
        )}
        <button key="hints" type="button" class="toggle" aria-pressed={hints} onClick={toggleHints}>
          Hints
        </button>
      </div>
      {!hints && drawer === 'filters' && <Filters plays={plays} rack={current.position?.rack ?? ''} />}
      {!hints && drawer === 'scores' && <ScoreFields current={current} />}
    </div>
  );
}
