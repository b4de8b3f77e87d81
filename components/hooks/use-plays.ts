import { useMemo, useRef, useState } from 'preact/hooks';
import type { Problem } from '@/game/problem';
import { askForAdvice } from '@/platform/suggestions-first';
import type { Advice, AdviceQuery, Analysis, MoveFilter, Ranking } from '@/protocol/advice';
import type { WithNotices } from '@/protocol/messages';
import { type RankedList, rankMoves } from '@/session/ranking';
import { type Row, rowsOf } from '@/session/rows';
import type { Situation } from '@/session/situation';
import type { ListKind } from '../plays/measure';
import { useWorkspace } from '../workspace-context';
import { type Refinement, useAnalysis } from './use-analysis';
import { type Answered, useAnswer } from './use-answer';
import { useScopedState } from './use-scoped-state';

const MORE_AT_A_TIME = 25;

export interface ShownList extends ListKind {
  readonly rows: readonly Row[];
}

/** The suggestions for the current position, as the player has filtered and ranked them. */
export interface Plays {
  readonly advice: Advice | undefined;
  /** Unfiltered. Its first move is the best play. */
  readonly ranked: RankedList | undefined;
  /** Undefined while the first search of this position runs. With hints on, it holds what they may lead to. */
  readonly list: ShownList | undefined;
  /** Changes whenever `list` answers another question. */
  readonly listKey: string;
  readonly isSearching: boolean;
  readonly hasMore: boolean;
  readonly error: string | undefined;
  readonly notices: readonly Problem[];
  readonly refinement: Refinement;
  /** Look-ahead has another order, which is held back while the player is in the list. */
  readonly hasUpdate: boolean;
  readonly awaitsRequest: boolean;
  readonly filter: MoveFilter;
  readonly filterCount: number;
  readonly ranking: Ranking;
  hold(isHeld: boolean): void;
  applyUpdate(): void;
  request(): void;
  showMore(): void;
  setFilter(filter: MoveFilter): void;
  setRanking(ranking: Ranking): void;
}

type View = Omit<AdviceQuery, 'position'>;

export function usePlays(situation: Situation, isWatched: boolean): Plays {
  const { state, preferences, revision } = useWorkspace();
  const { settings, choice } = preferences;
  const [isRequested, setRequested] = useScopedState(situation.key, false);
  const [extra, setExtra] = useScopedState(situation.key, 0);
  // A filter that outlived its turn would hide the next turn's best plays.
  const [filter, setFilter] = useScopedState<MoveFilter>(`${situation.gameId} ${situation.reading?.board}`, {});
  const [isByLength, setByLength] = useScopedState(situation.gameId, false);
  const [isHeld, hold] = useState(false);
  const [accepted, accept] = useState<Analysis>();

  const { turn, isOver } = situation.standing;
  const position = (settings.automatic || isRequested) && !isOver ? situation.position : null;
  const ranking = isByLength && !settings.hints ? 'length' : settings.ranking;
  const limit = settings.suggestionCount + extra;
  const filterCount = settings.hints ? 0 : Object.values(filter).filter(Boolean).length;
  const scope = `${situation.key} ${revision}`;

  const useAdvice = (view: View | null): Answered<WithNotices<Advice & Pick<View, 'ranking'>>> =>
    useAnswer(
      position &&
        view && {
          scope,
          variant: JSON.stringify(view),
          async ask() {
            const { value, notices } = await askForAdvice({ query: { position, ...view }, choice });
            return { value: { ...value, ranking: view.ranking }, notices };
          },
        },
    );
  const wantsEveryday = settings.hints && settings.hintTarget === 'everyday' && !state.secondTry;
  const isNarrowed = wantsEveryday || filterCount > 0 || ranking === 'length';
  const unfiltered = useAdvice({ ranking: settings.ranking, limit });
  const narrowed = useAdvice(
    isNarrowed ? { ranking, limit, filter: wantsEveryday ? { everydayOnly: true } : filter } : null,
  );
  const shown = isNarrowed ? narrowed : unfiltered;
  const [advice, shownAdvice] = [unfiltered.value?.value, shown.value?.value];

  // Look-ahead takes it that the player moves next.
  const isWorthRefining =
    advice?.ranking === 'equity' && advice.topScoring !== null && turn !== 'opponent' && !state.secondTry;
  const refinement = useAnalysis(
    settings.lookAhead && isWorthRefining ? position : null,
    situation.doubt !== undefined,
    isWatched && !isNarrowed,
  );

  const rank = (one: typeof advice, analysis?: Analysis): RankedList | undefined =>
    position && one ? rankMoves(position, one, one.ranking, analysis) : undefined;
  const instant = useMemo(() => rank(advice), [position, advice]);
  const refined = useMemo(
    () => (refinement.analysis ? rank(advice, refinement.analysis) : instant),
    [instant, refinement.analysis],
  );
  const orderOf = (list?: RankedList): string => String(list?.moves.slice(0, limit).map(({ key }) => key));
  const applied = useRef<Analysis | undefined>(undefined);
  if (!isHeld || accepted === refinement.analysis || orderOf(instant) === orderOf(refined))
    applied.current = refinement.analysis;
  const hasUpdate = refinement.analysis !== undefined && applied.current !== refinement.analysis;
  const ranked = hasUpdate ? instant : refined;

  const list = useMemo(() => {
    const source = isNarrowed ? rank(shownAdvice) : ranked;
    return position && source ? { ...source, rows: rowsOf(position, source, limit) } : undefined;
  }, [position, isNarrowed, shownAdvice, ranked, limit]);

  return {
    advice,
    ranked,
    list,
    listKey: `${scope} ${shown.variant}`,
    isSearching: list === undefined && shown.isWaiting,
    hasMore: shownAdvice?.hasMore ?? false,
    error: unfiltered.error ?? shown.error,
    notices: unfiltered.value?.notices ?? [],
    refinement,
    hasUpdate,
    awaitsRequest: situation.position !== null && position === null,
    filter,
    filterCount,
    ranking,
    hold,
    applyUpdate: () => accept(refinement.analysis),
    request: () => setRequested(true),
    showMore: () => setExtra(extra + MORE_AT_A_TIME),
    setFilter,
    setRanking(next): void {
      setByLength(next === 'length');
      if (next !== 'length') preferences.change({ ranking: next });
    },
  };
}
