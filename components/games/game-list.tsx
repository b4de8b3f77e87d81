import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { GameSummary } from '@/protocol/game-summary';
import { countOf, formatCount } from '@/utils/wording';
import { VERBATIM } from '../common/fields';
import { otherGameNameOf, wordsOfGame } from './wording';

const SHOWN_AT_A_TIME = 50;

/** Neither case nor accents count. */
const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();

const searchTexts = new WeakMap<GameSummary, string>();

function searchTextOf(game: GameSummary): string {
  const text =
    searchTexts.get(game) ?? plain([game.name ?? '', otherGameNameOf(game) ?? '', ...wordsOfGame(game)].join(' '));
  searchTexts.set(game, text);
  return text;
}

/** Those whose name and words hold every part of the query. Games with such a name come first. */
function gamesMatching(games: readonly GameSummary[], query: string): readonly GameSummary[] {
  const parts = plain(query).match(/[^\s,]+/g);
  if (!parts) return games;
  const holdsAll = (text: string): boolean => parts.every((part) => text.includes(part));
  const isNamedSo = ({ name = '' }: GameSummary): number => Number(holdsAll(plain(name)));
  return games.filter((game) => holdsAll(searchTextOf(game))).sort((a, b) => isNamedSo(b) - isNamedSo(a));
}

interface Props {
  readonly label: string;
  readonly games: readonly GameSummary[];
  readonly query: string;
  onQuery(query: string): void;
  children(game: GameSummary): JSX.Element;
}

/** Games that can be found by name or word. A long list is shown a part at a time. */
export function GameList({ label, games, query, onQuery, children: rowOf }: Props): JSX.Element {
  const [limit, setLimit] = useState(SHOWN_AT_A_TIME);
  const found = gamesMatching(games, query);
  return (
    <>
      {(games.length > 1 || query) && (
        <label class="field">
          Find a game by its name or a word
          <input type="search" {...VERBATIM} value={query} onInput={(event) => onQuery(event.currentTarget.value)} />
        </label>
      )}
      <p class="muted game-count" role="status">
        {query.trim() && `${formatCount(found.length)} of ${countOf(games.length, 'game')}`}
      </p>
      <ul class="games" aria-label={label}>
        {found.slice(0, limit).map((game) => (
          <li key={game.id}>{rowOf(game)}</li>
        ))}
      </ul>
      {found.length > limit && (
        <p>
          <button type="button" class="button" onClick={() => setLimit(limit + SHOWN_AT_A_TIME)}>
            Show more of the {formatCount(found.length)} games
          </button>
        </p>
      )}
    </>
  );
}
