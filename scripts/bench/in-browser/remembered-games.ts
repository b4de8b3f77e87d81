import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { MAX_GAMES } from '@/protocol/remembered-game';
import { nextState } from '@/session/next-state';
import { NEW_SESSION } from '@/session/state';
import { range } from '@/utils/statistics';
import { selfPlayGame } from '../self-play-games';

/** As many games of self-play as are ever remembered, at all stages, as items of storage. */
export async function rememberedGames(): Promise<Record<string, unknown>> {
  const { playable } = await loadBuiltInLexicon('standard');
  const games = range(MAX_GAMES).map((seed) => {
    let state = NEW_SESSION;
    const turns = selfPlayGame(playable, seed).filter(({ turn }) => turn === 'me');
    for (const { board, premiums, rack } of turns.slice(0, 2 + (seed % 12))) {
      const reading = { board, premiums, rack, pending: [], unsure: [], unsureRack: [] };
      state = nextState(state, { type: 'boardGiven', source: { reader: 'picture', reading } }, seed);
    }
    return state.games[0];
  });
  return Object.fromEntries(games.map((value) => [`game:${value.id}`, { version: 1, value }]));
}
