import type { JSX } from 'preact';
import { SAMPLE_READING } from '@/game/sample-board';
import { listedGamesOf } from '@/session/stored-games';
import { Callout } from './common/callout';
import { Icon } from './common/icon';
import { isTouchScreen } from './common/touch';
import { GameCard } from './games/game-card';
import type { WaysForward } from './plays/status';
import { useWorkspace } from './workspace-context';

const MOST_GAMES = 5;

/** What a page of our own shows while it has no board: the ways to give one, and the player's latest games. */
export function StartScreen({ ways: { pickPicture, pastePicture, typeBoard } }: { ways: WaysForward }): JSX.Element {
  const { state, dispatch, host, openTab } = useWorkspace();
  const games = listedGamesOf(state);
  const trySample = (): void => dispatch({ type: 'boardGiven', source: { reader: 'sample', reading: SAMPLE_READING } });
  const others = [pastePicture, typeBoard, { label: 'Try a sample', run: trySample }].filter((way) => !!way);
  const showAll = (): void => {
    dispatch({ type: 'gameOpened', gameId: null });
    openTab('Games');
  };
  return (
    <div class="start-screen tool stack padded">
      <section class="invitation stack" aria-labelledby="start-title">
        <h2 id="start-title">Get words for your turn</h2>
        <p>
          Take a screenshot of your game, with the whole board and your tiles.
          {!isTouchScreen() && ' Then paste it or drop it here.'} It never leaves this device.
        </p>
        <button type="button" class="button primary" onClick={pickPicture.run}>
          <Icon name="picture" />
          {pickPicture.label}
        </button>
        <div class="actions">
          {others.map(({ label, run }) => (
            <button key={label} type="button" class="button" onClick={run}>
              {label}
            </button>
          ))}
        </div>
      </section>
      {host.storageWarning && <Callout tone="warning">{host.storageWarning}</Callout>}
      {games.length > 0 && (
        <section class="stack tight" aria-labelledby="latest-title">
          <div class="line">
            <h2 id="latest-title" class="grow">
              Your latest games
            </h2>
            <button type="button" class="link" onClick={showAll}>
              Games and reviews
            </button>
          </div>
          <ul class="games">
            {games.slice(0, MOST_GAMES).map((game) => (
              <li key={game.id}>
                <button type="button" onClick={() => dispatch({ type: 'gameResumed', gameId: game.id })}>
                  <GameCard game={game} />
                </button>
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
