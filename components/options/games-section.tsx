import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { MAX_GAMES } from '@/protocol/remembered-game';
import {
  forgetAllGames,
  forgetGames,
  gameMemory,
  readGames,
  type StoredGames,
  watchGames,
} from '@/services/storage/remembered-games';
import { Callout } from '../common/callout';
import { GameCard, listedGames } from '../games/game-card';
import { MemoryNotices } from '../games/memory-notices';
import { titleOfGame } from '../games/wording';
import { useStored } from '../hooks/use-stored';
import { Choice, Section } from './controls';
import { useSaving } from './use-saving';

function useStoredGames(): StoredGames {
  const [stored, setStored] = useState<StoredGames>({ games: [], unreadableCount: 0 });
  useEffect(() => {
    const watching = new AbortController();
    const read = (): void => void readGames().then(setStored);
    watchGames(read, watching.signal);
    read();
    return () => watching.abort();
  }, []);
  return stored;
}

export function GamesSection(): JSX.Element {
  const memory = useStored(gameMemory);
  const { games, unreadableCount } = useStoredGames();
  const { failure, save } = useSaving();
  const [isAsking, setAsking] = useState(false);
  const forgetAll = (): void => {
    setAsking(false);
    void save(forgetAllGames());
  };
  return (
    <Section title="Your games" isLocked={false} failure={failure}>
      <Choice
        label="Remember my games"
        checked={memory?.value.isOn === true && !memory.notice}
        disabled={memory?.notice?.code === 'stored-newer'}
        onChange={(isOn) => void save(gameMemory.update(() => ({ isOn })))}
      >
        Keeps the boards, your racks, scores and corrections of up to {MAX_GAMES} games, in this browser only. It keeps
        no names, chat or screenshots.
      </Choice>
      <MemoryNotices unreadableCount={unreadableCount} />
      <ul class="games" aria-label="Remembered games">
        {listedGames(games).map((game) => (
          <li key={game.id}>
            <GameCard game={game} />
            <button
              type="button"
              class="button"
              aria-label={`Forget ${titleOfGame(game.board)}`}
              onClick={() => save(forgetGames([game.id]))}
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
