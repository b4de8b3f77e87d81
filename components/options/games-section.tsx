import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isFromNewerVersion, isMemoryOn, type PlayerStorage, type StoredGames } from '@/protocol/player-storage';
import { MAX_GAMES } from '@/protocol/remembered-game';
import { Callout } from '../common/callout';
import { GameCard, listedGames } from '../games/game-card';
import { MemoryNotices } from '../games/memory-notices';
import { titleOfGame } from '../games/wording';
import { Choice, Section } from './controls';
import { useOptions, useSaving } from './options-context';

function useStoredGames(storage: PlayerStorage): StoredGames {
  const [stored, setStored] = useState<StoredGames>({ games: [], unreadableCount: 0 });
  useEffect(() => {
    const watching = new AbortController();
    const read = (): void => void storage.readGames().then(setStored);
    storage.watchGames(read, watching.signal);
    read();
    return () => watching.abort();
  }, []);
  return stored;
}

export function GamesSection({ isPrivate }: { isPrivate: boolean }): JSX.Element {
  const { storage, stored } = useOptions();
  const { gameMemory } = stored;
  const { games, unreadableCount } = useStoredGames(storage);
  const { failure, save } = useSaving();
  const [isAsking, setAsking] = useState(false);
  const forgetAll = (): void => {
    setAsking(false);
    void save(storage.forgetAllGames());
  };
  return (
    <Section title="Your games" isLocked={false} failure={failure}>
      <Choice
        label="Remember my games"
        checked={isMemoryOn(gameMemory)}
        disabled={isFromNewerVersion(gameMemory)}
        onChange={(isOn) => void save(storage.setGameMemory(isOn))}
      >
        Keeps the boards, your racks, scores and corrections of up to {MAX_GAMES} games, in this browser only. It keeps
        no names, chat or screenshots.
      </Choice>
      <MemoryNotices gameMemory={gameMemory} isPrivate={isPrivate} unreadableCount={unreadableCount} />
      <ul class="games" aria-label="Remembered games">
        {listedGames(games).map((game) => (
          <li key={game.id}>
            <GameCard game={game} />
            <button
              type="button"
              class="button"
              aria-label={`Forget ${titleOfGame(game.board)}`}
              onClick={() => save(storage.forgetGames([game.id]))}
            >
              Forget
            </button>
          </li>
        ))}
      </ul>
      {isAsking ? (
        <Callout
          tone="warning"
          actions={[
            { label: 'Forget them', run: forgetAll },
            { label: 'Keep them', run: () => setAsking(false) },
          ]}
        >
          Forget every game, with its corrections and its review?
        </Callout>
      ) : (
        <p>
          <button
            type="button"
            class="button"
            disabled={games.length + unreadableCount === 0}
            onClick={() => setAsking(true)}
          >
            Forget all games
          </button>
        </p>
      )}
    </Section>
  );
}
