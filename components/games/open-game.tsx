import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { writeGcg } from '@/game/gcg/write-gcg';
import { summaryOf } from '@/protocol/game-summary';
import { MAX_NAME_LENGTH, type RememberedGame } from '@/protocol/remembered-game';
import { recordOf } from '@/session/games/record';
import { reviewOf } from '@/session/review/review';
import { messageOf } from '@/utils/errors';
import { onSingleClick } from '../common/single-click';
import { GameReview, type ReviewPlace } from '../review/review';
import { useWorkspace } from '../workspace-context';
import { GameCard } from './game-card';
import { titleOfGame } from './wording';

function NameField({ game }: { game: RememberedGame }): JSX.Element {
  const { dispatch } = useWorkspace();
  // A game's name has no space at its end, and one that is being typed may.
  const [typed, setTyped] = useState<string>();
  const rename = (name: string): void => {
    setTyped(name);
    dispatch({ type: 'gameNamed', gameId: game.id, name });
  };
  return (
    <label class="field">
      Name
      <input
        type="text"
        autocomplete="off"
        placeholder="Such as who you play"
        maxLength={MAX_NAME_LENGTH}
        value={typed ?? game.name ?? ''}
        onInput={(event) => rename(event.currentTarget.value)}
        onBlur={() => setTyped(undefined)}
      />
    </label>
  );
}

interface Props extends ReviewPlace {
  readonly game: RememberedGame;
  onClose(): void;
}

/** One game of the list: what can be done with it, and its review. */
export function OpenGame({ game, onClose, ...place }: Props): JSX.Element {
  const { state, dispatch, storage, host, showToast, openTab } = useWorkspace();
  const back = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => back.current?.focus(), []);
  const summary = summaryOf(game);
  const title = titleOfGame(summary);
  const isOnScreen = game.id === state.sighting?.gameId;
  const isStored = state.summaries.has(game.id);
  const review = reviewOf(state);
  const fail = (what: string, error: unknown): void =>
    showToast({ text: `${what} ${messageOf(error)}`, tone: 'danger' });

  const resume = (): void => {
    if (!isOnScreen) dispatch({ type: 'gameResumed', gameId: game.id });
    openTab('Plays');
  };
  const exportGame = async (): Promise<void> => {
    const name =
      title
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-') ?? 'game';
    try {
      if (host.isPlayerActing()) await host.saveFile(`${name}.gcg`, writeGcg(recordOf(game)));
    } catch (error) {
      fail('The game was not exported.', error);
    }
  };
  const forget = async (): Promise<void> => {
    if (!host.isPlayerActing()) return;
    const forgotten = await storage
      .forgetGame(game.id)
      .catch((error: unknown) => fail('The game was not forgotten.', error));
    if (!forgotten) return;
    // With memory off, only this tab has the game.
    dispatch({ type: 'gamesChanged', stored: [], forgottenIds: [game.id] });
    onClose();
    const bringBack = async (): Promise<void> => {
      await storage.bringBack(forgotten);
      dispatch({ type: 'gamesRead', ids: [], games: [game] });
      showToast(null);
    };
    const undo = (): void => void bringBack().catch((error: unknown) => fail('The game was not brought back.', error));
    showToast({ text: `Forgot ${title}.`, action: { label: 'Undo', run: undo } });
  };

  return (
    <div class="long-view stack padded">
      <p class="line">
        <button ref={back} type="button" class="link grow" aria-label="All games" onClick={onClose}>
          ← All games
        </button>
        {host.gamePage && isStored && (
          <button
            type="button"
            class="link"
            title="Open this review in a full tab"
            onClick={() => host.isPlayerActing() && host.openPage('solver', { gameId: game.id })}
          >
            Full tab
          </button>
        )}
        <button type="button" class="link" onClick={exportGame}>
          Export GCG
        </button>
        <button type="button" class="link" onClick={onSingleClick(forget)}>
          Forget
        </button>
      </p>
      <h2 class="visually-hidden">{title}</h2>
      <div class="open-game">
        <GameCard game={summary} isOnScreen={isOnScreen} />
        <NameField game={game} />
        <button type="button" class="button" onClick={onSingleClick(resume)}>
          {game.summary.isOver ? 'Open the last board' : 'Go on with this game'}
        </button>
      </div>
      {review && <GameReview review={review} {...place} />}
    </div>
  );
}
