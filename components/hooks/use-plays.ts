import { useMemo } from 'preact/hooks';
import type { Problem } from '@/game/problem';
import { askEngine } from '@/platform/engine-client';
import type { Advice, AdviceQuery, MoveFilter, Ranking } from '@/protocol/advice';
import type { WithNotices } from '@/protocol/messages';
import type { Current } from '@/session/current';
import { type Row, rowsOf } from '../plays/rows';
import { useServices } from '../services';
import { type Refinement, useAnalysis } from './use-analysis';
import { type Answered, useAnswer } from './use-answer';
import { useScopedState } from './use-scoped-state';

const MORE_AT_A_TIME = 25;

/** The suggestions for the current position, as the player has filtered and ranked them. */
export interface Plays {
  /** Unfiltered, for the badge and the hints. */
  readonly advice: Advice | undefined;
  /** Undefined while the first search of this position runs. */
  readonly rows: readonly Row[] | undefined;
  /** Changes whenever `rows` answer another question. */
  readonly listKey: string;
  readonly hasMore: boolean;
  readonly error: string | undefined;
  readonly notices: readonly Problem[];
  readonly refinement: Refinement;
  readonly awaitsRequest: boolean;
  readonly filter: MoveFilter;
  readonly filterCount: number;
  readonly ranking: Ranking;
  request(): void;
  showMore(): void;
  setFilter(filter: MoveFilter): void;
  setRanking(ranking: Ranking): void;
}

export function usePlays(current: Current, isWatched: boolean): Plays {
  const { preferences, revision } = useServices();
  const { settings, choice } = preferences;
  const [isRequested, setRequested] = useScopedState(current.key, false);
  const [extra, setExtra] = useScopedState(current.key, 0);
  // A filter that outlived its turn would hide the next turn's best plays.
  const [filter, setFilter] = useScopedState<MoveFilter>(`${current.gameId} ${current.position?.board}`, {});
  const [isByLength, setByLength] = useScopedState(current.gameId, false);

  const { turn, isOver } = current.standing;
  const position = (settings.automatic || isRequested) && !isOver ? current.position : null;
  const ranking = isByLength && !settings.hints ? 'length' : settings.ranking;
  const limit = settings.suggestionCount + extra;
  const filterCount = settings.hints ? 0 : Object.values(filter).filter(Boolean).length;
  const scope = `${current.key} ${revision}`;

  const useAdvice = (view: Omit<AdviceQuery, 'position'> | null): Answered<WithNotices<Advice>> =>
    useAnswer(
      position &&
        view && {
          scope,
          variant: JSON.stringify(view),
          ask: () => askEngine('advise', { query: { position, ...view }, choice }),
        },
    );
  const unfiltered = useAdvice({ ranking, limit });
  const filtered = useAdvice(filterCount > 0 ? { ranking, limit, filter } : null);
  const shown = filterCount > 0 ? filtered : unfiltered;

  const isWorthRefining = ranking === 'equity' && filterCount === 0 && Boolean(unfiltered.value?.value.topScoring);
  // Look-ahead takes it that the player moves next.
  const wantsAnalysis = settings.lookAhead && !settings.hints && isWatched && isWorthRefining && turn !== 'opponent';
  const refinement = useAnalysis(wantsAnalysis ? position : null, current.doubt !== undefined);

  const advice = shown.value?.value;
  const rows = useMemo(
    () => (position && advice ? rowsOf(position, advice, refinement.analysis, limit) : undefined),
    [position, advice, refinement.analysis, limit],
  );

  return {
    advice: unfiltered.value?.value,
    rows,
    listKey: `${scope} ${shown.variant}`,
    hasMore: advice?.hasMore ?? false,
    error: unfiltered.error ?? shown.error,
    notices: unfiltered.value?.notices ?? [],
    refinement,
    awaitsRequest: current.position !== null && position === null,
    filter,
    filterCount,
    ranking,
    request: () => setRequested(true),
    showMore: () => setExtra(extra + MORE_AT_A_TIME),
    setFilter,
    setRanking(next): void {
      setByLength(next === 'length');
      if (next !== 'length') preferences.change({ ranking: next });
    },
  };
}
