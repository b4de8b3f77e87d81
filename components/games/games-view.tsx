import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type GcgResult, MAX_GCG_BYTES, readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import type { RememberedGame } from '@/protocol/remembered-game';
import { recordOf } from '@/session/games/record';
import { gameById } from '@/session/memory';
import { importedGame } from '@/session/stored-games';
import { messageOf } from '@/utils/errors';
import { bytesOf } from '@/utils/own-bytes';
import { Callout } from '../common/callout';
import { downloadText } from '../common/download';
import { FileButton } from '../common/file-button';
import { useWorkspace } from '../workspace-context';
import { GameCard, listedGames } from './game-card';
import { MemoryNotices } from './memory-notices';
import { GameReview } from './review';
import { titleOfGame } from './wording';

function downloadGcg(game: RememberedGame): void {
  const name = titleOfGame(game.board)
    .toLowerCase()
    .replace(/[^a-z]+/g, '-');
  downloadText(`${name}.gcg`, writeGcg(recordOf(game)));
}

/** One byte over the limit is enough for the reader to refuse a huge file, so the rest is never loaded. */
async function readGcgFile(file: File): Promise<GcgResult> {
  return readGcg(await bytesOf(file.slice(0, MAX_GCG_BYTES + 1)));
}

function OpenGame({ game, onClose }: { game: RememberedGame; onClose(): void }): JSX.Element {
  const { dispatch, storage, host, showToast } = useWorkspace();
  const [isAsking, setAsking] = useState(false);
  const back = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => back.current?.focus(), []);
  const fail = (what: string, error: unknown): void =>
    showToast({ text: `${what} ${messageOf(error)}`, tone: 'danger' });
  const exportGame = (): void => {
    try {
      if (host.isPlayerActing()) downloadGcg(game);
    } catch (error) {
      fail('The game was not exported.', error);
    }
  };
  const forget = (): void => {
    if (!host.isPlayerActing()) return;
    storage.forgetGames([game.id]).catch((error: unknown) => fail('The game was not forgotten.', error));
    dispatch({ type: 'gamesChanged', stored: [], forgottenIds: [game.id] });
    onClose();
  };
  return (
    <div class="tool stack padded">
      <p class="line">
        <button ref={back} type="button" class="link grow" aria-label="All games" onClick={onClose}>
          ← All games
        </button>
        <button type="button" class="link" onClick={exportGame}>
          Export GCG
        </button>
        <button type="button" class="link" onClick={() => setAsking(true)}>
          Forget
        </button>
      </p>
      {isAsking && (
        <Callout
          tone="warning"
          actions={[
            { label: 'Forget it', run: forget },
            { label: 'Keep it', run: () => setAsking(false) },
          ]}
        >
          Forget this game, with its corrections and its review?
        </Callout>
      )}
      <GameCard game={game} />
      <GameReview />
    </div>
  );
}

/** The remembered games, and the review of the one that the player opens. */
export function GamesView({ isActive }: { isActive: boolean }): JSX.Element | null {
  const { state, dispatch, host, showToast } = useWorkspace();
  const openGame = (gameId: string | null): void => dispatch({ type: 'gameOpened', gameId });
  if (!isActive) return null;
  const open = gameById(state, state.openGameId);
  if (open) return <OpenGame key={open.id} game={open} onClose={() => openGame(null)} />;

  const importFile = async (file: File): Promise<void> => {
    const refuse = (cause: string): void =>
      showToast({ text: `Could not import ${file.name}. ${cause}`, tone: 'danger' });
    const result = await readGcgFile(file).catch((error: unknown) => refuse(messageOf(error)));
    if (!result) return;
    if (!result.ok) return refuse(result.problem.message);
    showToast(null);
    dispatch({ type: 'gameImported', record: result.record });
    openGame(importedGame(result.record).id);
  };
  const games = listedGames(state.games);
  return (
    <div class="tool stack padded">
      <div class="line">
        <h2 class="grow">Your games</h2>
        <FileButton name="gcg" onFile={importFile}>
          Import GCG
        </FileButton>
      </div>
      <MemoryNotices
        gameMemory={state.preferences.stored?.gameMemory}
        isPrivate={host.isPrivate}
        unreadableCount={state.unreadableCount}
      />
      {games.some(({ isDraft }) => isDraft) && (
        <Callout>This site is not allowed, so its games last only until this tab closes.</Callout>
      )}
      {games.length === 0 && (
        <Callout title="No games yet.">
          Each game that you open or paste is listed here, with a review of your turns.
        </Callout>
      )}
      <ul class="games" aria-label="Games">
        {games.map((game) => (
          <li key={game.id}>
            <button type="button" onClick={() => openGame(game.id)}>
              <GameCard game={game} isOnScreen={game.id === state.sighting?.gameId} />
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
