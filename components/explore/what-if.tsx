import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Action } from '@/game/move';
import { checkPosition } from '@/game/position';
import type { Reading } from '@/game/reading';
import { hasEnded } from '@/game/unseen';
import { type ExploredList, wholeUntilOf } from '@/session/explore/explored-list';
import { hidesBestPlays, markingOf } from '@/session/help';
import { playsOf } from '@/session/plays';
import { situationOf } from '@/session/situation';
import type { Exploring } from '@/session/state';
import { Callout, type CalloutAction } from '../common/callout';
import { useShortcuts } from '../common/keys';
import { useBack } from '../hooks/use-back';
import { useWorkspace } from '../workspace-context';
import { Explorer } from './explorer';
import { HiddenPlays } from './hidden-plays';
import { TryResult } from './try-result';
import { useExploredList } from './use-explored-list';
import { type Situated, useExplorer } from './use-explorer';

interface PositionProps {
  readonly situated: Situated;
  /** The panel's own list, where the player has the full one. */
  readonly shownList?: ExploredList;
  readonly first?: Action;
}

function ExploredPosition({ situated, shownList, first }: PositionProps): JSX.Element {
  const { state } = useWorkspace();
  const [isHidden, setHidden] = useState(hidesBestPlays(state));
  const { list = shownList, error } = useExploredList(situated, shownList ? undefined : markingOf(state));
  const explorer = useExplorer(situated, list, {
    chosen: isHidden ? undefined : (first ?? list?.moves[0]?.suggestion.action),
  });
  return (
    <Explorer explorer={explorer} error={error} isHidden={isHidden}>
      <TryResult explorer={explorer} hidesPlace={isHidden} />
      {isHidden && <HiddenPlays onShow={() => setHidden(false)} />}
    </Explorer>
  );
}

function TypedPosition({ typed, typeBoard }: { typed: Reading; typeBoard: CalloutAction }): JSX.Element {
  const { rules, board, premiums, rack } = typed;
  const verdict = checkPosition({ rules, board, premiums, rack: rack ?? '' });
  if (verdict.ok && rack && !hasEnded(verdict.position))
    return <ExploredPosition situated={{ position: verdict.position }} />;
  const problems = verdict.ok
    ? [rack ? 'The game is over on it.' : 'It has no rack.']
    : verdict.problems.map(({ message }) => message);
  return (
    <Callout tone="danger" title="That board cannot be explored." actions={[{ ...typeBoard, label: 'Change it' }]}>
      {problems.join(' ')}
    </Callout>
  );
}

function LivePosition({ first }: { first: Action | undefined }): JSX.Element {
  const { state, settings } = useWorkspace();
  const { position, key, scorelessTurns, theirTurn, doubt, standing } = situationOf(state);
  const { ranked, advice } = playsOf(state);
  // The page is read again at any flicker, and what the player has tried should outlast that.
  const last = useRef<PositionProps & { key: string | null }>(null);
  if (position) {
    const isFull = settings.help === 'best' && ranked && advice;
    const shownList = isFull ? { ...ranked, wholeUntil: wholeUntilOf(advice) } : undefined;
    last.current = {
      key,
      situated: { position, scorelessTurns, theirTurn, uncertain: doubt !== undefined },
      shownList,
    };
  }
  if (!last.current) return <p class="busy">Reading the board…</p>;
  const { situated, shownList } = last.current;
  return (
    <>
      {doubt && <Callout tone="warning">These figures may be off, since {doubt}.</Callout>}
      {standing.turn === 'opponent' && <Callout>It is their turn. These figures take it that you move next.</Callout>}
      <ExploredPosition key={last.current.key} situated={situated} shownList={shownList} first={first} />
    </>
  );
}

interface Props {
  readonly exploring: Exploring;
  readonly typeBoard: CalloutAction;
  readonly isActive: boolean;
}

/** Takes the place of the suggestions while the player tries plays in the game on screen. */
export function WhatIf({ exploring: { typed, action }, typeBoard, isActive }: Props): JSX.Element {
  const { dispatch, host, openTab } = useWorkspace();
  const back = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    dispatch({ type: 'exploringChosen', exploring: null });
    openTab('Plays');
  };
  useLayoutEffect(() => back.current?.focus(), []);
  useBack(host, 'view', isActive, close);
  useShortcuts(back, isActive ? { escape: close } : {});
  return (
    <section class="long-view stack padded" aria-label="What if">
      <p class="line">
        <button ref={back} type="button" class="link grow" onClick={close}>
          <span aria-hidden="true">← </span>Back to the game
        </button>
        <span class="muted">{typed ? 'Your typed board' : 'Nothing here is played'}</span>
      </p>
      <h2 class="visually-hidden">What if?</h2>
      {typed ? (
        <TypedPosition key={JSON.stringify(typed)} typed={typed} typeBoard={typeBoard} />
      ) : (
        <LivePosition first={action} />
      )}
    </section>
  );
}
