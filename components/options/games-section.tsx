import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { GameSummary } from '@/protocol/game-summary';
import { isFromNewerVersion, isMemoryOn, type PlayerStorage, type StoredGames } from '@/protocol/player-storage';
import { ABANDONED_AFTER_DAYS, KEPT_GAMES } from '@/protocol/remembered-game';
import { inListOrder } from '@/session/stored-games';
import { formatCount } from '@/utils/wording';
import { Callout } from '../common/callout';
import { onSingleClick } from '../common/single-click';
import { GameCard } from '../games/game-card';
import { GameList } from '../games/game-list';
import { MemoryNotices } from '../games/memory-notices';
import { titleOfGame } from '../games/wording';
import { Choice, Section } from './controls';
import { useOptions, useSaving } from './options-context';
import { useUndo } from './use-undo';

function useStoredGames(storage: PlayerStorage): StoredGames {
  const [stored, setStored] = useState<StoredGames>({ summaries: [], unreadableCount: 0 });
  useEffect(() => {
    const watching = new AbortController();
    const read = (): void => void storage.listGames().then(setStored);
    storage.watchGames(read, watching.signal);
    read();
    return () => watching.abort();
  }, []);
  return stored;
}

export function GamesSection(): JSX.Element {
  const { storage, host, stored } = useOptions();
  const { gameMemory, words } = stored;
  const hasLearned = Object.values(words).some(({ learnedWords }) => learnedWords.value.words.length > 0);
  const { summaries, unreadableCount } = useStoredGames(storage);
  const { failure, save } = useSaving();
  const { remove, notice } = useUndo(save);
  const [query, setQuery] = useState('');
  const [isAsking, setAsking] = useState(false);
  const forget = (game: GameSummary): void =>
    remove(
      `Forgot ${titleOfGame(game)}.`,
      storage.forgetGame(game.id).then((forgotten) => () => storage.bringBack(forgotten)),
    );
  const forgetAll = (): void => {
    setAsking(false);
    remove('Forgot every game.', storage.forgetAllGames());
  };
  return (
    <Section title="Your games" isLocked={false} failure={failure}>
      <Choice
        label="Remember my games"
        checked={isMemoryOn(gameMemory)}
        disabled={isFromNewerVersion(gameMemory)}
        onChange={(isOn) => void save(storage.setGameMemory(isOn))}
      >
        Keeps their boards, racks, scores, corrections and new words, in this browser only. Past{' '}
        {formatCount(KEPT_GAMES)} games, a new one replaces an unnamed one that was left unfinished for{' '}
        {ABANDONED_AFTER_DAYS} days.
      </Choice>
      <MemoryNotices gameMemory={gameMemory} host={host} unreadableCount={unreadableCount} />
      <GameList label="Remembered games" games={inListOrder(summaries)} query={query} onQuery={setQuery}>
        {(game) => (
          <>
            <GameCard game={game} />
            <button
              type="button"
              class="button"
              aria-label={`Forget ${titleOfGame(game)}`}
              onClick={onSingleClick(() => forget(game))}
            >
              Forget
            </button>
          </>
        )}
      </GameList>
      {notice}
      {isAsking ? (
        <Callout
          tone="warning"
          actions={[
            { label: 'Forget them', run: forgetAll },
            { label: 'Keep them', run: () => setAsking(false) },
          ]}
        >
          Forget every game, with its corrections, its review and the words learned from it?
        </Callout>
      ) : (
        <p>
          <button
            type="button"
            class="button"
            disabled={summaries.length + unreadableCount === 0 && !hasLearned}
            onClick={() => setAsking(true)}
          >
            Forget all games
          </button>
        </p>
      )}
    </Section>
  );
}
