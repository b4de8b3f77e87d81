import { useMemo, useState } from 'preact/hooks';
import { type Action, formatAction, isSameAction } from '@/game/move';
import type { Position } from '@/game/position';
import type { AnalysisQuery } from '@/protocol/advice';
import { type ExploredList, type Pair, triedMove, withMoves } from '@/session/explore/explored-list';
import type { RankedMove } from '@/session/ranking';
import { useAnswer } from '../hooks/use-answer';
import { useWorkspace } from '../workspace-context';

const COMPARE_MS = 700;
const MOST_TRIED = 6;

export type Situated = Omit<AnalysisQuery, 'ms'>;

/** What the player has tried and chosen in one position. None of it reaches the session, so it changes no game. */
export interface ExplorerState {
  readonly position: Position;
  /** With the turns tried. Undefined until the position has been searched. */
  readonly list: ExploredList | undefined;
  readonly triedKeys: readonly string[];
  /** The turn on the board, which may have no figures yet. */
  readonly chosen: Action | undefined;
  /** It was tried by hand, and not picked from the list. */
  readonly isTry: boolean;
  /** The player chose it. Until then it follows the list, which may come or change at any moment. */
  readonly isPicked: boolean;
  /** What the chosen turn is compared with. */
  readonly other: RankedMove | undefined;
  readonly error: string | undefined;
  pairOf(action: Action | undefined): Pair | undefined;
  choose(action: Action): void;
  tryTurn(action: Action): void;
  compareWith(key: string): void;
}

interface Start {
  /** It is on the board until the player chooses another. */
  readonly chosen?: Action;
  /** Any other turn is compared with this one, and not with the first. */
  readonly yardstick?: Action;
}

/** A component that uses this must be keyed by its position. */
export function useExplorer(situated: Situated, base: ExploredList | undefined, start: Start): ExplorerState {
  const { engine, state } = useWorkspace();
  const { position } = situated;
  const [tried, setTried] = useState<readonly Action[]>([]);
  const [pick, setPick] = useState<{ action: Action; isTry: boolean }>();
  const [otherKey, compareWith] = useState<string>();
  const first = base?.moves[0]?.suggestion.action;
  const scope = `${state.answers.round} ${first && formatAction(first)}`;
  // A turn keeps its first answer, so that no figure changes as the player goes to and fro.
  const pairs = useMemo(() => new Map<string, Pair>(), []);
  const keyOf = (action: Action): string => `${scope} ${formatAction(action)}`;
  const pairOf = (action: Action | undefined): Pair | undefined => action && pairs.get(keyOf(action));
  const chosen = pick?.action ?? start.chosen;
  // The turn that the view opens on may come from a filtered list.
  const isListed = !chosen || base?.moves.some(({ key }) => key === formatAction(chosen));
  const added = (isListed ? tried : [...tried, chosen]).flatMap((action) => pairOf(action) ?? []);
  const list =
    base &&
    withMoves(
      base,
      added.map((pair) => triedMove(position, base, pair)),
    );
  const rivals = list?.moves.filter(({ suggestion }) => !chosen || !isSameAction(suggestion.action, chosen)) ?? [];
  const rivalAt = (key: string | undefined): RankedMove | undefined => rivals.find((move) => move.key === key);
  const other = rivalAt(otherKey) ?? rivalAt(start.yardstick && formatAction(start.yardstick)) ?? rivals[0];

  const wanted = chosen ? [chosen, ...tried, ...(other ? [other.suggestion.action] : [])] : [];
  const missing = new Map(wanted.filter((action) => !pairOf(action)).map((action) => [formatAction(action), action]));
  const ask = async (yardstick: Action): Promise<void> => {
    const actions = [...new Map([[formatAction(yardstick), yardstick], ...missing]).values()];
    const query = { ...situated, actions, ms: COMPARE_MS, withReplies: true };
    const turns = await engine.compare({ query, choice: state.preferences.choices[position.rules] });
    for (const [index, action] of actions.entries())
      if (!pairOf(action)) pairs.set(keyOf(action), { turn: turns[index], first: turns[0] });
  };
  const { error } = useAnswer(
    first && missing.size > 0 ? { scope: `${scope} ${[...missing.keys()]}`, ask: () => ask(first) } : null,
  );

  return {
    position,
    list,
    triedKeys: tried.map(formatAction),
    chosen,
    isTry: pick?.isTry === true,
    isPicked: pick !== undefined,
    other,
    error,
    pairOf,
    choose: (action) => setPick({ action, isTry: false }),
    tryTurn(action): void {
      setTried([...tried.filter((one) => !isSameAction(one, action)), action].slice(-MOST_TRIED));
      setPick({ action, isTry: true });
    },
    compareWith,
  };
}
