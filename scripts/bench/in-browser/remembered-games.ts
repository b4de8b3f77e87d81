import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { ALPHABET } from '@/game/rules';
import { KEPT_GAMES, type RememberedGame } from '@/protocol/remembered-game';
import { itemsOfGames } from '@/services/storage/game-items';
import { nextState } from '@/session/next-state';
import { NEW_SESSION } from '@/session/state';
import { storeItems } from '@/tests/browser/harness/storage';
import type { Harness } from '@/tests/support/browser/harness';
import { range } from '@/utils/statistics';
import { selfPlayGame } from '../self-play-games';

const PLAYED_GAMES = 200;

/** Another game of the same size, in which each letter has moved on in the alphabet. */
function shifted(game: RememberedGame, shift: number): RememberedGame {
  const next = (letter: string): string => ALPHABET[(ALPHABET.indexOf(letter) + shift) % ALPHABET.length];
  return { ...game, id: `${game.id}${shift}`, board: game.board.map((row) => row.replace(/[A-Z]/g, next)) };
}

/** Stores as many games as are kept, from self-play at all stages. */
export async function storeMostGames(harness: Harness): Promise<void> {
  const { playable } = await loadBuiltInLexicon('standard');
  const games = range(PLAYED_GAMES).map((seed) => {
    let state = NEW_SESSION;
    const turns = selfPlayGame(playable, seed).filter(({ turn }) => turn === 'me');
    for (const { board, premiums, rack } of turns.slice(0, 2 + (seed % 12))) {
      const reading = { board, premiums, rack, pending: [], unsure: [], unsureRack: [] };
      state = nextState(state, { type: 'boardGiven', source: { reader: 'picture', reading } }, Date.now());
    }
    return state.games[0];
  });
  for (const shift of range(KEPT_GAMES / PLAYED_GAMES)) {
    await storeItems(harness, itemsOfGames(games.map((game) => shifted(game, shift))));
  }
}
